package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
    DoubleStream sides =
        DoubleStream.concat(
            pieces.all().stream().mapToDouble(start), pieces.all().stream().mapToDouble(end));
    double[] sorted = DoubleStream.concat(Arrays.stream(anchors), sides).sorted().toArray();
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || sorted[count - 1] != value) {
        sorted[count++] = value + 0.0;
      }
    }
    marks = Arrays.copyOf(sorted, count);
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
    // Adding 0 turns -0.0 into 0.0, which sorts after it.
    return Arrays.binarySearch(marks, value + 0.0);
  }
}
