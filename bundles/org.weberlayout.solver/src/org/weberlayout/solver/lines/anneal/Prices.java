package org.weberlayout.solver.lines.anneal;

import java.util.Arrays;

/**
 * What each block charges for a unit of overflow. A price rises while its block is too full and
 * sinks while it is not, so the search passes through layouts that do not fit but keeps returning.
 */
final class Prices {
  private static final double RISE = 1.1;
  private static final double RANGE = 1e12;

  private final Draft draft;
  private final double[] price;
  private final double fall;
  private double usual;
  private boolean allowsOverflow;

  Prices(Draft draft) {
    this.draft = draft;
    price = new double[draft.floor.blocks];
    fall = Math.pow(RISE, -Math.min(0.3, 2 / price.length));
  }

  void restart(double start, boolean overflow) {
    usual = start;
    allowsOverflow = overflow;
    Arrays.fill(price, start);
  }

  boolean allowsOverflow() {
    return allowsOverflow;
  }

  double change(int block, long growth) {
    return price[block] * (draft.overflow(block, growth) - draft.overflow(block, 0));
  }

  /** While {@code closing}, no price sinks. */
  void adapt(boolean closing) {
    for (int block = 0; block < price.length; block++) {
      if (draft.overflow(block, 0) > 0) {
        price[block] = Math.min(usual * RANGE, price[block] * RISE);
      } else if (!closing) {
        price[block] = Math.max(usual / 16, price[block] * fall);
      }
    }
  }
}
