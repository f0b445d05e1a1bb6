package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;

/** The exact extent of a placed object, a zone or a point. It may have no width or no height. */
public final class Box {
  /** Far above the error of doubles for coordinates within the limits. */
  private static final double ROUNDING_MARGIN = 1e-4;

  private final BigDecimal left;
  private final BigDecimal bottom;
  private final BigDecimal right;
  private final BigDecimal top;
  private final double[] rounded;

  public Box(BigDecimal left, BigDecimal bottom, BigDecimal right, BigDecimal top) {
    this.left = left;
    this.bottom = bottom;
    this.right = right;
    this.top = top;
    rounded =
        new double[] {
          left.doubleValue(), bottom.doubleValue(), right.doubleValue(), top.doubleValue()
        };
  }

  public static Box of(Rectangle shape) {
    return new Box(shape.left(), shape.bottom(), shape.right(), shape.top());
  }

  public static Box of(LayoutObject object, Location at) {
    BigDecimal halfLength = Decimals.half(object.length());
    BigDecimal halfWidth = Decimals.half(object.width().orElse(BigDecimal.ZERO));
    BigDecimal x = at.isTurned() ? halfWidth : halfLength;
    BigDecimal y = at.isTurned() ? halfLength : halfWidth;
    return new Box(at.x().subtract(x), at.y().subtract(y), at.x().add(x), at.y().add(y));
  }

  /** A box for each link end, by its number; empty for an object that is not placed. */
  public static List<Optional<Box>> ofEnds(Problem problem, Placement placement) {
    List<Optional<Box>> boxes = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      boxes.add(placement.of(object.name()).map(at -> of(object, at)));
    }
    problem.site().zoneAreas().forEach(zone -> boxes.add(Optional.of(of(zone.shape()))));
    for (Anchor point : problem.points()) {
      boxes.add(Optional.of(new Box(point.x(), point.y(), point.x(), point.y())));
    }
    return boxes;
  }

  public BigDecimal left() {
    return left;
  }

  public BigDecimal bottom() {
    return bottom;
  }

  public BigDecimal right() {
    return right;
  }

  public BigDecimal top() {
    return top;
  }

  public BigDecimal sizeX() {
    return right.subtract(left);
  }

  public BigDecimal sizeY() {
    return top.subtract(bottom);
  }

  public BigDecimal area() {
    return sizeX().multiply(sizeY());
  }

  /** Negative where their stretches of x overlap. */
  public BigDecimal gapX(Box other) {
    return left.subtract(other.right).max(other.left.subtract(right));
  }

  public BigDecimal gapY(Box other) {
    return bottom.subtract(other.top).max(other.bottom.subtract(top));
  }

  /** Negative where one meets the other's interior. */
  public BigDecimal gap(Box other) {
    return gapX(other).max(gapY(other));
  }

  /** Whether the gap is less than the length. Doubles settle most pairs, which is far quicker. */
  public boolean isNearerThan(Box other, BigDecimal length) {
    double x = Math.max(rounded[0] - other.rounded[2], other.rounded[0] - rounded[2]);
    double y = Math.max(rounded[1] - other.rounded[3], other.rounded[1] - rounded[3]);
    return Math.max(x, y) < length.doubleValue() + ROUNDING_MARGIN
        && gap(other).compareTo(length) < 0;
  }

  public boolean overlaps(Box other) {
    return isNearerThan(other, BigDecimal.ZERO);
  }

  /** Rectilinear, between the centres. */
  public BigDecimal distance(Box other) {
    BigDecimal x = left.add(right).subtract(other.left).subtract(other.right).abs();
    BigDecimal y = bottom.add(top).subtract(other.bottom).subtract(other.top).abs();
    return Decimals.half(x.add(y));
  }

  /** How far the other box reaches beyond this one; 0 or less if it lies within. */
  public BigDecimal overhang(Box other) {
    return overhangX(other).max(overhangY(other));
  }

  public BigDecimal overhangX(Box other) {
    return left.subtract(other.left).max(other.right.subtract(right));
  }

  public BigDecimal overhangY(Box other) {
    return bottom.subtract(other.bottom).max(other.top.subtract(top));
  }

  /** With the margin added on every side; empty if a negative one leaves no area. */
  public Optional<Box> grownBy(BigDecimal margin) {
    Box grown =
        new Box(left.subtract(margin), bottom.subtract(margin), right.add(margin), top.add(margin));
    return Optional.of(grown).filter(Box::hasArea);
  }

  /** The least box around both. */
  public Box union(Box other) {
    return new Box(
        left.min(other.left), bottom.min(other.bottom), right.max(other.right), top.max(other.top));
  }

  /** What is left beside a hole that {@linkplain #overlaps overlaps} it, as disjoint boxes. */
  public List<Box> minus(Box hole) {
    BigDecimal from = left.max(hole.left);
    BigDecimal to = right.min(hole.right);
    return Stream.of(
            new Box(left, bottom, from, top),
            new Box(to, bottom, right, top),
            new Box(from, bottom, to, hole.bottom),
            new Box(from, hole.top, to, top))
        .filter(Box::hasArea)
        .toList();
  }

  /** Whether this box, which has an area, lies within the union of the covers. */
  public boolean isCoveredBy(List<Box> covers) {
    List<Box> touching = covers.stream().filter(this::overlaps).toList();
    if (touching.isEmpty()) {
      return false;
    }
    Box largest = Collections.max(touching, Comparator.comparing(Box::area));
    for (Box rest : minus(largest)) {
      if (!rest.isCoveredBy(touching)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasArea() {
    return left.compareTo(right) < 0 && bottom.compareTo(top) < 0;
  }
}
