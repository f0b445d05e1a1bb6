/**
 * What restrictions cost, by one solve without each; and an irreducible infeasible subset of them,
 * by Chinneck's deletion filter on ever smaller groups, in about k log n solves for k of n.
 */
package org.weberlayout.solver.replanning.explanation;
