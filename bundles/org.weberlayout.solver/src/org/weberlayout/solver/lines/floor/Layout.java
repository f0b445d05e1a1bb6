package org.weberlayout.solver.lines.floor;

import org.weberlayout.solver.shop.Arrangement;

/** A valid arrangement and its cost in the shop's units. */
public record Layout(Arrangement arrangement, long cost) {}
