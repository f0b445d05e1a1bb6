package org.weberlayout.solver.bound;

/** Sums over a table of weights. */
final class WeightSums {
  private WeightSums() {}

  /** Of the entries above 0. */
  static long count(long[][] weights) {
    long count = 0;
    for (long[] row : weights) {
      for (long weight : row) {
        count += Long.signum(weight);
      }
    }
    return count;
  }
}
