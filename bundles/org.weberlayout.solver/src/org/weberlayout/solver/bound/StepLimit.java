package org.weberlayout.solver.bound;

import java.util.function.BooleanSupplier;

/** The steps that a bound may still take. */
final class StepLimit {
  private static final long STEPS_BETWEEN_POLLS = 100_000;

  private final BooleanSupplier stop;
  private long left;
  private long sincePoll = STEPS_BETWEEN_POLLS;

  StepLimit(long steps, BooleanSupplier stop) {
    left = steps;
    this.stop = stop;
  }

  long left() {
    return left;
  }

  /** False if these steps are too many, or the search has stopped. */
  boolean spend(long steps) {
    left -= steps;
    sincePoll += steps;
    if (sincePoll >= STEPS_BETWEEN_POLLS) {
      sincePoll = 0;
      left = stop.getAsBoolean() ? -1 : left;
    }
    return left >= 0;
  }
}
