/**
 * Lower bounds on lines: by stars with Smith's rule, in O(n² log n); by cuts with an eigenvalue, in
 * O(n³); by Lagrangian relaxation with subgradient steps, for as long as it is given; and by a
 * low-rank semidefinite relaxation over betweenness, in O(n³) a round.
 */
package org.weberlayout.solver.bound;
