/** Simulated annealing that keeps neighbours' clearances and pays penalties for other rules. */
package org.weberlayout.solver.linerules.anneal;
