/**
 * Lower bounds on lines: by stars with Smith's rule, in O(n² log n); by cuts with an eigenvalue, in
 * O(n³); and by Lagrangian relaxation with subgradient steps, for as long as it is given.
 */
package org.weberlayout.solver.bound;
