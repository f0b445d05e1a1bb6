/**
 * {@code auto} for the multi-row facility layout problem with zones: simulated annealing, lower
 * bounds and branch and bound take turns in growing rounds.
 */
package org.weberlayout.solver.multirow;
