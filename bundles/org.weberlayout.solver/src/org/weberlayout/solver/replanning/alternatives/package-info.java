/**
 * Further good layouts that differ in who stands next to whom.
 *
 * <p>The problem is solved again and again with noise on its weights, as in guided local search,
 * and each result is costed with the true weights. So every candidate keeps the rules. It takes one
 * short solve for each candidate. In a large shop that solve frees only the objects around one
 * spot.
 */
package org.weberlayout.solver.replanning.alternatives;
