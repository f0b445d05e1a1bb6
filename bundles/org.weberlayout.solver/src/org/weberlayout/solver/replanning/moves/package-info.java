/**
 * The best placement with at most k objects moved, for every k up to a limit.
 *
 * <p>Greedy single moves give a first curve, and simulated annealing over the moved set improves
 * it, re-placing up to four objects exactly in each step. A branch and bound over the sets of k
 * objects proves a step. It visits at most n over k sets, and hands the few that the relaxation
 * cannot settle to the engines, with all other objects pinned.
 */
package org.weberlayout.solver.replanning.moves;
