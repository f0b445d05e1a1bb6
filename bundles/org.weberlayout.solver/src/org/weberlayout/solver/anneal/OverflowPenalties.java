package org.weberlayout.solver.anneal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Adaptive penalty weights, one for each constraint that a search may break on its way, such as a
 * block's capacity. A weight rises while its constraint is broken and falls while it is not, so the
 * search crosses infeasible states but keeps returning. An instance serves one thread.
 */
public final class OverflowPenalties {
  /** Others only read it. */
  public final double[] weight;

  private double least;
  private double greatest;

  public OverflowPenalties(int constraints) {
    weight = new double[constraints];
  }

  /** Sets every weight, and the range that it stays in. */
  public void reset(double start, double lowest, double highest) {
    Arrays.fill(weight, start);
    least = lowest;
    greatest = highest;
  }

  /** The linear penalty of a constraint; 0 unless the slack is negative. */
  public double penalty(int constraint, long slack) {
    return weight[constraint] * (-slack & (slack >> 63));
  }

  public boolean isAtLimit(int constraint) {
    return weight[constraint] >= greatest;
  }

  /** Multiplies each weight by {@code rise} if its constraint is broken, else by {@code fall}. */
  public void adapt(IntPredicate broken, double rise, double fall) {
    for (int each = 0; each < weight.length; each++) {
      double adapted = weight[each] * (broken.test(each) ? rise : fall);
      weight[each] = Math.max(least, Math.min(greatest, adapted));
    }
  }
}
