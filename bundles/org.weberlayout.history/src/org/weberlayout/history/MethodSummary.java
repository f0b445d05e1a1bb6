package org.weberlayout.history;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;

/**
 * How one method has done on one problem.
 *
 * @param latest the newest of these runs, which names the problem and the method
 * @param proven the runs that ended optimal or infeasible
 * @param meanExcess how far the mean cost lies above the best of any method, as a fraction
 */
public record MethodSummary(
    Run latest,
    int runs,
    long proven,
    Optional<BigDecimal> bestCost,
    Optional<BigDecimal> meanExcess,
    Duration meanTime,
    long meanIterations) {

  /** Problem by problem in the order of the runs, and by method within each. */
  public static List<MethodSummary> compare(List<Run> newestFirst) {
    Map<String, List<Run>> byProblem =
        newestFirst.stream()
            .collect(
                Collectors.groupingBy(Run::fingerprint, LinkedHashMap::new, Collectors.toList()));
    List<MethodSummary> summaries = new ArrayList<>();
    for (List<Run> ofProblem : byProblem.values()) {
      Optional<BigDecimal> record = bestCost(ofProblem);
      ofProblem.stream()
          .collect(Collectors.groupingBy(Run::method, TreeMap::new, Collectors.toList()))
          .values()
          .forEach(ofMethod -> summaries.add(summarise(ofMethod, record)));
    }
    return summaries;
  }

  private static MethodSummary summarise(List<Run> runs, Optional<BigDecimal> record) {
    return new MethodSummary(
        runs.get(0),
        runs.size(),
        runs.stream()
            .filter(run -> run.status() == Status.OPTIMAL || run.status() == Status.INFEASIBLE)
            .count(),
        bestCost(runs),
        record.flatMap(best -> meanExcess(costs(runs), best)),
        runs.stream()
            .map(run -> run.effort().time())
            .reduce(Duration.ZERO, Duration::plus)
            .dividedBy(runs.size()),
        Math.round(
            runs.stream().mapToDouble(run -> run.effort().iterations()).average().orElseThrow()));
  }

  private static Optional<BigDecimal> meanExcess(List<BigDecimal> costs, BigDecimal best) {
    BigDecimal allBest = best.multiply(BigDecimal.valueOf(costs.size()));
    return costs.stream()
        .reduce(BigDecimal::add)
        .filter(sum -> best.signum() > 0 || sum.signum() == 0)
        .map(sum -> Decimals.fraction(sum.subtract(allBest), allBest));
  }

  private static Optional<BigDecimal> bestCost(List<Run> runs) {
    return costs(runs).stream().reduce(BigDecimal::min);
  }

  private static List<BigDecimal> costs(List<Run> runs) {
    return runs.stream().flatMap(run -> run.cost().stream()).toList();
  }
}
