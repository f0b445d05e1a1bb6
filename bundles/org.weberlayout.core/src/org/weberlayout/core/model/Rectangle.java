package org.weberlayout.core.model;

import java.math.BigDecimal;

/** A closed rectangle along the axes. It may have no width or no height. */
public record Rectangle(BigDecimal left, BigDecimal bottom, BigDecimal right, BigDecimal top) {
  public Rectangle {
    left = Numbers.coordinate(left, "a rectangle's left side");
    bottom = Numbers.coordinate(bottom, "a rectangle's bottom");
    right = Numbers.coordinate(right, "a rectangle's right side");
    top = Numbers.coordinate(top, "a rectangle's top");
    Numbers.require(
        left.compareTo(right) <= 0 && bottom.compareTo(top) <= 0,
        "a rectangle runs from its lower left corner to its upper right");
  }

  /** Edges count as inside. */
  public boolean contains(BigDecimal x, BigDecimal y) {
    return left.compareTo(x) <= 0
        && x.compareTo(right) <= 0
        && bottom.compareTo(y) <= 0
        && y.compareTo(top) <= 0;
  }
}
