package org.weberlayout.solver.plane.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The branching rule of {@code auto}: an object leaves a forbidden rectangle by one of its sides.
 */
public final class Hole {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final Pieces pieces;
  private final Box window;
  private final UnaryOperator<Box> view;

  private Hole(Pieces pieces, Box window, UnaryOperator<Box> view) {
    this.pieces = pieces;
    this.window = window;
    this.view = view;
  }

  /**
   * Up to four boxes that hold all the allowed part of the window, and not the forbidden spot,
   * which must lie in the window.
   */
  public static List<Box> waysOut(Pieces pieces, Box window, double x, double y) {
    List<Box> wide = new Hole(pieces, window, UnaryOperator.identity()).sides(x, y);
    List<Box> tall = new Hole(pieces, window, Box::transposed).sides(y, x);
    return shortestWay(wide, x, y) >= shortestWay(tall, x, y) ? wide : tall;
  }

  /** Widens the hole along x as far as it goes, and then along y. */
  private List<Box> sides(double x, double y) {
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
            new Box(-FAR, -FAR, left, FAR),
            new Box(right, -FAR, FAR, FAR),
            new Box(left, -FAR, right, bottom),
            new Box(left, top, right, FAR))
        .map(side -> view.apply(side).cut(window))
        .filter(side -> !side.isEmpty())
        .flatMap(side -> pieces.hull(side).stream())
        .toList();
  }

  private double least(ToDoubleFunction<Box> price) {
    ToDoubleFunction<Box> viewed = box -> price.applyAsDouble(view.apply(box));
    return pieces.least(window, viewed).map(viewed::applyAsDouble).orElse(FAR);
  }

  private static boolean isAtHeight(Box box, double y) {
    return box.bottom() <= y && y <= box.top();
  }

  private static boolean isBetween(Box box, double left, double right) {
    return box.right() > left && box.left() < right;
  }

  private static double shortestWay(List<Box> ways, double x, double y) {
    return ways.stream().mapToDouble(way -> way.distanceTo(x, y)).min().orElse(FAR);
  }
}
