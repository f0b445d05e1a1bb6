/**
 * A lower bound on lines from a linear program over the objects' positions, whose dual is raised by
 * message passing, and from branching on where an object stands.
 */
package org.weberlayout.solver.bound.position;
