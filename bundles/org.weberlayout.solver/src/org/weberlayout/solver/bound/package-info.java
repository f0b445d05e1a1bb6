/**
 * Lower bounds on lines: by stars with Smith's rule, in O(n² log n); by cuts with an eigenvalue, in
 * O(n³); and by a low-rank semidefinite relaxation over betweenness, in O(n³) a round. {@link
 * org.weberlayout.solver.bound.LowerBound} chooses among these and the bound over positions.
 */
package org.weberlayout.solver.bound;
