package org.weberlayout.solver.floor.model;

import java.util.Optional;
import org.weberlayout.solver.search.MinHeap;

/**
 * A layout that keeps every rule and is never changed, with its cost.
 *
 * @param rank sorts as the cost does; where the floor has a whole optimum, it is the exact cost
 */
public record ValidLayout(FloorLayout layout, double cost, long rank) {
  /** Where costs are not whole, the part of one that is not worth searching for. */
  private static final double TOLERANCE = 2e-7;

  /** Takes a copy of the layout. */
  public static ValidLayout of(Floor floor, FloorLayout layout) {
    if (floor.hasWholeOptimum) {
      long total = floor.links.wholeTotal(layout);
      return new ValidLayout(layout.copy(), total, total);
    }
    double cost = floor.links.cost(layout);
    return new ValidLayout(layout.copy(), cost, MinHeap.keyOf(cost));
  }

  /** A lower bound from here on rules out a layout that beats the best. */
  public static double cutoff(Floor floor, Optional<ValidLayout> best) {
    if (best.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = best.get().cost;
    return floor.hasWholeOptimum ? cost - 0.99 : cost * (1 - TOLERANCE);
  }

  public boolean beats(Optional<ValidLayout> other) {
    return other.isEmpty() || rank < other.get().rank;
  }

  /** This one, unless the other is at least as good. */
  public Optional<ValidLayout> orBetter(Optional<ValidLayout> other) {
    return beats(other) ? Optional.of(this) : other;
  }
}
