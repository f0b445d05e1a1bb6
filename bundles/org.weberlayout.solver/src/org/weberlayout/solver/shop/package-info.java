/**
 * A problem on lines in whole numbers, for every method. The best centres for given orders are the
 * dual of a minimum-cost flow, solved by successive shortest paths in O(n²) a path.
 */
package org.weberlayout.solver.shop;
