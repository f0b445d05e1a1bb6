/**
 * {@code auto} for the multi-facility Weber problem with rectilinear distances and forbidden
 * rectangles.
 */
package org.weberlayout.solver.plane;
