package org.weberlayout.solver.singlerow.model;

import java.util.Optional;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.ShopIncumbent;

/** The best solution and the bound for a row. Only the engine's own thread changes them. */
public final class RowIncumbent {
  /** Above any cost in a shop. */
  private static final long NO_COST = (1L << 60) + 1;

  public final WorkBudget budget;

  private final OrderState state;
  private final Optional<ShopIncumbent> whole;
  private Optional<CostedOrder> best = Optional.empty();
  private long previewed = NO_COST;
  private long bound;

  /** It passes its progress on to the incumbent of the shop, unless the row is just one block. */
  public RowIncumbent(SingleRow row, WorkBudget budget, Optional<ShopIncumbent> whole) {
    this.budget = budget;
    this.whole = whole;
    state = new OrderState(row);
  }

  public Optional<CostedOrder> best() {
    return best;
  }

  /** Only costs below this are of interest. */
  public long upperBound() {
    return best.isPresent() ? best.get().cost() : NO_COST;
  }

  public void offer(CostedOrder solution) {
    if (solution.cost() < upperBound()) {
      offer(solution.order());
    }
  }

  /** Takes time quadratic in the objects. No block may overflow. */
  public synchronized void offer(Order order) {
    state.load(order);
    if (state.cost() < upperBound()) {
      best = Optional.of(new CostedOrder(order, state.cost()));
      whole.ifPresent(
          shop -> {
            shop.offer(new CostedArrangement(state.toArrangement(), state.cost()));
            shop.flush();
          });
    }
  }

  /** For any thread: see {@link ShopIncumbent#preview}. */
  public synchronized void preview(CostedOrder solution) {
    if (whole.isPresent() && solution.cost() < Math.min(previewed, upperBound())) {
      previewed = solution.cost();
      state.load(solution.order());
      whole.get().preview(new CostedArrangement(state.toArrangement(), state.cost()));
    }
  }

  /** See {@link ShopIncumbent#countRun}. */
  public void countRun(long cost) {
    whole.ifPresent(shop -> shop.countRun(cost));
  }

  /** A bound that reaches the upper bound with no solution known says that there is none. */
  public void raiseBound(long lower) {
    bound = Math.max(bound, lower);
    whole.ifPresent(bound >= NO_COST ? ShopIncumbent::exhausted : shop -> shop.raiseBound(bound));
  }

  public long bound() {
    return bound;
  }

  public void ruleOut() {
    raiseBound(NO_COST);
  }

  /** The steps left to all threads together; an estimate unless the iterations are limited. */
  public long stepsLeft() {
    int cores = Math.min(budget.mostThreads(), Runtime.getRuntime().availableProcessors());
    return budget.isCounted()
        ? budget.countedStepsLeft()
        : (long) ((double) budget.remainingNanos() * cores);
  }

  public boolean isProven() {
    return bound >= upperBound();
  }

  public boolean isOver() {
    return isProven() || budget.isSpent();
  }
}
