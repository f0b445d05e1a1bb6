/**
 * Simulated annealing over blocks, orders and centres, with penalties on overfull blocks, large
 * neighbourhood search and a population. A move costs the links of the objects that it moves.
 */
package org.weberlayout.solver.multirow.anneal;
