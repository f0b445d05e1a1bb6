package org.weberlayout.solver.control;

/** Watches a solve. Its methods are called from the solver's threads, and must return quickly. */
public interface Monitor {
  /** Never cancels, and ignores progress. */
  Monitor NONE = progress -> {};

  /** Called, by one thread at a time, when the cost falls or the bound rises. */
  void report(Progress progress);

  /** Called when work of many solves turns to something else, such as {@code proving 3 moves}. */
  default void reportStage(String stage) {}

  /** Called once, just before {@code auto} returns a placement that it has not proven best. */
  default void reportConvergence(Convergence convergence) {}

  /** Once true, the solve ends promptly with the best placement so far. */
  default boolean isCancelled() {
    return false;
  }
}
