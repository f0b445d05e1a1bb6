/** Lower bounds for floors that are too large for branch and bound. */
package org.weberlayout.solver.floor.bound;
