/**
 * The parts that all annealers share: geometric cooling, adaptive penalties, and population
 * annealing (Hukushima and Iba, 2003).
 */
package org.weberlayout.solver.anneal;
