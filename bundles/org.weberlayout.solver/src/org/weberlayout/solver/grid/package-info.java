/**
 * Equal objects on the cells of a rectilinear grid, which is the quadratic assignment problem:
 * population annealing by pair exchanges, each priced in constant time. Lines and floors share it.
 */
package org.weberlayout.solver.grid;
