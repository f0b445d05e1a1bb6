/** Writes an integer model as LP or MPS, in time linear in its coefficients. */
package org.weberlayout.solver.milp.file;
