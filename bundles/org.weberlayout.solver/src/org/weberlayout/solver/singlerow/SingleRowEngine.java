package org.weberlayout.solver.singlerow;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.bound.BetweennessBound;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;
import org.weberlayout.solver.singlerow.anneal.SingleRowAnnealing;
import org.weberlayout.solver.singlerow.exact.BlockDecomposition;
import org.weberlayout.solver.singlerow.exact.SubsetSearch;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.RowIncumbent;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * {@code auto} on one line: annealing on all threads, and an exact search over subsets where time
 * and memory allow. Whatever time is left goes to annealing.
 */
public final class SingleRowEngine {
  private static final long FIRST_PACKING_STEPS = 100_000;

  /** Before a round of the exact search, annealing gets this fraction of the round's work. */
  private static final int ANNEALING_DIVISOR = 16;

  /** A round up to this long needs no other bound to show meanwhile, and no more annealing. */
  private static final long SHORT_ROUND = 6_000_000_000L;

  private static final long STEPS_PER_PAIR_BEFORE_BLOCKS = 1000;
  private static final long STEPS_BEFORE_BOUND = 100_000_000;
  private static final int BOUND_DIVISOR = 8;
  private static final int STAGE_GROWTH = 2;

  /** Below this gap, the semidefinite relaxation often turns out to be exact. */
  private static final double NEAR_GAP = 0.005;

  /** Past half of the steps, a stage that leaves more than this share of the gap is the last. */
  private static final double STALLED = 0.9;

  private static final long MOST_BOUND_STEPS = 20_000_000_000L;

  private final Shop shop;
  private final SingleRow row;
  private final Search search;
  private final RowIncumbent incumbent;
  private final WorkBudget budget;

  private SingleRowEngine(Shop shop, Search search) {
    this.shop = shop;
    this.search = search;
    row = SingleRow.of(shop);
    budget = WorkBudget.inElementarySteps(search);
    incumbent = new RowIncumbent(row, budget, Optional.of(new ShopIncumbent(shop, search, budget)));
  }

  public static void run(Shop shop, Search search) {
    new SingleRowEngine(shop, search).solve();
  }

  private void solve() {
    Optional<Order> seed = InitialOrder.of(row);
    if (seed.isEmpty()) {
      incumbent.ruleOut();
    } else if (row.objects == 0) {
      incumbent.offer(seed.get());
      incumbent.raiseBound(0);
    } else {
      search.best().ifPresent(start -> incumbent.offer(row.toOrder(shop.toArrangement(start))));
      improve(new SingleRowAnnealing(row, seed.get(), search, incumbent));
    }
  }

  private void improve(SingleRowAnnealing local) {
    local.coolOnce();
    pack(FIRST_PACKING_STEPS + (long) shop.objects * (shop.blocks + 1));
    if (!budget.mustStop() && !incumbent.isProven()) {
      incumbent.raiseBound(LowerBound.quick(shop));
    }
    boolean split = row.isSplit() && incumbent.best().isPresent();
    if (split) {
      local.improve(
          Math.min(
              STEPS_PER_PAIR_BEFORE_BLOCKS * row.objects * row.objects, incumbent.stepsLeft() / 2));
      BlockDecomposition.run(row, search, incumbent);
    }
    Optional<SubsetSearch> exact =
        split || incumbent.isOver() ? Optional.empty() : SubsetSearch.of(row, search, incumbent);
    long firstRound = exact.map(SubsetSearch::nextSteps).orElse(0L);
    boolean boundFirst = firstRound == 0 || firstRound > SHORT_ROUND;
    if (boundFirst) {
      local.improve(Math.min(STEPS_BEFORE_BOUND, incumbent.stepsLeft() / BOUND_DIVISOR));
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

  private void prove(SubsetSearch exact, SingleRowAnnealing local) {
    for (int round = 0; !incumbent.isOver() && exact.nextSteps() > 0; round++) {
      if (round == 0 || exact.nextSteps() > SHORT_ROUND || isOpen()) {
        anneal(local, exact.nextSteps() / ANNEALING_DIVISOR);
      }
      if (round == 0 && !isOpen() && !local.hasTimeToWarmUp(exact.nextSteps())) {
        break;
      }
      if (!incumbent.isOver()) {
        exact.advance();
      }
    }
    exact.release();
  }

  private void raiseBound(SingleRowAnnealing local) {
    if (incumbent.isOver()) {
      return;
    }
    long steps = Math.min(MOST_BOUND_STEPS, incumbent.stepsLeft() / BOUND_DIVISOR);
    Optional<BetweennessBound> semidefinite =
        LowerBound.suitsSemidefinite(shop) ? BetweennessBound.of(shop, steps) : Optional.empty();
    if (semidefinite.isPresent()) {
      tighten(semidefinite.get(), steps, local);
    } else {
      boundBeside(local, steps, () -> new LowerBound(shop).advance(steps, budget::mustStop));
    }
  }

  /** Stages of growing length, for the given steps, and on while they close in on a proof. */
  private void tighten(BetweennessBound relaxation, long steps, SingleRowAnnealing local) {
    long left = steps;
    double gap = 1;
    for (long stage = relaxation.fewestSteps(); !incumbent.isOver(); stage *= STAGE_GROWTH) {
      long spent = left > 0 && left < 2 * stage ? left : Math.min(stage, incumbent.stepsLeft() / 3);
      if (spent < relaxation.fewestSteps()) {
        return;
      }
      long bound = boundBeside(local, spent, () -> relaxation.advance(spent, budget::mustStop));
      double before = gap;
      gap = 1 - (double) bound / incumbent.upperBound();
      left -= spent;
      boolean nearsProof = gap < NEAR_GAP && gap < before / 2;
      if (!nearsProof && (left <= 0 || left < steps / 2 && gap > STALLED * before)) {
        return;
      }
    }
  }

  /** Computes a bound on one thread while the others anneal. */
  private long boundBeside(SingleRowAnnealing local, long steps, LongSupplier computation) {
    long[] bound = new long[1];
    local.improveBeside(steps, () -> bound[0] = computation.getAsLong());
    incumbent.raiseBound(bound[0]);
    return bound[0];
  }

  /** Annealing is the better at finding a tight packing, but cannot rule one out. */
  private void anneal(SingleRowAnnealing local, long steps) {
    local.improve(steps);
    if (isOpen()) {
      long packingSteps = Math.min(steps / 8, budget.countedStepsLeft());
      pack(packingSteps);
      budget.spend(packingSteps);
    }
  }

  /** Whether it is still to be found out if there is any placement. */
  private boolean isOpen() {
    return incumbent.best().isEmpty() && !incumbent.isOver();
  }

  private void pack(long steps) {
    if (incumbent.best().isEmpty()) {
      Packing.Outcome outcome = shop.pack(steps, search::shouldStop);
      if (outcome.bins().isPresent()) {
        incumbent.offer(row.toOrder(new Arrangement(outcome.bins().get(), shop.length)));
      } else if (outcome.isImpossible()) {
        incumbent.ruleOut();
      }
    }
  }
}
