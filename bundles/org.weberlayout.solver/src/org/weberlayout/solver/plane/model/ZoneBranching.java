package org.weberlayout.solver.plane.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The branching rule of {@code auto}: an object leaves a forbidden rectangle by one of its sides.
 */
public final class ZoneBranching {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final AllowedRectangles pieces;
  private final PlaneBox window;
  private final UnaryOperator<PlaneBox> view;

  private ZoneBranching(AllowedRectangles pieces, PlaneBox window, UnaryOperator<PlaneBox> view) {
    this.pieces = pieces;
    this.window = window;
    this.view = view;
  }

  /**
   * Up to four boxes that hold all the allowed part of the window, and not the forbidden spot,
   * which must lie in the window.
   */
  public static List<PlaneBox> waysOut(
      AllowedRectangles pieces, PlaneBox window, double x, double y) {
    List<PlaneBox> wide = new ZoneBranching(pieces, window, UnaryOperator.identity()).sides(x, y);
    List<PlaneBox> tall = new ZoneBranching(pieces, window, PlaneBox::transposed).sides(y, x);
    return shortestWay(wide, x, y) >= shortestWay(tall, x, y) ? wide : tall;
  }

  /** Widens the hole along x as far as it goes, and then along y. */
  private List<PlaneBox> sides(double x, double y) {
    double left =
        -least(box -> isAtHeight(box, y) && box.left() < x ? -Math.min(box.right(), x) : FAR);
    double right =
        least(box -> isAtHeight(box, y) && box.right() > x ? Math.max(box.left(), x) : FAR);
    double bottom =
        -least(
            box -> isBetween(box, left, right) && box.bottom() < y ? -Math.min(box.top(), y) : FAR);
    double top =
        least(
            box -> isBetween(box, left, right) && box.top() > y ? Math.max(box.bottom(), y) : FAR);
    return Stream.of(
            new PlaneBox(-FAR, -FAR, left, FAR),
            new PlaneBox(right, -FAR, FAR, FAR),
            new PlaneBox(left, -FAR, right, bottom),
            new PlaneBox(left, top, right, FAR))
        .map(side -> view.apply(side).cut(window))
        .filter(side -> !side.isEmpty())
        .flatMap(side -> pieces.hull(side).stream())
        .toList();
  }

  private double least(ToDoubleFunction<PlaneBox> price) {
    ToDoubleFunction<PlaneBox> viewed = box -> price.applyAsDouble(view.apply(box));
    return pieces.least(window, viewed).map(viewed::applyAsDouble).orElse(FAR);
  }

  private static boolean isAtHeight(PlaneBox box, double y) {
    return box.bottom() <= y && y <= box.top();
  }

  private static boolean isBetween(PlaneBox box, double left, double right) {
    return box.right() > left && box.left() < right;
  }

  private static double shortestWay(List<PlaneBox> ways, double x, double y) {
    return ways.stream().mapToDouble(way -> way.distanceTo(x, y)).min().orElse(FAR);
  }
}
