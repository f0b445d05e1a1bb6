package org.weberlayout.core.model;

import java.math.BigDecimal;

/** The segment from x = 0 to {@code length} at height {@code y}. */
public record Line(String name, BigDecimal length, BigDecimal y) {
  public Line {
    length = Numbers.positiveLength(length, "the length of " + name);
    y = Numbers.coordinate(y, "the y of " + name);
  }
}
