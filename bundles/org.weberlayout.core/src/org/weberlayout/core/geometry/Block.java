package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import org.weberlayout.core.model.Line;

/** A free stretch of a line, of some length. */
public record Block(Line line, BigDecimal from, BigDecimal to) {
  public BigDecimal length() {
    return to.subtract(from);
  }

  public boolean covers(BigDecimal left, BigDecimal right) {
    return from.compareTo(left) <= 0 && right.compareTo(to) <= 0;
  }
}
