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
 * <p>For any function h no steeper than w, a link costs at least h(a) − h(b) along an axis. Put
 * such a price in place of each link, and every object finds its best allowed spot alone; the sum
 * is a bound. A sweep sets each link's price to the best one given all others. The prices stay
 * valid whatever the boxes, so they carry over from node to node.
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

  /** Each object's least cost at the present prices. */
  private final double[] least;

  /** What belongs to one axis. */
  private final class Side {
    final CandidateCoordinates axis;
    final int[] pieceFirst;
    final int[] pieceLast;
    final int[] first = new int[plane.objects];
    final int[] last = new int[plane.objects];

    /** By object, link to an earlier object, and mark: added for the one, taken from the other. */
    final double[][][] price = new double[plane.objects][][];

    /** By object and mark: the links to anchors and the prices. */
    final double[][] own;

    /** By object and mark: the least that the other axis adds, on an allowed spot of the box. */
    final double[][] across;

    final double[] one;
    final double[] other;

    Side(CandidateCoordinates axis, List<PlaneBox> pieces) {
      this.axis = axis;
      pieceFirst = pieces.stream().mapToInt(axis::first).toArray();
      pieceLast = pieces.stream().mapToInt(axis::last).toArray();
      int marks = axis.marks.length;
      own = new double[plane.objects][marks];
      across = new double[plane.objects][marks];
      one = new double[marks];
      other = new double[marks];
      for (int object = 0; object < plane.objects; object++) {
        price[object] = new double[earlierNeighbours(plane, object)][marks];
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

  /** Whether the prices fit in memory, and a sweep in a moment. */
  static boolean suit(Plane plane, AllowedRectangles pieces, MinisumProgram program) {
    long marks = program.alongX.marks.length + program.alongY.marks.length;
    long rows = 2L * plane.objects;
    for (int object = 0; object < plane.objects; object++) {
      rows += earlierNeighbours(plane, object);
    }
    return rows * marks <= MOST_NUMBERS
        && plane.objects * marks * pieces.count() <= MOST_WORK_IN_SWEEP;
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
  Coordinates wishes() {
    Coordinates spots = Coordinates.of(plane.objects);
    for (int object = 0; object < plane.objects; object++) {
      spots.x()[object] = sides[0].axis.marks[bestMark(sides[0], object)];
      spots.y()[object] = sides[1].axis.marks[bestMark(sides[1], object)];
    }
    return spots;
  }

  private double edge(Side side, int object, double limit, int step) {
    int best = bestMark(side, object);
    int mark = step > 0 ? side.first[object] : side.last[object];
    while (mark != best && side.own[object][mark] + side.across[object][mark] > limit) {
      mark += step;
    }
    return side.axis.marks[mark];
  }

  private static int bestMark(Side side, int object) {
    double[] own = side.own[object];
    double[] across = side.across[object];
    int best = side.first[object];
    for (int mark = best + 1; mark <= side.last[object]; mark++) {
      if (own[mark] + across[mark] < own[best] + across[best]) {
        best = mark;
      }
    }
    return best;
  }

  private double sumOfLeast() {
    double sum = -noise;
    for (int object = 0; object < plane.objects; object++) {
      int best = bestMark(sides[0], object);
      least[object] = sides[0].own[object][best] + sides[0].across[object][best];
      sum += least[object];
    }
    return sum;
  }

  /** Works the sums out afresh, so that rounding errors do not pile up. */
  private void addUp(Side side) {
    double[] marks = side.axis.marks;
    for (int object = 0; object < plane.objects; object++) {
      double[] own = side.own[object];
      double[] weightAt = side.one;
      Arrays.fill(weightAt, 0);
      int[] anchors = plane.links.anchors[object];
      double slope = 0;
      own[0] = 0;
      for (int link = 0; link < anchors.length; link++) {
        double weight = plane.links.anchorWeight[object][link];
        int mark = side.axis.anchorMark[anchors[link]];
        weightAt[mark] += weight;
        own[0] += weight * (marks[mark] - marks[0]);
        slope -= weight;
      }
      for (int mark = 1; mark < marks.length; mark++) {
        slope += 2 * weightAt[mark - 1];
        own[mark] = own[mark - 1] + slope * (marks[mark] - marks[mark - 1]);
      }
      for (int link = 0; link < side.price[object].length; link++) {
        double[] price = side.price[object][link];
        double[] earlier = side.own[plane.links.neighbours[object][link]];
        for (int mark = 0; mark < marks.length; mark++) {
          own[mark] += price[mark];
          earlier[mark] -= price[mark];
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
          for (int mark = Math.max(crossing.first[object], crossing.pieceFirst[piece]);
              mark <= end;
              mark++) {
            best = lesser(best, crossingOwn[mark]);
          }
          for (int mark = from; mark <= to && best < FAR; mark++) {
            across[mark] = lesser(across[mark], best);
          }
        }
      }
    }
  }

  private void reprice(Side side, boolean forward) {
    for (int step = 0; step < plane.objects && !search.shouldStop(); step++) {
      int object = forward ? step : plane.objects - 1 - step;
      for (int link = 0; link < side.price[object].length; link++) {
        reprice(side, object, link);
      }
    }
  }

  /** Makes both ends of the link feel half of what the pair as a whole pays. */
  private void reprice(Side side, int object, int link) {
    int earlier = plane.links.neighbours[object][link];
    double[] price = side.price[object][link];
    double[] own = side.own[object];
    double[] earlierOwn = side.own[earlier];
    for (int mark = 0; mark < price.length; mark++) {
      side.one[mark] = own[mark] - price[mark] + side.across[object][mark];
      side.other[mark] = earlierOwn[mark] + price[mark] + side.across[earlier][mark];
    }
    double weight = plane.links.neighbourWeight[object][link];
    flatten(side.one, side.axis.marks, weight);
    flatten(side.other, side.axis.marks, weight);
    double offset = side.other[0] - side.one[0];
    for (int mark = 0; mark < price.length; mark++) {
      double change = (side.other[mark] - side.one[mark] - offset) / 2 - price[mark];
      price[mark] += change;
      own[mark] += change;
      earlierOwn[mark] -= change;
    }
  }

  /** Lowers the values to the highest function under them that is no steeper than the slope. */
  private static void flatten(double[] values, double[] marks, double slope) {
    for (int mark = 1; mark < values.length; mark++) {
      values[mark] =
          lesser(values[mark], values[mark - 1] + slope * (marks[mark] - marks[mark - 1]));
    }
    for (int mark = values.length - 2; mark >= 0; mark--) {
      values[mark] =
          lesser(values[mark], values[mark + 1] + slope * (marks[mark + 1] - marks[mark]));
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
