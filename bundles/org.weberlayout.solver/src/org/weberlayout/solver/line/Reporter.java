package org.weberlayout.solver.line;

import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.solver.line.row.Budget;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Lineup;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/** Tells the search what the ledger learns, in the problem's own numbers. */
record Reporter(Shop shop, Search search, Budget budget) implements Ledger.Listener {
  /** The exact check of the last placement may run so far past the time limit. */
  private static final long TOLERATED_NANOS = 100_000_000;

  @Override
  public void improved(Lineup lineup) {
    long started = System.nanoTime();
    search.offer(shop.toPlacement(lineup.toArrangement()));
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
