package org.weberlayout.solver.line.row;

import java.util.Optional;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/**
 * The best solution, the bound and the work done, in the row's own numbers. Only the engine's own
 * thread changes it, between parallel rounds, so that a run with an iteration limit repeats.
 *
 * <p>Work is counted in steps of roughly a nanosecond. An iteration is a thousand of them.
 */
public final class Ledger {
  private static final int STEPS_PER_ITERATION = 1000;

  /** Above any cost in a {@link Shop}. */
  private static final long NO_COST = (1L << 60) + 1;

  /** A check of a solution may run so far past the time limit. */
  private static final long TOLERATED_NANOS = 100_000_000;

  private final Shop shop;
  private final Row row;
  private final Search search;
  private final long stepLimit;
  private Optional<Solution> best = Optional.empty();
  private long bound;
  private long spent;

  /** How long before the time limit the last solution must be offered. */
  private long reservedNanos;

  public Ledger(Shop shop, Row row, Search search) {
    this.shop = shop;
    this.row = row;
    this.search = search;
    long iterations = search.options().iterations().orElse(Long.MAX_VALUE);
    stepLimit = Math.min(iterations, Long.MAX_VALUE / STEPS_PER_ITERATION) * STEPS_PER_ITERATION;
  }

  public Optional<Solution> best() {
    return best;
  }

  /** Only costs below this are of interest. */
  public long ceiling() {
    return best.isPresent() ? best.get().cost() : NO_COST;
  }

  public void offer(Solution solution) {
    if (solution.cost() < ceiling()) {
      offer(solution.order());
    }
  }

  /** Takes time quadratic in the objects. No block may overflow. */
  public void offer(Order order) {
    long started = System.nanoTime();
    Arrangement arrangement = row.toArrangement(order);
    long cost = shop.cost(arrangement);
    if (cost < ceiling()) {
      best = Optional.of(new Solution(order, cost));
      search.offer(shop.toPlacement(arrangement));
      reservedNanos = Math.max(0, System.nanoTime() - started - TOLERATED_NANOS);
    }
  }

  /** A bound that reaches the ceiling with no solution known says that there is none. */
  public void raiseBound(long lower) {
    bound = Math.max(bound, lower);
    if (bound >= NO_COST) {
      proveInfeasible();
    } else {
      search.raiseBound(shop.toCost(bound));
    }
  }

  public void proveInfeasible() {
    search.proveInfeasible(Feasibility.doesNotPack(search.problem()));
  }

  public void spend(long steps) {
    search.addIterations((spent + steps) / STEPS_PER_ITERATION - spent / STEPS_PER_ITERATION);
    spent += steps;
  }

  /** Whether no decision may depend on the clock. */
  public boolean mustRepeat() {
    return search.options().iterations().isPresent();
  }

  /** Under the iteration limit alone. */
  public long iterationStepsLeft() {
    return Math.max(0, stepLimit - spent);
  }

  /** For all threads together; an estimate unless the iterations are limited. */
  public long stepsLeft() {
    int cores = Math.min(search.options().threads(), Runtime.getRuntime().availableProcessors());
    return mustRepeat() ? iterationStepsLeft() : (long) ((double) nanosLeft() * cores);
  }

  public long nanosLeft() {
    return search.remainingNanos() - reservedNanos;
  }

  /** Also once the search is cancelled or settled. Any thread may ask. */
  public boolean isOutOfTime() {
    return search.shouldStop() || reservedNanos > 0 && nanosLeft() <= 0;
  }

  public boolean isOver() {
    return bound >= ceiling() || spent >= stepLimit || isOutOfTime();
  }
}
