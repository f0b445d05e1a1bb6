package org.weberlayout.solver.shop;

/** The block and the centre of each object of a {@link Shop}. */
public record Arrangement(int[] block, long[] centre) {}
