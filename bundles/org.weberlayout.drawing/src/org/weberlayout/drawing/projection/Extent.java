package org.weberlayout.drawing.projection;

import java.util.List;
import org.weberlayout.core.geometry.Box;

/** The part of the world that holds a plan, in the plan's units. It is never empty. */
public record Extent(double left, double bottom, double right, double top) {
  /** What is shown of a plane with nothing on it. */
  public static final Extent BLANK = new Extent(0, 0, 10, 10);

  /** A smaller share of its distance from the origin would leave doubles too coarse to zoom. */
  private static final double FINEST_SHARE = 1e-7;

  public static Extent around(List<Box> boxes) {
    return boxes.stream()
        .reduce(Box::union)
        .map(
            all ->
                new Extent(
                    all.left().doubleValue(),
                    all.bottom().doubleValue(),
                    all.right().doubleValue(),
                    all.top().doubleValue()))
        .orElse(BLANK);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public Extent union(Extent other) {
    return new Extent(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  /** With neither side less than a fifth of the other. */
  public Extent widened() {
    double longer = Math.max(width(), height());
    double remote = Math.max(Math.abs(left), Math.abs(bottom));
    return atLeast(Math.max(longer == 0 ? BLANK.width() : longer / 5, remote * FINEST_SHARE));
  }

  /** Grown about its middle until neither side is shorter. */
  public Extent atLeast(double least) {
    double wider = Math.max(0, least - width()) / 2;
    double higher = Math.max(0, least - height()) / 2;
    return new Extent(left - wider, bottom - higher, right + wider, top + higher);
  }
}
