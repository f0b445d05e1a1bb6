/** The library's entry to re-planning; the results are in {@code core.replanning}. */
package org.weberlayout.solver.replanning;
