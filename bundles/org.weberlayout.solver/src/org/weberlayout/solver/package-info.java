/**
 * Solves layout problems: {@link org.weberlayout.solver.Solver} picks an engine for the site, the
 * objective, the rules and the method.
 */
package org.weberlayout.solver;
