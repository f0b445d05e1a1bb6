package org.weberlayout.solver.control;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;

/**
 * How settled a result without a proof is. It is a record of what happened, and proves nothing.
 *
 * @param runs those that owed nothing to an earlier placement, and that no limit cut short
 * @param runsAtCost those of them that ended at the result's cost
 * @param nearestExcess how far above that cost the best run ended, as a part of it; empty if none
 *     ended with a valid placement
 * @param lastFall empty if nothing was cheaper than the start
 */
public record Convergence(
    int runs, int runsAtCost, Optional<BigDecimal> nearestExcess, Optional<Duration> lastFall) {

  /** Two sentences for the user. */
  public String describe() {
    String fall =
        lastFall
            .map(time -> "the cost last fell after " + Decimals.plain(shown(time)) + " s")
            .orElse("nothing was cheaper than the start");
    return describeRuns() + "; " + fall + ". This is no proof: a cheaper placement may exist.";
  }

  /** Tenths are enough beside a time limit, but for a fall within the first second. */
  private static BigDecimal shown(Duration time) {
    return Decimals.seconds(time).setScale(time.getSeconds() > 0 ? 1 : 2, RoundingMode.HALF_UP);
  }

  private String describeRuns() {
    if (runs == 0) {
      return "No independent run was completed";
    }
    String tally =
        runsAtCost
            + " of "
            + runs
            + (runs == 1 ? " independent run" : " independent runs")
            + " ended at this cost";
    return nearestExcess
        .filter(excess -> runsAtCost == 0)
        .map(excess -> tally + " (the nearest " + Figures.gap(excess) + " above)")
        .orElse(tally);
  }
}
