/**
 * Simulated annealing over orders, with penalties on overfull blocks. An insertion costs O(1) for
 * each place in reach; an exchange of segments between blocks, O(n).
 */
package org.weberlayout.solver.singlerow.anneal;
