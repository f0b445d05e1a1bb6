package org.weberlayout.solver.replanning.explanation;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.moves.GreedyMoves;

/** Prices restrictions against the best placement known with all of them. */
public final class PriceSearch {
  private final Problem problem;
  private final List<Restriction> restrictions;
  private final TimeShare time;
  private final Result first;

  /** By restriction, the solve without it; null where time did not reach it. */
  private final Result[] without;

  private Placement best;
  private BigDecimal cost;
  private Duration found;

  public PriceSearch(
      Problem problem, List<Restriction> restrictions, Result first, TimeShare time) {
    this.problem = problem;
    this.restrictions = restrictions;
    this.first = first;
    this.time = time;
    without = new Result[restrictions.size()];
    best = first.placement();
    cost = first.cost().orElseThrow();
    found = first.effort().timeToBest();
  }

  /**
   * False where dropping a restriction can rule a placement out: {@code beside} asks for exactly
   * the clearance, which a dropped clearance rule changes.
   */
  static boolean droppingOnlyLoosens(Problem problem) {
    Set<Rule.Kind> kinds = problem.rules().stream().map(Rule::kind).collect(Collectors.toSet());
    return !kinds.contains(Rule.Kind.BESIDE)
        || !kinds.contains(Rule.Kind.CLEARANCE_AROUND)
            && !kinds.contains(Rule.Kind.CLEARANCE_BETWEEN);
  }

  public Explanation run() {
    List<Integer> open = new ArrayList<>(IntStream.range(0, without.length).boxed().toList());
    // One solve without any shows which of them bind, and may prove that none does.
    Optional<Result> loosest = Optional.empty();
    if (open.size() > 2 && droppingOnlyLoosens(problem)) {
      time.reportStage("solving without any pin, limit or rule");
      Result free =
          solveWithout(restrictions, best, time.share(Math.min(0.15, 1.0 / open.size() + 0.05)));
      Set<Integer> broken = brokenBy(free.placement());
      open.sort(Comparator.comparing(index -> !broken.contains(index)));
      loosest = Optional.of(free).filter(result -> result.status() == Status.OPTIMAL);
    }
    Optional<BigDecimal> floor = loosest.flatMap(Result::cost);
    do {
      for (int rank = 0; rank < open.size() && !time.isOver() && !reaches(cost, floor); rank++) {
        int index = open.get(rank);
        time.reportStage("pricing " + restrictions.get(index).statement());
        Placement start =
            costWithout(index).filter(own -> own.compareTo(cost) < 0).isPresent()
                ? without[index].placement()
                : best;
        // Of very many, the first get time enough to find something.
        TimeShare share = time.share(1.0 / Math.min(open.size() - rank, 50));
        boolean bestMayFall = first.status() != Status.OPTIMAL;
        without[index] =
            solveWithout(
                List.of(restrictions.get(index)), start, share.share(bestMayFall ? 0.65 : 1));
        if (bestMayFall && costWithout(index).filter(own -> own.compareTo(cost) < 0).isPresent()) {
          // A luckier search is no saving: see whether its layout is as good with the restriction.
          GreedyMoves.repair(problem, without[index].placement(), share.unwatched())
              .ifPresent(repaired -> solveWithout(List.of(), repaired, share));
        }
      }
      open.removeIf(index -> isSettled(index, floor));
    } while (!open.isEmpty() && time.isTimed() && !time.isOver());
    Result result = time.resultWith(first, best, cost, found, first.notes());
    boolean bestIsProven = result.status() == Status.OPTIMAL || reaches(cost, floor);
    List<RestrictionPrice> prices =
        IntStream.range(0, without.length)
            .mapToObj(index -> price(index, bestIsProven && isSettled(index, floor)))
            .sorted(
                Comparator.comparing(RestrictionPrice::saving)
                    .reversed()
                    .thenComparing(RestrictionPrice::proven))
            .toList();
    return new Explanation(result, prices, List.of(), false);
  }

  /** A placement that happens to keep what was dropped is no saving, but a better best. */
  private Result solveWithout(List<Restriction> dropped, Placement start, TimeShare share) {
    Result result =
        share.solve(Restriction.drop(problem, dropped), share.options(start), progress -> false);
    if (result.cost().filter(own -> own.compareTo(cost) < 0).isPresent()
        && Evaluator.evaluate(problem, result.placement()).isValid()) {
      best = result.placement();
      cost = result.cost().get();
      found = time.elapsed();
      time.report(best, cost, first.bound().orElseThrow());
    }
    return result;
  }

  private Set<Integer> brokenBy(Placement placement) {
    Set<Integer> rules =
        Evaluator.brokenRules(problem, placement).stream()
            .map(BrokenRule::index)
            .collect(Collectors.toSet());
    Set<String> objects =
        Evaluator.violations(problem, placement).stream()
            .filter(each -> !each.kind().isOfRule())
            .map(Violation::object)
            .collect(Collectors.toSet());
    return IntStream.range(0, without.length)
        .filter(
            index ->
                restrictions.get(index).object().filter(objects::contains).isPresent()
                    || !Collections.disjoint(rules, restrictions.get(index).rules()))
        .boxed()
        .collect(Collectors.toSet());
  }

  private Optional<BigDecimal> costWithout(int index) {
    return Optional.ofNullable(without[index]).flatMap(Result::cost);
  }

  /** No further solve without the restriction could find more. */
  private boolean isSettled(int index, Optional<BigDecimal> floor) {
    return without[index] != null
            && (without[index].status() == Status.OPTIMAL
                || without[index].status() == Status.INFEASIBLE)
        || reaches(costWithout(index).orElse(cost).min(cost), floor);
  }

  private static boolean reaches(BigDecimal cost, Optional<BigDecimal> floor) {
    return floor.filter(least -> cost.compareTo(least) <= 0).isPresent();
  }

  private RestrictionPrice price(int index, boolean proven) {
    BigDecimal saving = cost.subtract(costWithout(index).orElse(cost));
    boolean mayCost = proven && !droppingOnlyLoosens(problem);
    return new RestrictionPrice(
        restrictions.get(index),
        Decimals.canonical(mayCost ? saving : saving.max(BigDecimal.ZERO)),
        proven);
  }
}
