package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;

/**
 * Where an object's centre is.
 *
 * @param line the name of its line; empty on the plane
 */
public record Location(Optional<String> line, BigDecimal x, BigDecimal y) {
  public Location {
    x = Decimals.canonical(x);
    y = Decimals.canonical(y);
  }

  public static Location on(Line line, BigDecimal x) {
    return new Location(Optional.of(line.name()), x, line.y());
  }

  public static Location at(BigDecimal x, BigDecimal y) {
    return new Location(Optional.empty(), x, y);
  }
}
