package org.weberlayout.solver.shop;

/** A valid arrangement and its cost in the shop's units. */
public record CostedArrangement(Arrangement arrangement, long cost) {}
