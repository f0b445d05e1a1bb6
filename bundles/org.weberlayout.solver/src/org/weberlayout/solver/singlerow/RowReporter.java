package org.weberlayout.solver.singlerow;

import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.RowIncumbent;

/** Tells the search what the ledger learns, in the problem's own numbers. */
record RowReporter(Shop shop, Search search, WorkBudget budget) implements RowIncumbent.Listener {
  /** The exact check of the last placement may run so far past the time limit. */
  private static final long TOLERATED_NANOS = 100_000_000;

  @Override
  public void improved(OrderState state) {
    long started = System.nanoTime();
    search.offer(shop.toPlacement(state.toArrangement()));
    budget.reserve(Math.max(0, System.nanoTime() - started - TOLERATED_NANOS));
  }

  @Override
  public void bounded(long bound) {
    search.raiseBound(shop.toCost(bound));
  }

  @Override
  public void ruledOut() {
    search.proveInfeasible(Feasibility.doesNotPack(search.problem()));
  }
}
