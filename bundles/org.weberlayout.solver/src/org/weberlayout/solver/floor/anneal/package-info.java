/** Builds layouts of a floor and improves them by simulated annealing. Nothing here proves. */
package org.weberlayout.solver.floor.anneal;
