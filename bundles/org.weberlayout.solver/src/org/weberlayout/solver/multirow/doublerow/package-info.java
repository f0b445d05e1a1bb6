/**
 * The double-row facility layout problem by dynamic programming over subsets with piecewise linear
 * costs: exact in O(2ⁿ) states, or a beam search near an order annealed on a single row.
 */
package org.weberlayout.solver.multirow.doublerow;
