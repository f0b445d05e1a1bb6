package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Location;

/** A free stretch of a line, of some length. */
public record Block(Line line, BigDecimal from, BigDecimal to) {
  public BigDecimal length() {
    return to.subtract(from);
  }

  public boolean covers(BigDecimal left, BigDecimal right) {
    return from.compareTo(left) <= 0 && right.compareTo(to) <= 0;
  }

  /** Whether a centre at this location lies in the block. */
  public boolean holds(Location at) {
    return at.line().equals(Optional.of(line.name())) && covers(at.x(), at.x());
  }
}
