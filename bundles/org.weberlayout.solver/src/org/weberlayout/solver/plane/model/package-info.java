/**
 * Points on a plane in floating point, and the allowed area as rectangles (§2.2 of Veremchuk's
 * thesis), of which z zones make O(z²) at most.
 */
package org.weberlayout.solver.plane.model;
