package org.weberlayout.solver.anneal;

import java.util.stream.IntStream;
import org.weberlayout.solver.search.WorkBudget;

/** Geometric cooling between two temperatures. */
public record TemperatureSchedule(double hottest, double coldest) {
  /** The part of the time left that a run may take. */
  private static final double TIME_SHARE = 0.96;

  /** How far a run has come after so many moves: from 0, and 1 or more at its end. */
  public interface Pace {
    double progress(long moves);
  }

  /** Progress runs from 0 to 1. */
  public double at(double progress) {
    return hottest * StrictMath.pow(coldest / hottest, progress);
  }

  /** The temperature in the middle of each of so many stages. */
  public double[] stages(int count) {
    return IntStream.range(0, count).mapToDouble(each -> at((each + 0.5) / count)).toArray();
  }

  /** For a run that starts now, and ends after so many moves or just before the time limit. */
  public static Pace within(long moves, WorkBudget budget) {
    double nanos = budget.remainingNanos();
    return done -> {
      double byClock = budget.isCounted() ? 0 : (1 - budget.remainingNanos() / nanos) / TIME_SHARE;
      return budget.mustStop() ? 1 : Math.max((double) done / moves, byClock);
    };
  }
}
