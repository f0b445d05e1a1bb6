package org.weberlayout.solver.floor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;

/**
 * What walls and aisles add to the mean distance within an area. An <em>aisle</em> is a fixed thing
 * that reaches from wall to wall. An area either lies flat on one side of it, or has pairs of
 * points that cross it.
 *
 * <p>Let the aisle run along x, and let the area A be r wide where the share v of it lies below.
 * With the aisle closed, the mean distance is the integral over v of 2 v (1 − v) A / r along y, and
 * at least that of β r along x, where β is the slope at a nearly best shape. The depth of each
 * side, which is an integral of A / r, is limited by a Lagrange multiplier.
 */
final class AisleCrossing {
  private static final int SLICES = 48;
  private static final int MOST_AISLES = 4;

  /** Areas are rounded down to so many leading bits, as the result only grows with them. */
  private static final int AREA_BITS = 5;

  /** The values of v between the slices, which are thinner where the shape curves most. */
  private static final double[] EDGES = new double[SLICES + 1];

  /** The first is 0. */
  private static final double[] MULTIPLIERS = new double[48];

  /** By a number of slices and a multiplier: their integral at the best widths, for a unit area. */
  private static final double[][] INTEGRALS = new double[SLICES + 1][MULTIPLIERS.length];

  /** The walls alone are an aisle without width along one of them. */
  private record Aisle(double width, double depthBelow, double depthAbove) {}

  private final List<Aisle> aisles = new ArrayList<>();
  private final double weight;
  private final Map<Double, Double> known = new HashMap<>();

  static {
    double[] width = new double[SLICES];
    for (int slice = 0; slice < SLICES; slice++) {
      EDGES[slice + 1] = (1 - StrictMath.cos(Math.PI * (slice + 1) / SLICES)) / 2;
      double middle = (EDGES[slice] + EDGES[slice + 1]) / 2;
      width[slice] = StrictMath.pow(middle * (1 - middle), 0.35);
    }
    Arrays.setAll(MULTIPLIERS, step -> step == 0 ? 0 : 0.003 * StrictMath.pow(1.25, step));
    for (int slice = 0; slice < SLICES; slice++) {
      double slope = slope(width, slice);
      for (int step = 0; step < MULTIPLIERS.length; step++) {
        // The integrand is concave, so trapezoids never give too much.
        double atEdges =
            Math.sqrt(slope * (cutBy(EDGES[slice]) + MULTIPLIERS[step]))
                + Math.sqrt(slope * (cutBy(EDGES[slice + 1]) + MULTIPLIERS[step]));
        INTEGRALS[slice + 1][step] =
            INTEGRALS[slice][step] + atEdges * (EDGES[slice + 1] - EDGES[slice]);
      }
    }
  }

  /** The mean distance with the aisle closed counts with this weight, and the aisle in full. */
  AisleCrossing(Floor floor, double weight) {
    this.weight = weight;
    if (floor.isOpen) {
      return;
    }
    long margin = floor.clearance / 2;
    FloorBox hall = floor.workspace.grown(margin, margin);
    FloorLayout fixed = floor.newLayout();
    for (int thing = floor.objects; thing < floor.things; thing++) {
      long gap = floor.leastGap(thing) - margin;
      FloorBox taken = fixed.box(thing).grown(gap, gap).intersection(hall);
      for (int axis = 0; axis < 2 && !taken.isEmpty(); axis++) {
        FloorBox reach = fixed.box(thing).intersection(floor.workspace);
        if (taken.extent(axis) > 0 && reach.extent(1 - axis) == floor.workspace.extent(1 - axis)) {
          aisles.add(
              new Aisle(
                  taken.extent(axis),
                  taken.low(axis) - hall.low(axis),
                  hall.high(axis) - taken.high(axis)));
        }
      }
    }
    aisles.sort(Comparator.comparingDouble(aisle -> Math.max(aisle.depthBelow, aisle.depthAbove)));
    aisles.subList(Math.min(MOST_AISLES, aisles.size()), aisles.size()).clear();
    aisles.add(new Aisle(0, Math.max(0, Math.min(hall.extent(0), hall.extent(1))), 0));
  }

  /** The least weighted mean distance within so much area. */
  double leastMean(double area) {
    double step = Math.scalb(1.0, Math.getExponent(area) - AREA_BITS);
    double added = known.computeIfAbsent(Math.floor(area / step) * step, this::leastAdded);
    return weight * INTEGRALS[SLICES][0] * Math.sqrt(area) + added;
  }

  private double leastAdded(double area) {
    double side = Math.sqrt(area);
    double most = 0;
    for (Aisle aisle : aisles) {
      double least = Double.POSITIVE_INFINITY;
      // The aisle lies in this slice.
      for (int slice = 0; slice < SLICES; slice++) {
        double crossing = Math.min(cutBy(EDGES[slice]), cutBy(EDGES[slice + 1])) * aisle.width;
        if (crossing < least) {
          double flattening =
              flattening(slice, aisle.depthBelow / side)
                  + flattening(SLICES - 1 - slice, aisle.depthAbove / side);
          least = Math.min(least, crossing + weight * side * flattening);
        }
      }
      most = Math.max(most, least);
    }
    return most;
  }

  /** What it adds that the first slices of a unit of area are no deeper than this together. */
  private static double flattening(int slices, double depth) {
    double most = 0;
    for (int step = 1; step < MULTIPLIERS.length; step++) {
      most =
          Math.max(
              most, INTEGRALS[slices][step] - MULTIPLIERS[step] * depth - INTEGRALS[slices][0]);
    }
    return most;
  }

  /**
   * Two centred rows of widths a ≥ b are a / 4 + b² / (12 a) apart in the mean, which is convex.
   */
  private static double slope(double[] width, int slice) {
    double sum = 0;
    for (int other = 0; other < SLICES; other++) {
      double ratio = width[slice] / width[other];
      double slope = ratio < 1 ? ratio / 6 : (3 - 1 / (ratio * ratio)) / 12;
      sum += 2 * slope * (EDGES[other + 1] - EDGES[other]);
    }
    return sum;
  }

  /** The share of all pairs of points that a line parts, if it has this share below it. */
  private static double cutBy(double below) {
    return 2 * below * (1 - below);
  }
}
