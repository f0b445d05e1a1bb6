/**
 * {@code milp}: depth-first branch and bound on an integer model, with ojAlgo's dual simplex on a
 * dense tableau at each node. It suits about eight objects.
 */
package org.weberlayout.solver.milp;
