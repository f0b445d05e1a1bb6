package org.weberlayout.solver.line.row;

/** An order in which no block overflows, and a cost that it reaches. */
public record Solution(Order order, long cost) {}
