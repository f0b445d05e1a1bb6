package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;

/**
 * Where an object's centre is.
 *
 * @param line the name of its line; empty on a plane or a floor
 * @param angle 0, or {@link #TURNED} for a rectangle whose length lies along y
 */
public record Location(Optional<String> line, BigDecimal x, BigDecimal y, int angle) {
  public static final int TURNED = 90;

  public Location {
    x = Decimals.canonical(x);
    y = Decimals.canonical(y);
    Numbers.require(angle == 0 || angle == TURNED, "an angle is 0 or 90");
  }

  public Location(Optional<String> line, BigDecimal x, BigDecimal y) {
    this(line, x, y, 0);
  }

  public static Location on(Line line, BigDecimal x) {
    return new Location(Optional.of(line.name()), x, line.y());
  }

  public static Location at(BigDecimal x, BigDecimal y) {
    return new Location(Optional.empty(), x, y);
  }

  public Location withAngle(int newAngle) {
    return new Location(line, x, y, newAngle);
  }

  public boolean isTurned() {
    return angle == TURNED;
  }
}
