/**
 * {@code auto} for points with rules. Branch and bound on a linear program splits four ways on a
 * least gap that is broken or on a point in a zone, and is exponential at worst. The same tree on a
 * few objects at a time repairs the optimum without rules, and then serves as a large neighbourhood
 * search. A pivot takes time in the square of the objects that move, plus their links.
 */
package org.weberlayout.solver.plane.rules;
