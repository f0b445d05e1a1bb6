package org.weberlayout.solver.replanning.relocation;

/**
 * Somewhere an object's centre may go.
 *
 * @param pose what the centre leaves open: on lines the block, on a floor whether it is turned
 */
record Slot(int pose, CentreRange centres) {}
