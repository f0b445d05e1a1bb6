package org.weberlayout.solver.search;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.model.Placement;

/**
 * The best solution and the bound of an engine that computes in whole numbers. It passes them on to
 * the search, but seldom enough that their exact evaluation takes little of the time.
 *
 * @param <S> a valid solution, which is never changed
 */
public abstract class Incumbent<S> {
  /** Reports to the search take at most one part in this many of the time. */
  private static final int REPORT_SPACING = 8;

  /** The evaluation of the last report may run so far past the time limit. */
  private static final long TOLERATED_OVERRUN_NANOS = 100_000_000;

  public final WorkBudget budget;

  private final Search search;
  private Optional<S> best;
  private long bound = -1;
  private boolean exhausted;
  private long reportedCost = Long.MAX_VALUE;
  private long nextReport = System.nanoTime();

  protected Incumbent(Search search, WorkBudget budget, Optional<S> start) {
    this.search = search;
    this.budget = budget;
    best = start;
  }

  protected abstract long costOf(S solution);

  protected abstract Placement toPlacement(S solution);

  /** A bound in the problem's own numbers. */
  protected abstract BigDecimal toCost(long cost);

  /** The reason to give once there is proven to be no solution. */
  protected abstract String whyInfeasible();

  public Optional<S> best() {
    return best;
  }

  /** The cost to beat; the largest number while there is no solution. */
  public long cost() {
    return best.isPresent() ? costOf(best.get()) : Long.MAX_VALUE;
  }

  public boolean isOver() {
    return exhausted || budget.isSpent();
  }

  /** Books the steps, and catches up on a report that was not due when its solution came. */
  public void spend(long steps) {
    best.ifPresent(this::preview);
    budget.spend(steps);
  }

  /** For the engine's own thread, between rounds. */
  public void offer(S solution) {
    if (costOf(solution) < cost()) {
      best = Optional.of(solution);
      exhausted |= cost() <= bound;
      if (budget.isCounted() || cost() <= bound) {
        report(solution);
      } else {
        preview(solution);
      }
    }
  }

  /** For any thread: shows the user a solution in the middle of a round, if one is due. */
  public void preview(S solution) {
    if (!budget.isCounted() && isReportDue(solution)) {
      report(solution);
    }
  }

  /** For any thread: see {@link Search#countRun}. The cost is the largest number if it failed. */
  public void countRun(long cost) {
    search.countRun(cost == Long.MAX_VALUE ? Optional.empty() : Optional.of(toCost(cost)));
  }

  public void raiseBound(long lower) {
    if (lower > bound) {
      bound = lower;
      search.raiseBound(toCost(lower));
      exhausted |= lower >= cost();
    }
  }

  /** States that no solution is better than the best, or that there is none at all. */
  public void exhausted() {
    exhausted = true;
    if (best.isPresent()) {
      flush();
      raiseBound(cost());
    } else {
      search.proveInfeasible(whyInfeasible());
    }
  }

  /** Makes sure that the search has the best solution. */
  public void flush() {
    best.ifPresent(this::report);
  }

  private synchronized boolean isReportDue(S solution) {
    return costOf(solution) < reportedCost && System.nanoTime() - nextReport >= 0;
  }

  private synchronized void report(S solution) {
    if (costOf(solution) < reportedCost) {
      long start = System.nanoTime();
      // The first report runs in cold code, and says little about the time of the next.
      int spacing = reportedCost == Long.MAX_VALUE ? 1 : REPORT_SPACING;
      reportedCost = costOf(solution);
      search.offer(toPlacement(solution));
      long took = System.nanoTime() - start;
      nextReport = start + took * spacing;
      budget.reserve(Math.max(0, took - TOLERATED_OVERRUN_NANOS));
    }
  }
}
