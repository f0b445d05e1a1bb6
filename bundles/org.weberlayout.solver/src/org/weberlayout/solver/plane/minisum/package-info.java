/**
 * The minisum problem by branch and bound on the zones, which is exponential at worst. Each
 * relaxation is a series of minimum cuts along one axis, strengthened by dual ascent.
 */
package org.weberlayout.solver.plane.minisum;
