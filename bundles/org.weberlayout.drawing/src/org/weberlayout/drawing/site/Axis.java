package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Location;

/** Lets what holds for x and for y be written once. A side is −1 for the lower one, or 1. */
public enum Axis {
  X,
  Y;

  public BigDecimal of(Location at) {
    return this == X ? at.x() : at.y();
  }

  public Location moved(Location at, BigDecimal value) {
    return new Location(
        at.line(), this == X ? value : at.x(), this == Y ? value : at.y(), at.angle());
  }

  public BigDecimal edge(Box box, int side) {
    if (side < 0) {
      return this == X ? box.left() : box.bottom();
    }
    return this == X ? box.right() : box.top();
  }

  public BigDecimal size(Box box) {
    return this == X ? box.sizeX() : box.sizeY();
  }

  /** Along the other axis; negative where they face each other along this one. */
  BigDecimal offset(Box box, Box other) {
    return this == X ? box.gapY(other) : box.gapX(other);
  }

  public static BigDecimal towards(int side, BigDecimal length) {
    return side < 0 ? length.negate() : length;
  }
}
