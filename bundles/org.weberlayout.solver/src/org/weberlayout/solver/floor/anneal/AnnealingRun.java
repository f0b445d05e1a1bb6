package org.weberlayout.solver.floor.anneal;

import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.anneal.TemperatureSchedule.Pace;
import org.weberlayout.solver.search.WorkBudget;

/** The progress of one thread's run, whose phases follow each other. */
final class AnnealingRun {
  private final long steps;
  private final Pace pace;
  private final WorkBudget budget;
  private long spent;
  private double phaseStart;
  private double phaseEnd = 1;

  /** It ends after these steps, of about a nanosecond each, or just before the time limit. */
  AnnealingRun(long steps, WorkBudget budget) {
    this.steps = steps;
    this.budget = budget;
    pace = TemperatureSchedule.within(Math.max(1, steps), budget);
  }

  /** Starts a phase that takes this part of what is left of the run. */
  AnnealingRun phase(double share) {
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
    return budget.mustStop();
  }

  /** Counts the steps, and returns the phase's progress: from 0, and 1 or more at its end. */
  double advance(long taken) {
    spent += taken;
    double progress = pace.progress(spent);
    return progress >= phaseEnd ? 1 : (progress - phaseStart) / (phaseEnd - phaseStart);
  }
}
