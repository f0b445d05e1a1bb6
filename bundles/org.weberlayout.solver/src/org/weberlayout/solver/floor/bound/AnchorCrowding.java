package org.weberlayout.solver.floor.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.position.FreeCentres;

/**
 * How near objects can come to one or two fixed things, given the walls and the zones. The
 * <em>detour</em> of a point is the sum of its distances to these anchors.
 */
final class AnchorCrowding {
  private static final int CELLS_PER_AXIS = 128;
  private static final int LEVELS = 1024;

  final int[] anchors;

  /** By object: the least detour of its centre. */
  final double[] leastDetour;

  /** By object: the most by which the mean detour of its area exceeds that of its centre. */
  final double[] excess;

  private final FloorLayout fixed;

  /** By level of detour: the free area below it, and the least integral of the detour over that. */
  private final double[] areaBelow = new double[LEVELS + 1];

  private final double[] integralBelow = new double[LEVELS + 1];
  private final double levelWidth;

  AnchorCrowding(Floor floor, IntFunction<List<FreeCentres>> freeCentres, int... anchors) {
    this.anchors = anchors;
    fixed = floor.newLayout();
    leastDetour = new double[floor.objects];
    excess = new double[floor.objects];
    Arrays.fill(leastDetour, Double.POSITIVE_INFINITY);
    for (int object = 0; object < floor.objects; object++) {
      for (FreeCentres free : freeCentres.apply(object)) {
        leastDetour[object] = Math.min(leastDetour[object], detour(free.box()));
        excess[object] = Math.max(excess[object], excess(free, object, floor.clearance / 2));
      }
    }
    // With half the clearance around each, objects overlap neither each other nor a shrunk zone.
    FloorBox frame = floor.workspace.grown(floor.clearance / 2, floor.clearance / 2);
    double[] detourOfCell = new double[CELLS_PER_AXIS * CELLS_PER_AXIS];
    Arrays.setAll(detourOfCell, cell -> detour(cell(frame, cell)));
    double outside = floor.isOpen ? detourOutside(frame) : Double.POSITIVE_INFINITY;
    levelWidth = Math.min(outside, Arrays.stream(detourOfCell).max().orElseThrow() + 1) / LEVELS;
    double[] free = freeAreas(floor, frame);
    for (int cell = 0; cell < free.length; cell++) {
      if (detourOfCell[cell] < LEVELS * levelWidth) {
        areaBelow[1 + Math.min(LEVELS - 1, (int) (detourOfCell[cell] / levelWidth))] += free[cell];
      }
    }
    for (int level = 0; level < LEVELS; level++) {
      integralBelow[level + 1] = integralBelow[level] + areaBelow[level + 1] * level * levelWidth;
      areaBelow[level + 1] += areaBelow[level];
    }
  }

  /** The least integral of the detour over so much of the free floor. */
  double leastIntegral(double area) {
    int found = Arrays.binarySearch(areaBelow, area);
    int level = found >= 0 ? found : -found - 2;
    return integralBelow[level] + (area - areaBelow[level]) * level * levelWidth;
  }

  private double detour(FloorBox box) {
    double sum = 0;
    for (int axis = 0; axis < 2; axis++) {
      // A point between the anchors is a median of them.
      long best = Math.max(box.low(axis), Math.min(box.high(axis), fixed.centre[axis][anchors[0]]));
      for (int anchor : anchors) {
        sum += Math.abs(best - fixed.centre[axis][anchor]);
      }
    }
    return sum;
  }

  private double detourOutside(FloorBox frame) {
    double sum = 0;
    for (int anchor : anchors) {
      long inX = Math.min(fixed.x[anchor] - frame.left(), frame.right() - fixed.x[anchor]);
      long inY = Math.min(fixed.y[anchor] - frame.bottom(), frame.top() - fixed.y[anchor]);
      sum += Math.min(inX, inY);
    }
    return sum;
  }

  /**
   * The mean distance exceeds the centre's only along an axis on which the object covers the
   * anchor.
   */
  private double excess(FreeCentres free, int object, long margin) {
    double sum = 0;
    for (int axis = 0; axis < 2; axis++) {
      double half = fixed.half[free.turned() ? 1 - axis : axis][object] + margin;
      for (int anchor : anchors) {
        long at = fixed.centre[axis][anchor];
        long nearest = Math.max(0, Math.max(free.box().low(axis) - at, at - free.box().high(axis)));
        double covered = Math.max(0, half - nearest);
        sum += covered * covered / (2 * half);
      }
    }
    return sum;
  }

  /** By cell, and never too small: of the things that meet a cell, only the largest counts. */
  private double[] freeAreas(Floor floor, FloorBox frame) {
    double[] free = new double[CELLS_PER_AXIS * CELLS_PER_AXIS];
    Arrays.setAll(free, cell -> area(cell(frame, cell)));
    for (int thing = floor.objects; thing < floor.things; thing++) {
      long gap = floor.leastGap(thing);
      FloorBox taken = fixed.box(thing).grown(gap - floor.clearance / 2, gap - floor.clearance / 2);
      taken = taken.intersection(frame);
      for (int row = line(frame, 1, taken.bottom());
          !taken.isEmpty() && row <= line(frame, 1, taken.top());
          row++) {
        for (int column = line(frame, 0, taken.left());
            column <= line(frame, 0, taken.right());
            column++) {
          int cell = row * CELLS_PER_AXIS + column;
          FloorBox box = cell(frame, cell);
          free[cell] = Math.min(free[cell], area(box) - area(box.intersection(taken)));
        }
      }
    }
    return free;
  }

  private static int line(FloorBox frame, int axis, long coordinate) {
    return (int) ((coordinate - frame.low(axis)) / pitch(frame, axis));
  }

  private static long pitch(FloorBox frame, int axis) {
    return frame.extent(axis) / CELLS_PER_AXIS + 1;
  }

  private static FloorBox cell(FloorBox frame, int cell) {
    long left = frame.left() + cell % CELLS_PER_AXIS * pitch(frame, 0);
    long bottom = frame.bottom() + cell / CELLS_PER_AXIS * pitch(frame, 1);
    return new FloorBox(left, bottom, left + pitch(frame, 0), bottom + pitch(frame, 1))
        .intersection(frame);
  }

  private static double area(FloorBox box) {
    return box.isEmpty() ? 0 : (double) box.extent(0) * box.extent(1);
  }
}
