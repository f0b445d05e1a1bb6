package org.weberlayout.solver.plane.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Limits;

/**
 * The origin and the unit in which the corners of all zones and regions are whole numbers that a
 * double holds exactly. So floating point never misjudges what is allowed.
 */
public final class IntegerGrid {
  /** Whole numbers of this many digits, and sums of a few, are exact in a double. */
  private static final int DIGITS = 15;

  /** Rules are checked on whole units, so these are then as fine as a simplex can tell apart. */
  private static final int SPARE_DIGITS = 4;

  private final BigDecimal originX;
  private final BigDecimal originY;
  private final int decimals;

  /** A grid for these spots and all that lies between them. There must be at least one. */
  IntegerGrid(List<Location> spots, List<Rule> rules) {
    originX = middle(spots.stream().map(Location::x).toList());
    originY = middle(spots.stream().map(Location::y).toList());
    List<BigDecimal> offsets =
        spots.stream()
            .flatMap(spot -> Stream.of(spot.x().subtract(originX), spot.y().subtract(originY)))
            .toList();
    BigDecimal reach =
        offsets.stream().map(BigDecimal::abs).reduce(BigDecimal.ONE, BigDecimal::max);
    int needed =
        Stream.concat(offsets.stream(), rules.stream().map(Rule::distance))
            .mapToInt(BigDecimal::scale)
            .max()
            .orElseThrow();
    int affordable = DIGITS - (reach.precision() - reach.scale());
    decimals =
        Math.min(
            rules.isEmpty() ? needed : Math.max(needed, affordable - SPARE_DIGITS),
            Math.max(Limits.GEOMETRY_DECIMALS, affordable));
  }

  /** One unit is 10 to the minus this. */
  public int decimals() {
    return decimals;
  }

  /** Rounded to a whole unit, as is {@link #y}. */
  public double x(BigDecimal x) {
    return inUnits(x.subtract(originX));
  }

  public double y(BigDecimal y) {
    return inUnits(y.subtract(originY));
  }

  public PlaneBox box(Rectangle shape) {
    return new PlaneBox(x(shape.left()), y(shape.bottom()), x(shape.right()), y(shape.top()));
  }

  /** The decimals that the numbers stand for; never beyond the next whole unit. */
  public Location location(double x, double y) {
    return Location.at(originX.add(length(x)), originY.add(length(y)));
  }

  public BigDecimal length(double units) {
    BigDecimal exact =
        Math.rint(units) == units
            ? BigDecimal.valueOf((long) units)
            : new BigDecimal(units, new MathContext(DIGITS));
    return exact.movePointLeft(decimals);
  }

  private double inUnits(BigDecimal offset) {
    return offset.movePointRight(decimals).setScale(0, RoundingMode.HALF_UP).doubleValue();
  }

  private static BigDecimal middle(List<BigDecimal> values) {
    BigDecimal least = values.stream().reduce(BigDecimal::min).orElseThrow();
    BigDecimal most = values.stream().reduce(BigDecimal::max).orElseThrow();
    return least.add(most).divide(BigDecimal.valueOf(2), 0, RoundingMode.FLOOR);
  }
}
