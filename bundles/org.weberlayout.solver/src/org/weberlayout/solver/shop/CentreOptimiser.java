package org.weberlayout.solver.shop;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Finds the best centres for given blocks and orders. An instance serves one thread. */
public interface CentreOptimiser {
  /**
   * Empty if no centres keep the rules, which cannot be for a valid draft. If it is stopped, it may
   * return less than the best.
   */
  Optional<CostedArrangement> improve(Arrangement draft, BooleanSupplier stop);
}
