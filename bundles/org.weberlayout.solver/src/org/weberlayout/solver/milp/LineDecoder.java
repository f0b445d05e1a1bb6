package org.weberlayout.solver.milp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.weberlayout.solver.milp.model.LineModel;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;

/** Takes only blocks and orders from the model, and works out the centres exactly. */
final class LineDecoder implements SolutionDecoder {
  /** How much a bound may have gained on its way through a double. */
  private static final double ROUNDING = 1e-14;

  private final Shop shop;
  private final LineModel model;
  private final Search search;
  private final PaddedShop padded;
  private final OptimalCentres centres;

  /** Some optimum costs a whole number of these, and what no placement changes. */
  private final BigDecimal step;

  private long record = Long.MAX_VALUE;

  LineDecoder(Shop shop, LineModel model, Search search) {
    this.shop = shop;
    this.model = model;
    this.search = search;
    padded = new PaddedShop(shop);
    centres = new OptimalCentres(padded);
    step = shop.toCost(1).subtract(shop.toCost(0));
  }

  @Override
  public void round(double[] values) {
    arrange(model.blocks(values), model.centres(values));
  }

  @Override
  public double complete(double[] values) {
    return arrange(model.blocks(values), model.ranks(values));
  }

  @Override
  public double cutoff() {
    if (record == Long.MAX_VALUE) {
      return BranchAndBound.justBelowCost(search);
    }
    double cost = shop.toCost(record).doubleValue();
    return Math.min(cost - 0.99 * step.doubleValue(), BranchAndBound.justBelowCost(search));
  }

  /** Reports the next cost that an optimum can have. */
  void raiseBound(double bound) {
    BigDecimal moving = BigDecimal.valueOf(bound * (1 - ROUNDING)).subtract(shop.toCost(0));
    BigDecimal steps =
        moving.divide(step, MathContext.DECIMAL128).setScale(0, RoundingMode.CEILING);
    search.raiseBound(shop.toCost(steps.max(BigDecimal.ZERO).longValueExact()));
  }

  /** Fills the blocks in the order of the keys; returns the cost, infinite if one overflows. */
  double arrange(int[] blockOf, double[] key) {
    BlockOrders rows = centres.rows();
    rows.clear();
    for (int object : Indices.ascending(key)) {
      if (rows.slack[blockOf[object]] < padded.size[object]) {
        return Double.POSITIVE_INFINITY;
      }
      rows.insert(object, rows.end(blockOf[object]));
    }
    boolean settled = centres.settle(search::shouldStop);
    long cost = rows.cost();
    if (cost < record) {
      record = cost;
      search.offer(shop.toPlacement(rows.toCosted().arrangement()));
    }
    return settled ? shop.toCost(cost).doubleValue() : 0;
  }
}
