package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;

/**
 * What each block charges for overflow. A price rises while its block is too full and sinks while
 * it is not, so the search passes through layouts that do not fit but keeps returning.
 */
final class QuadraticPenalties {
  private static final double RISE = 1.1;

  /** The prices settle where about this many blocks are too full at a time. */
  private static final double OVERFULL_BLOCKS = 1.2;

  private static final double MOST_OVERFULL_SHARE = 0.3;
  private static final double LEAST_FACTOR = 1.0 / 16;
  private static final double GREATEST_FACTOR = 1e12;

  private final ArrangementState state;
  private final double[] price;
  private final double fall;

  /** The price of a unit grows with the overflow, or a block would fill without limit. */
  private final double steepness;

  private double usual;
  private boolean allowsOverflow;

  QuadraticPenalties(ArrangementState state) {
    this.state = state;
    price = new double[state.padded.blocks];
    fall = StrictMath.pow(RISE, -Math.min(MOST_OVERFULL_SHARE, OVERFULL_BLOCKS / price.length));
    steepness = 1 / state.padded.meanSize();
  }

  void restart(double start, boolean overflow) {
    usual = start;
    allowsOverflow = overflow;
    Arrays.fill(price, start);
  }

  void forbidOverflow() {
    allowsOverflow = false;
  }

  boolean allowsOverflow() {
    return allowsOverflow;
  }

  double change(int block, long growth) {
    long before = state.overflow(block, 0);
    long after = state.overflow(block, growth);
    return price[block] * (after - before) * (1 + steepness * (after + before));
  }

  /** For all present overflow. */
  double total() {
    double total = 0;
    for (int block = 0; state.overfullBlocks > 0 && block < price.length; block++) {
      total -= change(block, -state.overflow(block, 0));
    }
    return total;
  }

  /** While {@code closing}, no price sinks. */
  void adapt(boolean closing) {
    for (int block = 0; block < price.length; block++) {
      if (state.overflow(block, 0) > 0) {
        price[block] = Math.min(usual * GREATEST_FACTOR, price[block] * RISE);
      } else if (!closing) {
        price[block] = Math.max(usual * LEAST_FACTOR, price[block] * fall);
      }
    }
  }
}
