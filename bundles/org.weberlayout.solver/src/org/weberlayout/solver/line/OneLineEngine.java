package org.weberlayout.solver.line;

import java.util.Optional;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.line.anneal.LocalSearch;
import org.weberlayout.solver.line.exact.BlockByBlock;
import org.weberlayout.solver.line.exact.SubsetSearch;
import org.weberlayout.solver.line.row.Budget;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/**
 * {@code auto} on one line: annealing on all threads, and an exact search over subsets where time
 * and memory allow. Whatever time is left goes to annealing.
 */
public final class OneLineEngine {
  private static final long FIRST_PACKING_STEPS = 100_000;

  /** Before a round of the exact search, annealing gets this fraction of the round's work. */
  private static final int ANNEALING_DIVISOR = 16;

  /** A round up to this long needs no other bound to show meanwhile, and no more annealing. */
  private static final long SHORT_ROUND = 6_000_000_000L;

  private static final long STEPS_PER_PAIR_BEFORE_BLOCKS = 1000;
  private static final long STEPS_BEFORE_BOUND = 100_000_000;
  private static final int BOUND_DIVISOR = 12;
  private static final long MOST_BOUND_STEPS = 20_000_000_000L;

  private final Shop shop;
  private final Row row;
  private final Search search;
  private final Ledger ledger;
  private final Budget budget;

  private OneLineEngine(Shop shop, Search search) {
    this.shop = shop;
    this.search = search;
    row = Row.of(shop);
    budget = new Budget(search);
    ledger = new Ledger(row, budget, new Reporter(shop, search, budget));
  }

  /** Any shop with one line, wherever its anchors lie. */
  public static boolean suits(Shop shop) {
    return shop.lines == 1;
  }

  public static void run(Shop shop, Search search) {
    new OneLineEngine(shop, search).solve();
  }

  private void solve() {
    Optional<Order> seed = Seed.of(row);
    if (seed.isEmpty()) {
      ledger.ruleOut();
    } else if (row.objects == 0) {
      ledger.offer(seed.get());
      ledger.raiseBound(0);
    } else {
      search.best().ifPresent(start -> ledger.offer(row.toOrder(shop.toArrangement(start))));
      improve(new LocalSearch(row, seed.get(), search, ledger));
    }
  }

  private void improve(LocalSearch local) {
    local.coolOnce();
    pack(FIRST_PACKING_STEPS + (long) shop.objects * (shop.blocks + 1));
    if (!budget.isOutOfTime() && !ledger.isProven()) {
      ledger.raiseBound(LowerBound.quick(shop));
    }
    boolean split = row.isSplit() && ledger.best().isPresent();
    if (split) {
      local.improve(
          Math.min(
              STEPS_PER_PAIR_BEFORE_BLOCKS * row.objects * row.objects, budget.stepsLeft() / 2));
      BlockByBlock.run(row, search, ledger);
    }
    Optional<SubsetSearch> exact =
        split || ledger.isOver() ? Optional.empty() : SubsetSearch.of(row, search, ledger);
    long firstRound = exact.map(SubsetSearch::nextSteps).orElse(0L);
    boolean boundFirst = firstRound == 0 || firstRound > SHORT_ROUND;
    if (boundFirst) {
      local.improve(Math.min(STEPS_BEFORE_BOUND, budget.stepsLeft() / BOUND_DIVISOR));
      raiseBound(local);
    }
    exact.ifPresent(proof -> prove(proof, local));
    if (!boundFirst) {
      raiseBound(local);
    }
    for (long steps = FIRST_PACKING_STEPS; isOpen(); steps += steps / 2) {
      anneal(local, steps);
    }
    local.finish();
  }

  private void prove(SubsetSearch exact, LocalSearch local) {
    for (int round = 0; !ledger.isOver() && exact.nextSteps() > 0; round++) {
      if (round == 0 || exact.nextSteps() > SHORT_ROUND || isOpen()) {
        anneal(local, exact.nextSteps() / ANNEALING_DIVISOR);
      }
      if (round == 0 && !isOpen() && !local.hasTimeToWarmUp(exact.nextSteps())) {
        break;
      }
      if (!ledger.isOver()) {
        exact.advance();
      }
    }
    exact.release();
  }

  private void raiseBound(LocalSearch local) {
    if (!ledger.isOver()) {
      long steps = Math.min(MOST_BOUND_STEPS, budget.stepsLeft() / BOUND_DIVISOR);
      long[] bound = new long[1];
      local.improveBeside(
          steps, () -> bound[0] = LowerBound.strong(shop, steps, budget::isOutOfTime));
      ledger.raiseBound(bound[0]);
    }
  }

  /** Annealing is the better at finding a tight packing, but cannot rule one out. */
  private void anneal(LocalSearch local, long steps) {
    local.improve(steps);
    if (isOpen()) {
      long packingSteps = Math.min(steps / 8, budget.iterationStepsLeft());
      pack(packingSteps);
      budget.spend(packingSteps);
    }
  }

  /** Whether it is still to be found out if there is any placement. */
  private boolean isOpen() {
    return ledger.best().isEmpty() && !ledger.isOver();
  }

  private void pack(long steps) {
    if (ledger.best().isEmpty()) {
      Packing.Outcome outcome = shop.pack(steps, search::shouldStop);
      if (outcome.bins().isPresent()) {
        ledger.offer(row.toOrder(new Arrangement(outcome.bins().get(), shop.length)));
      } else if (outcome.isImpossible()) {
        ledger.ruleOut();
      }
    }
  }
}
