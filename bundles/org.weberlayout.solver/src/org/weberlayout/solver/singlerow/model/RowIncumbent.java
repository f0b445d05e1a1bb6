package org.weberlayout.solver.singlerow.model;

import java.util.Optional;
import org.weberlayout.solver.search.WorkBudget;

/** The best solution and the bound for a row. Only the engine's own thread calls it. */
public final class RowIncumbent {
  /** Hears of all progress. */
  public interface Listener {
    Listener NONE = new Listener() {};

    /** The lineup is the best so far, with its best centres. */
    default void improved(OrderState state) {}

    default void bounded(long bound) {}

    default void ruledOut() {}
  }

  /** Above any cost in a shop. */
  private static final long NO_COST = (1L << 60) + 1;

  public final WorkBudget budget;

  private final OrderState state;
  private final Listener listener;
  private Optional<CostedOrder> best = Optional.empty();
  private long bound;

  public RowIncumbent(SingleRow row, WorkBudget budget, Listener listener) {
    this.budget = budget;
    this.listener = listener;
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
  public void offer(Order order) {
    state.load(order);
    if (state.cost() < upperBound()) {
      best = Optional.of(new CostedOrder(order, state.cost()));
      listener.improved(state);
    }
  }

  /** A bound that reaches the upper bound with no solution known says that there is none. */
  public void raiseBound(long lower) {
    bound = Math.max(bound, lower);
    if (bound >= NO_COST) {
      listener.ruledOut();
    } else {
      listener.bounded(bound);
    }
  }

  public void ruleOut() {
    raiseBound(NO_COST);
  }

  public boolean isProven() {
    return bound >= upperBound();
  }

  public boolean isOver() {
    return isProven() || budget.isSpent();
  }
}
