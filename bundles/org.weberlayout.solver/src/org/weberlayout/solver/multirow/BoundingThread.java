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
  private static final long FEWEST_STEPS = 400_000_000;

  /** The last stage takes at most one part in so many of the time left. */
  private static final int TIME_DIVISOR = 4;

  /** A stage of so many times the fewest steps is first tried with the fewest. */
  private static final int LONG_STAGE = 4;

  /** A trial runs partly in uncompiled code, so the stage after it is about this much faster. */
  private static final double WARM_UP = 2.5;

  /** Searches for so many moves on each of so many threads. */
  interface Annealing {
    void run(long moves, int threads);
  }

  private final Shop shop;
  private final Search search;
  private final ShopIncumbent incumbent;
  private final WorkBudget budget;

  /** Set up by the first stage, so that a quick proof does without it. */
  private LowerBound bound;

  private long longestStage;
  private long lastNanos;
  private long reached;

  BoundingThread(Shop shop, ShopIncumbent incumbent, Search search) {
    this.shop = shop;
    this.incumbent = incumbent;
    this.search = search;
    budget = incumbent.budget;
  }

  /**
   * One stage of the bound's usual length, unless it has had that. A stage that the limit cuts
   * short gives nothing, so a long one is sized by the speed of a trial.
   */
  void complete(long stepsPerMove, Annealing annealing) {
    long steps = missingSteps(stepsLeft(stepsPerMove, 1) / TIME_DIVISOR);
    if (steps > FEWEST_STEPS && steps / LONG_STAGE > bound.fewestSteps()) {
      long trial = bound.fewestSteps();
      if (longestStage < trial) {
        runBeside(trial, stepsPerMove, annealing);
        double speed = Math.min(1, WARM_UP * trial / Math.max(1, lastNanos));
        steps = missingSteps(stepsLeft(stepsPerMove, speed) / TIME_DIVISOR);
      }
    }
    if (steps > 0) {
      runBeside(steps, stepsPerMove, annealing);
    }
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

  private void runBeside(long steps, long stepsPerMove, Annealing annealing) {
    long moves = budget.threads() == 1 ? 0 : steps / stepsPerMove;
    runBeside(steps, threads -> annealing.run(moves, threads));
  }

  private long stepsLeft(long stepsPerMove, double stepsPerNano) {
    return (long)
        (budget.isCounted()
            ? (double) budget.affordable(budget.threads()) * stepsPerMove
            : stepsPerNano * budget.remainingNanos());
  }

  /** The steps of a stage, up to these, that would gain much on those so far; or else 0. */
  private long missingSteps(long most) {
    if (most < FEWEST_STEPS || incumbent.isOver() || longestStage >= bound().usualSteps()) {
      return 0;
    }
    boolean gains = most >= bound.usualSteps() || most > 2 * longestStage;
    return gains && most >= bound.fewestSteps() ? Math.min(most, bound.usualSteps()) : 0;
  }

  private void advance(long steps) {
    if (!budget.mustStop()) {
      longestStage = Math.max(longestStage, steps);
      long started = System.nanoTime();
      reached = bound().advance(steps, budget::mustStop);
      lastNanos = System.nanoTime() - started;
    }
  }

  private LowerBound bound() {
    if (bound == null) {
      bound = new LowerBound(shop);
    }
    return bound;
  }
}
