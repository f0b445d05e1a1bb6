package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.search.Search;

/**
 * A bound for {@code total} that knows the zones, which the linear program does not.
 *
 * <p>For any function h no steeper than w, a link costs at least h(a) − h(b) along an axis. With
 * such a dual function in place of each link, every object finds its best allowed spot alone, and
 * the sum is a bound. A sweep of block coordinate ascent sets each link's function to the best one
 * given all others. The functions stay valid whatever the boxes, so they carry over between nodes.
 */
final class DualBound {
  private static final long MOST_NUMBERS = 6_000_000;
  private static final long MOST_WORK_IN_SWEEP = 2_000_000_000;
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Relative to the weights times the reach; far above what the sums' rounding can add up to. */
  private static final double NOISE = 1e-13;

  private final Plane plane;
  private final Search search;
  private final Side[] sides;
  private final int pieceCount;
  private final double noise;

  /** Each object's least cost at the present multipliers. */
  private final double[] least;

  /** What belongs to one axis. */
  private final class Side {
    final CandidateCoordinates axis;
    final int[] pieceFirst;
    final int[] pieceLast;
    final int[] first = new int[plane.objects];
    final int[] last = new int[plane.objects];

    /**
     * By object, link to an earlier object, and grid line: added for the one, taken from the other.
     */
    final double[][][] multiplier = new double[plane.objects][][];

    /** By object and grid line: the links to anchors and the multipliers. */
    final double[][] own;

    /**
     * By object and grid line: the least that the other axis adds, on an allowed spot of the box.
     */
    final double[][] across;

    final double[] one;
    final double[] other;

    Side(CandidateCoordinates axis, List<PlaneBox> pieces) {
      this.axis = axis;
      pieceFirst = pieces.stream().mapToInt(axis::first).toArray();
      pieceLast = pieces.stream().mapToInt(axis::last).toArray();
      int gridLines = axis.gridLines.length;
      own = new double[plane.objects][gridLines];
      across = new double[plane.objects][gridLines];
      one = new double[gridLines];
      other = new double[gridLines];
      for (int object = 0; object < plane.objects; object++) {
        multiplier[object] = new double[earlierNeighbours(plane, object)][gridLines];
      }
    }
  }

  DualBound(Plane plane, AllowedRectangles pieces, MinisumProgram program, Search search) {
    this.plane = plane;
    this.search = search;
    sides =
        new Side[] {new Side(program.alongX, pieces.all()), new Side(program.alongY, pieces.all())};
    pieceCount = pieces.count();
    noise = NOISE * plane.links.totalWeight() * plane.reach;
    least = new double[plane.objects];
  }

  /** Whether the multipliers fit in memory, and a sweep in a moment. */
  static boolean suit(Plane plane, AllowedRectangles pieces, MinisumProgram program) {
    long gridLines = program.alongX.gridLines.length + program.alongY.gridLines.length;
    long rows = 2L * plane.objects;
    for (int object = 0; object < plane.objects; object++) {
      rows += earlierNeighbours(plane, object);
    }
    return rows * gridLines <= MOST_NUMBERS
        && plane.objects * gridLines * pieces.count() <= MOST_WORK_IN_SWEEP;
  }

  /**
   * Sweeps until the bound reaches the target or all but stalls. Each box must hold an allowed
   * spot. Once the search has stopped, the answer is 0.
   */
  double raise(PlaneBox[] boxes, double target, int mostSweeps) {
    for (Side side : sides) {
      for (int object = 0; object < plane.objects; object++) {
        side.first[object] = side.axis.first(boxes[object]);
        side.last[object] = side.axis.last(boxes[object]);
      }
      addUp(side);
    }
    lookAcross(sides[0], sides[1]);
    double bound = sumOfLeast();
    for (int sweep = 0; sweep < mostSweeps && bound < target && !search.shouldStop(); sweep++) {
      reprice(sides[0], sweep % 2 == 0);
      lookAcross(sides[1], sides[0]);
      reprice(sides[1], sweep % 2 == 0);
      lookAcross(sides[0], sides[1]);
      double before = bound;
      bound = sumOfLeast();
      if (sweep >= 3 && (bound - before) * mostSweeps < (target - bound) / 4) {
        break;
      }
    }
    lookAcross(sides[1], sides[0]);
    return search.shouldStop() ? 0 : bound;
  }

  /** After {@link #raise}: the part of the object's box where it adds less than the spare cost. */
  PlaneBox within(int object, double spare) {
    double limit = least[object] + spare;
    return new PlaneBox(
        edge(sides[0], object, limit, 1),
        edge(sides[1], object, limit, 1),
        edge(sides[0], object, limit, -1),
        edge(sides[1], object, limit, -1));
  }

  /** After {@link #raise}: where each object would like to be, axis by axis. */
  Coordinates minimisers() {
    Coordinates spots = Coordinates.of(plane.objects);
    for (int object = 0; object < plane.objects; object++) {
      spots.x()[object] = sides[0].axis.gridLines[bestGridLine(sides[0], object)];
      spots.y()[object] = sides[1].axis.gridLines[bestGridLine(sides[1], object)];
    }
    return spots;
  }

  private double edge(Side side, int object, double limit, int step) {
    int best = bestGridLine(side, object);
    int gridLine = step > 0 ? side.first[object] : side.last[object];
    while (gridLine != best && side.own[object][gridLine] + side.across[object][gridLine] > limit) {
      gridLine += step;
    }
    return side.axis.gridLines[gridLine];
  }

  private static int bestGridLine(Side side, int object) {
    double[] own = side.own[object];
    double[] across = side.across[object];
    int best = side.first[object];
    for (int gridLine = best + 1; gridLine <= side.last[object]; gridLine++) {
      if (own[gridLine] + across[gridLine] < own[best] + across[best]) {
        best = gridLine;
      }
    }
    return best;
  }

  private double sumOfLeast() {
    double sum = -noise;
    for (int object = 0; object < plane.objects; object++) {
      int best = bestGridLine(sides[0], object);
      least[object] = sides[0].own[object][best] + sides[0].across[object][best];
      sum += least[object];
    }
    return sum;
  }

  /** Works the sums out afresh, so that rounding errors do not pile up. */
  private void addUp(Side side) {
    double[] gridLines = side.axis.gridLines;
    for (int object = 0; object < plane.objects; object++) {
      double[] own = side.own[object];
      double[] weightAt = side.one;
      Arrays.fill(weightAt, 0);
      int[] anchors = plane.links.anchors[object];
      double slope = 0;
      own[0] = 0;
      for (int link = 0; link < anchors.length; link++) {
        double weight = plane.links.anchorWeight[object][link];
        int gridLine = side.axis.anchorGridLine[anchors[link]];
        weightAt[gridLine] += weight;
        own[0] += weight * (gridLines[gridLine] - gridLines[0]);
        slope -= weight;
      }
      for (int gridLine = 1; gridLine < gridLines.length; gridLine++) {
        slope += 2 * weightAt[gridLine - 1];
        own[gridLine] = own[gridLine - 1] + slope * (gridLines[gridLine] - gridLines[gridLine - 1]);
      }
      for (int link = 0; link < side.multiplier[object].length; link++) {
        double[] multiplier = side.multiplier[object][link];
        double[] earlier = side.own[plane.links.neighbours[object][link]];
        for (int gridLine = 0; gridLine < gridLines.length; gridLine++) {
          own[gridLine] += multiplier[gridLine];
          earlier[gridLine] -= multiplier[gridLine];
        }
      }
    }
  }

  private void lookAcross(Side side, Side crossing) {
    for (int object = 0; object < plane.objects && !search.shouldStop(); object++) {
      double[] across = side.across[object];
      double[] crossingOwn = crossing.own[object];
      Arrays.fill(across, FAR);
      for (int piece = 0; piece < pieceCount; piece++) {
        int from = Math.max(side.first[object], side.pieceFirst[piece]);
        int to = Math.min(side.last[object], side.pieceLast[piece]);
        if (from <= to) {
          double best = FAR;
          int end = Math.min(crossing.last[object], crossing.pieceLast[piece]);
          for (int gridLine = Math.max(crossing.first[object], crossing.pieceFirst[piece]);
              gridLine <= end;
              gridLine++) {
            best = lesser(best, crossingOwn[gridLine]);
          }
          for (int gridLine = from; gridLine <= to && best < FAR; gridLine++) {
            across[gridLine] = lesser(across[gridLine], best);
          }
        }
      }
    }
  }

  private void reprice(Side side, boolean forward) {
    for (int step = 0; step < plane.objects && !search.shouldStop(); step++) {
      int object = forward ? step : plane.objects - 1 - step;
      for (int link = 0; link < side.multiplier[object].length; link++) {
        reprice(side, object, link);
      }
    }
  }

  /** Makes both ends of the link feel half of what the pair as a whole pays. */
  private void reprice(Side side, int object, int link) {
    int earlier = plane.links.neighbours[object][link];
    double[] multiplier = side.multiplier[object][link];
    double[] own = side.own[object];
    double[] earlierOwn = side.own[earlier];
    for (int gridLine = 0; gridLine < multiplier.length; gridLine++) {
      side.one[gridLine] = own[gridLine] - multiplier[gridLine] + side.across[object][gridLine];
      side.other[gridLine] =
          earlierOwn[gridLine] + multiplier[gridLine] + side.across[earlier][gridLine];
    }
    double weight = plane.links.neighbourWeight[object][link];
    flatten(side.one, side.axis.gridLines, weight);
    flatten(side.other, side.axis.gridLines, weight);
    double offset = side.other[0] - side.one[0];
    for (int gridLine = 0; gridLine < multiplier.length; gridLine++) {
      double change =
          (side.other[gridLine] - side.one[gridLine] - offset) / 2 - multiplier[gridLine];
      multiplier[gridLine] += change;
      own[gridLine] += change;
      earlierOwn[gridLine] -= change;
    }
  }

  /** Lowers the values to the highest function under them that is no steeper than the slope. */
  private static void flatten(double[] values, double[] gridLines, double slope) {
    for (int gridLine = 1; gridLine < values.length; gridLine++) {
      values[gridLine] =
          lesser(
              values[gridLine],
              values[gridLine - 1] + slope * (gridLines[gridLine] - gridLines[gridLine - 1]));
    }
    for (int gridLine = values.length - 2; gridLine >= 0; gridLine--) {
      values[gridLine] =
          lesser(
              values[gridLine],
              values[gridLine + 1] + slope * (gridLines[gridLine + 1] - gridLines[gridLine]));
    }
  }

  /** Quicker than {@link Math#min}, which minds NaN and the sign of 0. */
  private static double lesser(double one, double other) {
    return one < other ? one : other;
  }

  private static int earlierNeighbours(Plane plane, int object) {
    return -1 - Arrays.binarySearch(plane.links.neighbours[object], object);
  }
}
