package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;

/**
 * The coordinates along x or y that matter for {@code total}: those of the anchors and of the
 * pieces' sides. Some optimum has no others.
 */
final class CandidateCoordinates {
  /** Ascending. */
  final double[] marks;

  /** The mark of each anchor. */
  final int[] anchorMark;

  private final ToDoubleFunction<PlaneBox> start;
  private final ToDoubleFunction<PlaneBox> end;

  private CandidateCoordinates(
      double[] anchors,
      AllowedRectangles pieces,
      ToDoubleFunction<PlaneBox> start,
      ToDoubleFunction<PlaneBox> end) {
    this.start = start;
    this.end = end;
    Set<Double> values = new HashSet<>();
    for (double anchor : anchors) {
      values.add(withoutSignOfZero(anchor));
    }
    for (PlaneBox piece : pieces.all()) {
      values.add(withoutSignOfZero(start.applyAsDouble(piece)));
      values.add(withoutSignOfZero(end.applyAsDouble(piece)));
    }
    marks = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    anchorMark = Arrays.stream(anchors).mapToInt(this::markOf).toArray();
  }

  static CandidateCoordinates x(Plane plane, AllowedRectangles pieces) {
    return new CandidateCoordinates(plane.anchorX, pieces, PlaneBox::left, PlaneBox::right);
  }

  static CandidateCoordinates y(Plane plane, AllowedRectangles pieces) {
    return new CandidateCoordinates(plane.anchorY, pieces, PlaneBox::bottom, PlaneBox::top);
  }

  /** The box's sides must be marks. */
  int first(PlaneBox box) {
    return markOf(start.applyAsDouble(box));
  }

  int last(PlaneBox box) {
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
