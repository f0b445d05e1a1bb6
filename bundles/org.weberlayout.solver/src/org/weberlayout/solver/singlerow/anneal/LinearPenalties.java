package org.weberlayout.solver.singlerow.anneal;

import java.util.Arrays;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** What a unit of overflow costs in each block. It rises while the block overflows, else falls. */
final class LinearPenalties {
  private static final double RISE = 0.03;
  private static final double RANGE = 100;

  private final double[] price;
  private final double usual;

  LinearPenalties(SingleRow row) {
    usual = (row.totalWeight() + 1) / 2.0;
    price = new double[row.blocks];
    reset();
  }

  void reset() {
    Arrays.fill(price, usual);
  }

  double penalty(int block, long slack) {
    return price[block] * (-slack & (slack >> 63));
  }

  /** Prices settle where about {@code leniency} blocks overflow at a time. */
  void adapt(OrderState state, double leniency) {
    double fall = RISE * leniency / (price.length + 2);
    for (int block = 0; block < price.length; block++) {
      if (state.slack[block] < 0 && price[block] >= usual * RANGE) {
        // A block that overflows at any price must at least outbid the others.
        fall = RISE;
      }
    }
    for (int block = 0; block < price.length; block++) {
      price[block] =
          state.slack[block] < 0
              ? Math.min(usual * RANGE, price[block] * (1 + RISE))
              : Math.max(usual / RANGE / RANGE, price[block] * (1 - fall));
    }
  }
}
