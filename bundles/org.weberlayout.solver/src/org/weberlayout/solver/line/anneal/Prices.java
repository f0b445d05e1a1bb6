package org.weberlayout.solver.line.anneal;

import java.util.Arrays;
import org.weberlayout.solver.line.row.Lineup;
import org.weberlayout.solver.line.row.Row;

/** What a unit of overflow costs in each block. It rises while the block overflows, else falls. */
final class Prices {
  private static final double RISE = 0.02;
  private static final double OVERFLOWING_BLOCKS = 1;
  private static final double RANGE = 1e4;

  private final double[] price;
  private final double usual;
  private final double fall;

  Prices(Row row) {
    usual = (row.totalWeight() + 1) / 2.0;
    price = new double[row.blocks];
    fall = RISE * OVERFLOWING_BLOCKS / (row.blocks + 2);
    reset();
  }

  void reset() {
    Arrays.fill(price, usual);
  }

  double penalty(int block, long slack) {
    return price[block] * (-slack & (slack >> 63));
  }

  /** At a {@code leniency} of 0 no price falls. */
  void adapt(Lineup lineup, double leniency) {
    for (int block = 0; block < price.length; block++) {
      price[block] =
          lineup.slack[block] < 0
              ? Math.min(usual * RANGE, price[block] * (1 + RISE))
              : Math.max(usual / RANGE, price[block] * (1 - fall * leniency));
    }
  }
}
