package org.weberlayout.sirius.model;

import java.math.BigDecimal;

/** Two linked things and their whole weight. */
public record Pair(String first, String second, BigDecimal weight) {}
