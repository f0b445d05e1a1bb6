package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.weberlayout.solver.plane.model.Box;
import org.weberlayout.solver.plane.model.Pieces;
import org.weberlayout.solver.plane.model.Plane;

/**
 * The coordinates along x or y that matter for {@code total}: those of the anchors and of the
 * pieces' sides. Some optimum has no others.
 */
final class Axis {
  /** Ascending. */
  final double[] marks;

  /** The mark of each anchor. */
  final int[] anchorMark;

  private final ToDoubleFunction<Box> start;
  private final ToDoubleFunction<Box> end;

  private Axis(
      double[] anchors, Pieces pieces, ToDoubleFunction<Box> start, ToDoubleFunction<Box> end) {
    this.start = start;
    this.end = end;
    Set<Double> values = new HashSet<>();
    for (double anchor : anchors) {
      values.add(withoutSignOfZero(anchor));
    }
    for (Box piece : pieces.all()) {
      values.add(withoutSignOfZero(start.applyAsDouble(piece)));
      values.add(withoutSignOfZero(end.applyAsDouble(piece)));
    }
    marks = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    anchorMark = Arrays.stream(anchors).mapToInt(this::markOf).toArray();
  }

  static Axis x(Plane plane, Pieces pieces) {
    return new Axis(plane.anchorX, pieces, Box::left, Box::right);
  }

  static Axis y(Plane plane, Pieces pieces) {
    return new Axis(plane.anchorY, pieces, Box::bottom, Box::top);
  }

  /** The box's sides must be marks. */
  int first(Box box) {
    return markOf(start.applyAsDouble(box));
  }

  int last(Box box) {
    return markOf(end.applyAsDouble(box));
  }

  int markOf(double value) {
    return Arrays.binarySearch(marks, withoutSignOfZero(value));
  }

  /** Sets and sorting tell -0.0 from 0.0. */
  private static double withoutSignOfZero(double value) {
    return value + 0.0;
  }
}
