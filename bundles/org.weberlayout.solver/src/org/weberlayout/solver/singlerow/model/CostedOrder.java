package org.weberlayout.solver.singlerow.model;

/** An order in which no block overflows, and a cost that it reaches. */
public record CostedOrder(Order order, long cost) {}
