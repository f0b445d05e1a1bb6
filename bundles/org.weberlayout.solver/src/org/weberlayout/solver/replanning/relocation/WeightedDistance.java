package org.weberlayout.solver.replanning.relocation;

import java.util.Arrays;

/**
 * The sum of weighted distances to fixed coordinates along one axis: convex and piecewise linear.
 */
final class WeightedDistance {
  /** Where it is least. */
  final long median;

  private final long[] coordinates;
  private final double[] weights;
  private final int count;

  /**
   * The first {@code count} entries count; without any, the least is taken to lie at {@code home}.
   */
  WeightedDistance(long[] coordinates, double[] weights, int count, long home) {
    this.coordinates = coordinates;
    this.weights = weights;
    this.count = count;
    long[] sorted = Arrays.copyOf(coordinates, count);
    Arrays.sort(sorted);
    int low = 0;
    for (int high = count - 1; low < high; ) {
      int middle = (low + high) / 2;
      if (slope(sorted[middle], 1) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    median = count == 0 ? home : sorted[low];
  }

  double at(long position) {
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += weights[index] * Math.abs(position - coordinates[index]);
    }
    return sum;
  }

  double leastWithin(long from, long to) {
    return at(Math.max(from, Math.min(to, median)));
  }

  /** The change for a unit step in the direction, 1 or −1. */
  double slope(long position, int direction) {
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += (position - coordinates[index]) * direction >= 0 ? weights[index] : -weights[index];
    }
    return sum;
  }

  /** How far the slope stays the same in the direction. */
  long straightRun(long position, int direction) {
    long run = CentreRange.FAR;
    for (int index = 0; index < count; index++) {
      long ahead = (coordinates[index] - position) * direction;
      run = ahead > 0 ? Math.min(run, ahead) : run;
    }
    return run;
  }
}
