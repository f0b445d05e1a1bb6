/**
 * The minimax problem by bisection on the cost. With the axes turned by 45°, links are difference
 * constraints, solved by shortest paths; zones need branching, which is exponential at worst.
 */
package org.weberlayout.solver.plane.minimax;
