package org.weberlayout.solver.plane.minimax;

import java.util.Arrays;
import java.util.Optional;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.search.Search;

/**
 * The linear program (2.8)–(2.10) with each object confined to a box, solved by halving the range
 * of the cost and asking {@link ReachableRanges}. Once the search has stopped, a "no" proves
 * nothing.
 */
public final class MinimaxProgram {
  private static final double PRECISION = 1e-13;

  /** Enough to cross all exponents that a cost can have, and then to reach the precision. */
  private static final int MOST_HALVINGS = 1200;

  /**
   * @param lower the program's optimum is at least this
   * @param upper what the spots cost, but for rounding errors
   */
  public record Optimum(double lower, double upper, Coordinates spots) {}

  private final Plane plane;
  private final Search search;
  private final ReachableRanges reach;

  public MinimaxProgram(Plane plane, Search search) {
    this.plane = plane;
    this.search = search;
    reach = new ReachableRanges(plane, search);
  }

  public boolean isFeasible(PlaneBox[] boxes, double level) {
    reach.reset(boxes, level);
    return reach.propagate();
  }

  /** The optimum, or as near as time allows; empty if it is above the limit. */
  public Optional<Optimum> solve(PlaneBox[] boxes, double limit) {
    double upper = Math.min(limit, ceiling(boxes));
    if (!isFeasible(boxes, upper)) {
      return Optional.empty();
    }
    Coordinates spots = reach.centres();
    double lower = 0;
    for (int step = 0; step < MOST_HALVINGS && upper - lower > PRECISION * upper; step++) {
      double level = step == 0 ? 0 : (lower + upper) / 2;
      if (isFeasible(boxes, level)) {
        upper = level;
        spots = reach.centres();
      } else if (!search.shouldStop()) {
        lower = level;
      }
      if (search.shouldStop()) {
        break;
      }
    }
    return Optional.of(new Optimum(lower, upper, spots));
  }

  /** A lower bound, tight but for rounding, on what the object's links to anchors cost in a box. */
  public double alone(int object, PlaneBox box) {
    double lower = 0;
    double upper = 0;
    int[] anchors = plane.links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      double distance =
          Math.abs(plane.anchorX[anchors[link]] - box.left())
              + Math.abs(plane.anchorY[anchors[link]] - box.bottom());
      upper = Math.max(upper, plane.links.anchorWeight[object][link] * distance);
    }
    if (!rangeAlone(object, box, 0).isEmpty()) {
      return 0;
    }
    for (int step = 0; step < MOST_HALVINGS && upper - lower > PRECISION * upper; step++) {
      double level = (lower + upper) / 2;
      if (rangeAlone(object, box, level).isEmpty()) {
        lower = level;
      } else {
        upper = level;
      }
    }
    return lower;
  }

  /** A spot of the box at which the object's links to anchors cost least. */
  public PlaneBox bestSpotAlone(int object, PlaneBox box) {
    Diamond range = rangeAlone(object, box, alone(object, box) * (1 + 2 * PRECISION));
    double u = (range.u() - range.minusU()) / 2;
    double v = (range.v() - range.minusV()) / 2;
    return PlaneBox.at(box.clampX((u + v) / 2), box.clampY((u - v) / 2));
  }

  private Diamond rangeAlone(int object, PlaneBox box, double level) {
    double[] limit = new double[ReachableRanges.SIDES];
    Arrays.fill(limit, Double.POSITIVE_INFINITY);
    ReachableRanges.limitByAnchors(plane, object, level, reach.slack, limit, 0);
    return Diamond.of(limit, 0).cut(box, reach.slack);
  }

  /** The cost of some placement in the boxes. */
  private double ceiling(PlaneBox[] boxes) {
    Coordinates spots = Coordinates.of(plane.objects);
    for (int object = 0; object < plane.objects; object++) {
      spots.moveInto(object, boxes[object]);
    }
    return plane.cost(spots);
  }
}
