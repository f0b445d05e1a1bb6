package org.weberlayout.solver.search;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.Convergence;

/** The costs at which the independent runs of one solve have ended. */
final class RunTally {
  /** Only the cheapest can matter, so a solve of days keeps no more than so many costs. */
  private static final int MOST_COSTS = 256;

  /** An engine's cost may be lower than the exact one by this part, through rounded weights. */
  private static final BigDecimal ROUNDING = new BigDecimal("1e-12");

  private final NavigableMap<BigDecimal, Integer> runsByCost = new TreeMap<>();
  private int runs;

  void add(Optional<BigDecimal> cost) {
    runs++;
    cost.ifPresent(each -> runsByCost.merge(each, 1, Integer::sum));
    if (runsByCost.size() > MOST_COSTS) {
      runsByCost.pollLastEntry();
    }
  }

  /** Costs that differ by no more than the relative tolerance count as the same. */
  Convergence at(BigDecimal cost, BigDecimal tolerance, Optional<Duration> lastFall) {
    BigDecimal margin = cost.multiply(tolerance.max(ROUNDING));
    BigDecimal least = cost.subtract(margin);
    int atCost =
        runsByCost.subMap(least, true, cost.add(margin), true).values().stream()
            .reduce(0, Integer::sum);
    Optional<BigDecimal> excess =
        Optional.ofNullable(runsByCost.ceilingKey(least))
            .map(nearest -> Decimals.fraction(nearest.max(cost).subtract(cost), cost));
    return new Convergence(runs, atCost, excess, lastFall);
  }
}
