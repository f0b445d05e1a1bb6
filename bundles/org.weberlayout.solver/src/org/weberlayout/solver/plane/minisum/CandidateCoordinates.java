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
  final double[] gridLines;

  /** The grid line of each anchor. */
  final int[] anchorGridLine;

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
    gridLines = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    anchorGridLine = Arrays.stream(anchors).mapToInt(this::gridLineOf).toArray();
  }

  static CandidateCoordinates x(Plane plane, AllowedRectangles pieces) {
    return new CandidateCoordinates(plane.anchorX, pieces, PlaneBox::left, PlaneBox::right);
  }

  static CandidateCoordinates y(Plane plane, AllowedRectangles pieces) {
    return new CandidateCoordinates(plane.anchorY, pieces, PlaneBox::bottom, PlaneBox::top);
  }

  /** The box's sides must be grid lines. */
  int first(PlaneBox box) {
    return gridLineOf(start.applyAsDouble(box));
  }

  int last(PlaneBox box) {
    return gridLineOf(end.applyAsDouble(box));
  }

  int gridLineOf(double value) {
    return Arrays.binarySearch(gridLines, withoutSignOfZero(value));
  }

  /** Sets and sorting tell -0.0 from 0.0. */
  private static double withoutSignOfZero(double value) {
    return value + 0.0;
  }
}
