/**
 * Branch and bound that inserts one object at a time, with a minimum-cost flow at each node. The
 * nodes are exponential in the objects.
 */
package org.weberlayout.solver.multirow.tree;
