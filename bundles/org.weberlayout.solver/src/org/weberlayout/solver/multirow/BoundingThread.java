package org.weberlayout.solver.multirow;

import java.util.function.IntConsumer;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

/** Raises a {@link LowerBound} stage by stage on one thread, while the others go on searching. */
final class BoundingThread {
  /** With less time than this to spare, a good layout is more urgent than one more stage. */
  private static final long FEWEST_STEPS = 200_000_000;

  private final Shop shop;
  private final Search search;
  private final ShopIncumbent incumbent;
  private final WorkBudget budget;

  /** Set up by the first stage, so that a quick proof does without it. */
  private LowerBound bound;

  private long longestStage;
  private long reached;

  BoundingThread(Shop shop, ShopIncumbent incumbent, Search search) {
    this.shop = shop;
    this.incumbent = incumbent;
    this.search = search;
    budget = incumbent.budget;
  }

  /** The steps of a stage, up to these, that would gain much on those so far; or else 0. */
  long missingSteps(long most) {
    if (most < FEWEST_STEPS || budget.mustStop() || longestStage >= bound().usualSteps()) {
      return 0;
    }
    boolean gains = most >= bound.usualSteps() || most > 2 * longestStage;
    return gains && most >= bound.fewestSteps() ? Math.min(most, bound.usualSteps()) : 0;
  }

  /** Gives the search the number of the other threads. A single thread does both in turn. */
  void runBeside(long steps, IntConsumer improve) {
    int threads = budget.threads();
    if (threads == 1) {
      improve.accept(1);
      advance(steps);
    } else {
      search.inParallel(
          2,
          thread -> {
            if (thread == 0) {
              improve.accept(threads - 1);
            } else {
              advance(steps);
            }
          });
    }
    incumbent.raiseBound(reached);
  }

  private void advance(long steps) {
    if (!budget.mustStop()) {
      longestStage = Math.max(longestStage, steps);
      reached = bound().advance(steps, budget::mustStop);
    }
  }

  private LowerBound bound() {
    if (bound == null) {
      bound = new LowerBound(shop);
    }
    return bound;
  }
}
