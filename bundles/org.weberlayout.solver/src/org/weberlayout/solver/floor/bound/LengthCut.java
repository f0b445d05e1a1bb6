package org.weberlayout.solver.floor.bound;

import java.util.Arrays;

/**
 * In every valid layout, the lengths of these links times their factors sum to at least so much.
 */
record LengthCut(int[] links, double[] factors, double least) {
  /** Sums factors by link, for one cut after another. */
  static final class Builder {
    private final double[] factor;
    private final int[] used;
    private int count;
    private double fixed;

    Builder(int links) {
      factor = new double[links];
      used = new int[links];
    }

    /** The amount must be above 0. */
    void add(int link, double amount) {
      if (factor[link] == 0) {
        used[count++] = link;
      }
      factor[link] += amount;
    }

    /** Adds a length that no layout exceeds, times its factor. */
    void addFixed(double amount) {
      fixed += amount;
    }

    LengthCut build(double least) {
      double[] factors = new double[count];
      for (int index = 0; index < count; index++) {
        factors[index] = factor[used[index]];
        factor[used[index]] = 0;
      }
      LengthCut cut = new LengthCut(Arrays.copyOf(used, count), factors, least - fixed);
      count = 0;
      fixed = 0;
      return cut;
    }
  }

  double sum(double[] byLink) {
    double sum = 0;
    for (int index = 0; index < links.length; index++) {
      sum += factors[index] * byLink[links[index]];
    }
    return sum;
  }
}
