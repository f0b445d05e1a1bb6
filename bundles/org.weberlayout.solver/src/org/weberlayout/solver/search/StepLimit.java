package org.weberlayout.solver.search;

import java.util.function.BooleanSupplier;

/** The steps that a bound may still take. */
public final class StepLimit {
  private static final long STEPS_BETWEEN_POLLS = 100_000;

  private final BooleanSupplier stop;
  private long left;
  private long sincePoll = STEPS_BETWEEN_POLLS;

  public StepLimit(long steps, BooleanSupplier stop) {
    left = steps;
    this.stop = stop;
  }

  public long left() {
    return left;
  }

  /** False if these steps are too many, or the search has stopped. */
  public boolean spend(long steps) {
    left -= steps;
    sincePoll += steps;
    if (sincePoll >= STEPS_BETWEEN_POLLS) {
      sincePoll = 0;
      left = stop.getAsBoolean() ? -1 : left;
    }
    return left >= 0;
  }
}
