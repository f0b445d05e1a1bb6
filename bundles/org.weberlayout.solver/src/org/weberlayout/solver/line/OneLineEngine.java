package org.weberlayout.solver.line;

import java.util.Optional;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.line.anneal.LocalSearch;
import org.weberlayout.solver.line.exact.SubsetSearch;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/**
 * {@code auto} on one line: a packing at once, annealing on all threads, and then an exact search
 * over subsets where time and memory allow, or else a bound and more annealing.
 */
public final class OneLineEngine {
  private static final long FIRST_PACKING_STEPS = 100_000;

  /** Annealing gets this fraction of the work that the exact search will take, before it. */
  private static final int ANNEALING_DIVISOR = 12;

  /** An exact search shorter than this needs no other bound to show meanwhile. */
  private static final long SHORT_ROUND = 3_000_000_000L;

  private static final long FIRST_RESULT_STEPS = 100_000_000;
  private static final int BOUND_DIVISOR = 12;
  private static final long MOST_BOUND_STEPS = 20_000_000_000L;

  private final Shop shop;
  private final Row row;
  private final Search search;
  private final Ledger ledger;
  private boolean hasAnnealed;

  private OneLineEngine(Shop shop, Search search) {
    this.shop = shop;
    this.search = search;
    row = new Row(shop);
    ledger = new Ledger(shop, row, search);
  }

  /** Any shop with one line, wherever its anchors lie. */
  public static boolean suits(Shop shop) {
    return shop.lines == 1;
  }

  public static void run(Shop shop, Search search) {
    new OneLineEngine(shop, search).solve();
  }

  private void solve() {
    if (row.objects == 0) {
      ledger.offer(new Order(new int[0], new int[0]));
      ledger.raiseBound(0);
      return;
    }
    Optional<Order> seed = Seed.of(shop, row);
    if (seed.isEmpty()) {
      proveInfeasible();
      return;
    }
    search.best().ifPresent(start -> ledger.offer(row.toOrder(shop.toArrangement(start))));
    pack(FIRST_PACKING_STEPS + (long) shop.objects * (shop.blocks + 1));
    if (search.shouldStop()) {
      return;
    }
    ledger.raiseBound(LowerBound.quick(shop));
    LocalSearch local =
        new LocalSearch(row, seed.get(), search, ledger, search.options().threads());
    Optional<SubsetSearch> exact = SubsetSearch.of(row, search, ledger);
    exact.ifPresent(proof -> prove(proof, local, SHORT_ROUND));
    local.improve(Math.min(FIRST_RESULT_STEPS, ledger.stepsLeft() / BOUND_DIVISOR));
    raiseBound(local);
    exact.ifPresent(proof -> prove(proof, local, Long.MAX_VALUE));
    for (long steps = FIRST_PACKING_STEPS;
        ledger.best().isEmpty() && !ledger.isOver();
        steps += steps / 2) {
      pack(Math.min(steps, ledger.iterationStepsLeft()));
      ledger.spend(steps);
      local.improve(8 * steps);
    }
    local.improve(Long.MAX_VALUE);
  }

  /** Alternates annealing with rounds of the exact search, while those are no longer than this. */
  private void prove(SubsetSearch exact, LocalSearch local, long longestRound) {
    long steps = exact.nextSteps();
    while (steps > 0 && steps <= longestRound && !ledger.isOver()) {
      if (!hasAnnealed || steps > SHORT_ROUND) {
        local.improve(steps / ANNEALING_DIVISOR);
        hasAnnealed = true;
      }
      if (!ledger.isOver()) {
        exact.advance();
      }
      steps = exact.nextSteps();
    }
  }

  private void raiseBound(LocalSearch local) {
    if (!ledger.isOver()) {
      long steps = Math.min(MOST_BOUND_STEPS, ledger.stepsLeft() / BOUND_DIVISOR);
      long[] bound = new long[1];
      local.improveBeside(
          steps, () -> bound[0] = LowerBound.strong(shop, steps, search::shouldStop));
      ledger.raiseBound(bound[0]);
    }
  }

  private void pack(long steps) {
    if (ledger.best().isEmpty()) {
      Packing.Outcome outcome = shop.packing().search(steps, search::shouldStop);
      outcome
          .bins()
          .ifPresent(bins -> ledger.offer(row.toOrder(new Arrangement(bins, shop.length))));
      if (outcome.isImpossible()) {
        proveInfeasible();
      }
    }
  }

  private void proveInfeasible() {
    search.proveInfeasible(Feasibility.doesNotPack(search.problem()));
  }
}
