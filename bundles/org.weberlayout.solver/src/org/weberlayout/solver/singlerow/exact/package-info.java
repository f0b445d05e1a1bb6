/**
 * Dynamic programming over subsets with dominance between labels, run as a beam search that is
 * exact once it drops nothing. It takes O(2ⁿ n) labels at worst.
 */
package org.weberlayout.solver.singlerow.exact;
