/**
 * Completion bounds from a state-space relaxation of the subset recursion. The k objects that are
 * longest for their weight are <i>explicit</i>. The others are <i>aggregated</i>: a set of them is
 * known only by its total length and perhaps its number, its <i>subset class</i>. The slack used so
 * far is known only by its <i>bucket</i>. Time and memory grow with 2ᵏ × classes × buckets.
 */
package org.weberlayout.solver.singlerow.relaxation;
