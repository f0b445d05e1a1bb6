package org.weberlayout.solver.replanning.relocation;

import java.util.Arrays;

/**
 * The best coordinates of a few objects along one axis, under bounds on their differences.
 *
 * <p>The objects are numbered from 0, and the number after the last stands for the origin.
 */
final class AxisOptimum {
  /** Far below any weight, and above the noise of adding weights. */
  private static final double FLAT = 1e-6;

  final long[] at;

  private final WeightedDistance[] pulls;
  private final double[][] weight;
  private final int count;

  /** {@code least[i][j]} is the least {@code at[j] − at[i]}, closed under sums along paths. */
  private final long[][] least;

  private double cost;

  AxisOptimum(WeightedDistance[] pulls, double[][] weight, long[] from, long[] to) {
    this.pulls = pulls;
    this.weight = weight;
    count = pulls.length;
    at = new long[count + 1];
    least = new long[count + 1][count + 1];
    for (int i = 0; i < count; i++) {
      at[i] = pulls[i].median;
      least[count][i] = from[i];
      least[i][count] = -to[i];
      for (int j = 0; j < count; j++) {
        least[i][j] = i == j ? 0 : from[j] - to[i];
      }
    }
    descend();
  }

  private AxisOptimum(AxisOptimum parent) {
    pulls = parent.pulls;
    weight = parent.weight;
    count = parent.count;
    cost = parent.cost;
    at = parent.at.clone();
    least = new long[count + 1][];
    Arrays.setAll(least, row -> parent.least[row].clone());
  }

  double cost() {
    return cost;
  }

  /** The least that {@code |at[j] − at[i] − offset|} can be. */
  long leastApart(int i, int j, long offset) {
    return Math.max(0, Math.max(least[i][j] - offset, least[j][i] + offset));
  }

  boolean allows(int i, int j, long from, long to) {
    return from <= to && from + least[j][i] <= 0 && least[i][j] <= to;
  }

  /**
   * The optimum with {@code from ≤ at[j] − at[i] ≤ to} too, which it must {@link #allows allow}.
   */
  AxisOptimum restricted(int i, int j, long from, long to) {
    if (from <= least[i][j] && -to <= least[j][i]) {
      return this;
    }
    AxisOptimum child = new AxisOptimum(this);
    child.require(i, j, from);
    child.require(j, i, -to);
    if (at[j] - at[i] < from || at[j] - at[i] > to) {
      child.descend();
    }
    return child;
  }

  private void require(int i, int j, long difference) {
    if (difference > least[i][j]) {
      for (long[] row : least) {
        for (int end = 0; end <= count; end++) {
          row[end] = Math.max(row[end], row[i] + difference + least[j][end]);
        }
      }
    }
  }

  private void descend() {
    for (int i = 0; i < count; i++) {
      at[i] = Math.max(least[count][i], Math.min(-least[i][count], at[i]));
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        at[j] = Math.max(at[j], at[i] + least[i][j]);
      }
    }
    boolean gained = true;
    while (gained) {
      gained = step(1) | step(-1);
    }
    cost = 0;
    for (int i = 0; i < count; i++) {
      cost += pulls[i].at(at[i]);
      for (int j = 0; j < i; j++) {
        cost += weight[i][j] * Math.abs(at[i] - at[j]);
      }
    }
  }

  /** Shifts the set of objects that gains most, as far as its gain stays the same. */
  private boolean step(int direction) {
    double[] slope = new double[count];
    int[] pushes = new int[count];
    for (int i = 0; i < count; i++) {
      slope[i] = pulls[i].slope(at[i], direction);
      for (int j = 0; j <= count; j++) {
        pushes[i] |= room(i, j, direction) == 0 ? 1 << j : 0;
      }
    }
    int steepest = 0;
    double steepestSlope = -FLAT;
    for (int set = 1; set < 1 << count; set++) {
      double sum = slope(set, slope, pushes, direction);
      if (sum < steepestSlope) {
        steepestSlope = sum;
        steepest = set;
      }
    }
    long run = CentreRange.FAR;
    for (int rest = steepest; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      run = Math.min(run, pulls[i].straightRun(at[i], direction));
      for (int j = 0; j <= count; j++) {
        if ((steepest >> j & 1) == 0) {
          long ahead = (at[j] - at[i]) * direction;
          boolean passes = j < count && ahead > 0 && weight[i][j] > 0;
          run = Math.min(run, Math.min(room(i, j, direction), passes ? ahead : run));
        }
      }
    }
    for (int rest = steepest; rest != 0; rest &= rest - 1) {
      at[Integer.numberOfTrailingZeros(rest)] += run * direction;
    }
    return steepest != 0;
  }

  /** 0 for a set that would push an object outside it. */
  private double slope(int set, double[] own, int[] pushes, int direction) {
    double sum = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if ((pushes[i] & ~set) != 0) {
        return 0;
      }
      sum += own[i];
      for (int j = 0; j < count; j++) {
        if ((set >> j & 1) == 0) {
          sum += (at[i] - at[j]) * direction >= 0 ? weight[i][j] : -weight[i][j];
        }
      }
    }
    return sum;
  }

  /** How far i can go in the direction while j stays. */
  private long room(int i, int j, int direction) {
    return direction > 0 ? at[j] - at[i] - least[i][j] : at[i] - at[j] - least[j][i];
  }
}
