package org.weberlayout.core.model;

import java.math.BigDecimal;

/**
 * The whole weight of one pair, always above 0. Ends are numbered as in {@link Problem#endName}:
 * {@code first} is an object, and {@code second} a later object or an anchor.
 */
public record Link(int first, int second, BigDecimal weight) {}
