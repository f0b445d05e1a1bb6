/**
 * The best new places for a few objects while all others stay.
 *
 * <p>It is a disjunctive branch and bound in whole numbers. Each object takes one free slot of the
 * site; given the slots, x and y are two convex problems with difference constraints, solved by
 * steepest descent over subsets (Murota's L-natural convex minimisation); a pair that still breaks
 * a rule is branched on. The cost is exponential in the few objects and linear in the others.
 *
 * <p>It solves a relaxation: it never rules out a valid placement, but its own may be invalid, by a
 * diagonal {@code within}, a seam between zones or rounding. For {@code max} it only asks whether
 * every link can cost less than the cutoff.
 */
package org.weberlayout.solver.replanning.relocation;
