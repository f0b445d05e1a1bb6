package org.weberlayout.solver.floor.position;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.distance.DistanceSimplex;
import org.weberlayout.solver.distance.DistanceTerms;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/**
 * The linear program for the centres of a floor's objects along both axes at once. It starts with
 * the links, their least lengths and the {@code within} rules; all else is asked of it step by
 * step. An instance serves one thread.
 */
public final class CentreProgram {
  /** Any one threshold keeps least differences. Halves are common, so these avoid them. */
  private static final double[] THRESHOLDS = {0.47, 0.53, 0.23, 0.77, 0.03, 0.97};

  private static final double ROUNDING_LOSS = 5e-8;
  private static final int PIVOTS_BETWEEN_STOPS = 64;
  private static final int MOST_PIVOTS_PER_TERM = 40;

  private final Floor floor;
  private final FloorLayout fixed;
  private final DistanceTerms terms;
  private final DistanceSimplex simplex;

  public CentreProgram(Floor floor) {
    this(floor, floor.newLayout(), FloorTerms.of(floor));
  }

  private CentreProgram(Floor floor, FloorLayout fixed, DistanceTerms terms) {
    this.floor = floor;
    this.fixed = fixed;
    this.terms = terms;
    long[] lower = new long[terms.variables];
    long[] upper = new long[terms.variables];
    upper[terms.variables - 1] = Long.MAX_VALUE;
    for (int variable = 0; variable < 2 * floor.objects; variable++) {
      lower[variable] = floor.frame[variable / 2].low(variable % 2);
      upper[variable] = floor.frame[variable / 2].high(variable % 2);
    }
    simplex = new DistanceSimplex(terms, lower, upper);
  }

  /** A program of the same floor, as it was at first. */
  public CentreProgram sibling() {
    return new CentreProgram(floor, fixed, terms);
  }

  public void load(CentreProgram source) {
    simplex.load(source.simplex);
  }

  public long low(int axis, int object) {
    return simplex.least[4 * object + 2 * axis];
  }

  public long high(int axis, int object) {
    return -simplex.least[4 * object + 2 * axis + 1];
  }

  public void requireRange(int axis, int object, long low, long high) {
    simplex.tightenArc(4 * object + 2 * axis, low);
    simplex.tightenArc(4 * object + 2 * axis + 1, -high);
  }

  /** Asks that the second thing's centre exceed the first's by at least so much. */
  public void requireDifference(int axis, int first, int second, long least) {
    if (first >= floor.objects) {
      simplex.tightenArc(4 * second + 2 * axis, fixed.centre[axis][first] + least);
    } else if (second >= floor.objects) {
      simplex.tightenArc(4 * first + 2 * axis + 1, least - fixed.centre[axis][second]);
    } else {
      simplex.addArc(2 * first + axis, 2 * second + axis, least);
    }
  }

  /** Asks that the two centres be at most so far apart. */
  public void requireNear(int axis, int one, int other, long most) {
    requireDifference(axis, one, other, -most);
    requireDifference(axis, other, one, -most);
  }

  /** Asks that the other thing of the rule follow this one along the axis, at the given angles. */
  public void requireBeside(FloorRule rule, int axis, int lower, FloorLayout angles) {
    long contact = rule.contact(angles, axis);
    requireDifference(axis, lower, rule.other(lower), contact);
    requireDifference(axis, rule.other(lower), lower, -contact);
    requireNear(1 - axis, rule.first(), rule.second(), rule.play(angles, 1 - axis));
  }

  /** States that no valid layout has the link shorter. */
  public void raiseLeastLength(int link, long length) {
    if (floor.links.isMax) {
      long cost = (long) (length * (floor.links.weight[link] / terms.costUnit));
      simplex.tightenArc(4 * floor.objects, cost);
    } else {
      simplex.raiseLeastDistance(link, length);
    }
  }

  /** Solves it, or as much of it as shows that the bound reaches the cutoff. */
  public void solve(double cutoff, BooleanSupplier stop) {
    long left = (long) MOST_PIVOTS_PER_TERM * (terms.count + terms.variables);
    while (!simplex.solve(cutoff, PIVOTS_BETWEEN_STOPS) && left > 0 && !stop.getAsBoolean()) {
      left -= PIVOTS_BETWEEN_STOPS;
    }
  }

  /** No layout that meets the requirements costs less; infinite if there is none. */
  public double bound() {
    return simplex.bound();
  }

  /** The work done so far, in steps of about a nanosecond. */
  public long steps() {
    long size = terms.variables;
    return simplex.pivots() * (60 + 12 * size + size * size / 4 + 3L * terms.count);
  }

  /** Writes the centres into the layout, rounded to whole numbers within their ranges. */
  public void write(FloorLayout layout) {
    round(layout, 0, 1, THRESHOLDS[0]);
    round(layout, 1, 1, THRESHOLDS[0]);
  }

  /**
   * The centres with as few decimals as leave the layout valid and cost next to nothing; failing
   * that, the cheapest valid rounding.
   */
  public Optional<FloorLayout> rounded(FloorLayout angles) {
    FloorLayout layout = angles.copy();
    Optional<FloorLayout> best = Optional.empty();
    double bestCost = Double.POSITIVE_INFINITY;
    for (long grid = floor.step; grid > 0; grid /= 10) {
      for (int attempt = 0; attempt < THRESHOLDS.length * THRESHOLDS.length; attempt++) {
        round(layout, 0, grid, THRESHOLDS[attempt % THRESHOLDS.length]);
        round(layout, 1, grid, THRESHOLDS[attempt / THRESHOLDS.length]);
        double cost = floor.links.cost(layout);
        boolean isCheap = cost <= bound() * (1 + ROUNDING_LOSS);
        if ((isCheap || grid == 1 && cost < bestCost) && floor.isValid(layout)) {
          if (isCheap) {
            return Optional.of(layout);
          }
          best = Optional.of(layout.copy());
          bestCost = cost;
        }
      }
    }
    return best;
  }

  /**
   * Solves the ranges and differences with the links alone, exactly, starting from the layout's
   * centres. False if they contradict each other.
   */
  public boolean solveByFlow(AxisFlow flow, FloorLayout layout) {
    for (int axis = 0; axis < 2; axis++) {
      flow.start(layout.centre[axis]);
      for (int object = 0; object < floor.objects; object++) {
        flow.requireRange(object, low(axis, object), high(axis, object));
      }
      for (int arc = 2 * terms.variables; arc < simplex.arcs; arc++) {
        if (simplex.tail[arc] % 2 == axis) {
          flow.requireDifference(simplex.tail[arc] / 2, simplex.head[arc] / 2, simplex.least[arc]);
        }
      }
      if (!flow.solve(() -> false)) {
        return false;
      }
    }
    return true;
  }

  private void round(FloorLayout layout, int axis, long grid, double threshold) {
    for (int object = 0; object < floor.objects; object++) {
      double value = simplex.value[2 * object + axis];
      long centre = (long) Math.floor((grid == 1 ? value : value / grid) + threshold) * grid;
      layout.centre[axis][object] =
          Math.max(low(axis, object), Math.min(high(axis, object), centre));
    }
  }
}
