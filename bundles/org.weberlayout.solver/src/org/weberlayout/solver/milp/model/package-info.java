/** The integer models of Veremchuk's thesis, tied to no solver, with O(n²) binaries and rows. */
package org.weberlayout.solver.milp.model;
