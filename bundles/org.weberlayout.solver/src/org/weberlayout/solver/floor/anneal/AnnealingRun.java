package org.weberlayout.solver.floor.anneal;

import java.util.function.BooleanSupplier;
import org.weberlayout.solver.anneal.TemperatureSchedule.Pace;

/** The progress of one thread's run, whose phases follow each other. */
public final class AnnealingRun {
  private final long steps;
  private final Pace pace;
  private final BooleanSupplier stop;
  private long spent;
  private double phaseStart;
  private double phaseEnd = 1;

  /** The pace is that for these steps, of about a nanosecond each. */
  public AnnealingRun(long steps, Pace pace, BooleanSupplier stop) {
    this.steps = steps;
    this.pace = pace;
    this.stop = stop;
  }

  /** Starts a phase that takes this part of what is left of the run. */
  public AnnealingRun phase(double share) {
    phaseStart = Math.min(1, pace.progress(spent));
    phaseEnd = phaseStart + share * (1 - phaseStart);
    return this;
  }

  /** The steps that the phase is meant to take. */
  long steps() {
    return (long) (steps * (phaseEnd - phaseStart));
  }

  long spent() {
    return spent;
  }

  boolean isStopped() {
    return stop.getAsBoolean();
  }

  /** Counts the steps, and returns the phase's progress: from 0, and 1 or more at its end. */
  double advance(long taken) {
    spent += taken;
    double progress = pace.progress(spent);
    return progress >= phaseEnd ? 1 : (progress - phaseStart) / (phaseEnd - phaseStart);
  }
}
