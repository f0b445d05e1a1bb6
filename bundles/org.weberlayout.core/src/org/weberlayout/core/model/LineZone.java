package org.weberlayout.core.model;

import java.math.BigDecimal;

/** A stretch of the named line where nothing may stand; a pillar where it has no length. */
public record LineZone(String name, String line, BigDecimal from, BigDecimal to) {
  public LineZone {
    from = Numbers.length(from, "the start of " + name);
    to = Numbers.length(to, "the end of " + name);
    Numbers.require(from.compareTo(to) <= 0, name + " ends before it starts");
  }
}
