/**
 * {@code auto} for the single-row facility layout problem with zones: simulated annealing beside
 * dynamic programming over subsets. The cost is the integral over x of the <i>crossing</i>, the
 * weight of the links across x, which depends only on the set of objects left of x.
 */
package org.weberlayout.solver.singlerow;
