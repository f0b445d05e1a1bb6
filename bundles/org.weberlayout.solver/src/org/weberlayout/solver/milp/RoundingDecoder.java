package org.weberlayout.solver.milp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.milp.model.LayoutModel;
import org.weberlayout.solver.milp.model.LinearModel;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.Thresholds;

/**
 * Rounds a solution's coordinates to the fewest decimals that keep its cost and pass the evaluator.
 *
 * <p>All coordinates along an axis are rounded at one threshold, which keeps every limit on a
 * difference that the decimals can spell. A distance couples the axes, so several pairs of
 * thresholds are tried.
 */
final class RoundingDecoder implements SolutionDecoder {
  private static final int MOST_DECIMALS = 12;
  private static final int THRESHOLDS = 24;

  /** A bound within this share of the cost differs from it by floating point alone. */
  private static final double SAME = 1e-11;

  private final LayoutModel model;
  private final Search search;
  private final int dataDecimals;

  /** Some optimum costs a whole number of these; empty for {@code max} and {@code within}. */
  private final Optional<BigDecimal> step;

  RoundingDecoder(LayoutModel model, Search search) {
    this.model = model;
    this.search = search;
    Problem problem = search.problem();
    dataDecimals = model.decimals();
    boolean isNetwork =
        problem.objective() == Objective.TOTAL
            && problem.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.WITHIN);
    int weightDecimals =
        problem.links().stream().mapToInt(link -> link.weight().scale()).max().orElse(0);
    step =
        Optional.of(BigDecimal.ONE.movePointLeft(dataDecimals + weightDecimals))
            .filter(unused -> isNetwork);
    if (!isNetwork) {
      search.allowFloatingTolerance();
    }
  }

  @Override
  public void round(double[] values) {
    double cost = 0;
    boolean integral = true;
    for (int index = 0; index < values.length; index++) {
      LinearModel.Variable variable = model.model().variables().get(index);
      cost += variable.cost() * values[index];
      integral &= !variable.isBinary() || Math.abs(values[index] - Math.rint(values[index])) < 1e-6;
    }
    if (!integral && model.mostViolated(values, any -> true) >= 0) {
      return;
    }
    for (int decimals = 0;
        decimals <= MOST_DECIMALS && cutoff() > cost && !search.shouldStop();
        decimals++) {
      int tries = integral && decimals >= Math.min(dataDecimals, MOST_DECIMALS) ? THRESHOLDS : 1;
      for (int attempt = 0; attempt < tries; attempt++) {
        Placement placement =
            model.placement(
                values,
                rounding(decimals, Thresholds.alongX(attempt)),
                rounding(decimals, Thresholds.alongY(attempt)));
        Evaluation evaluation = Evaluator.evaluate(search.problem(), placement);
        if (evaluation.violations().stream().allMatch(each -> each.kind().isOfRule())) {
          search.offer(placement);
        }
      }
    }
  }

  /** The relaxation is all that is known of such a node. */
  @Override
  public double complete(double[] values) {
    return 0;
  }

  @Override
  public double cutoff() {
    if (step.isEmpty() || search.cost().isEmpty()) {
      return BranchAndBound.justBelowCost(search);
    }
    BigDecimal cost = search.cost().get();
    double aboveNextBetter =
        stepsIn(cost).subtract(new BigDecimal("0.99")).multiply(step.get()).doubleValue();
    return Math.min(aboveNextBetter, cost.doubleValue() * (1 - SAME / 2));
  }

  @Override
  public boolean hasInfeasibleNodes() {
    return true;
  }

  @Override
  public int branchingVariable(double[] values, IntPredicate isFree) {
    return model.mostViolated(values, isFree);
  }

  /** Reports the next cost that an optimum can have. */
  void raiseBound(double bound) {
    BigDecimal lower = BigDecimal.valueOf(bound).round(new MathContext(10, RoundingMode.FLOOR));

    Optional<BigDecimal> reached =
        search.cost().filter(cost -> bound >= cost.doubleValue() * (1 - SAME));
    search.raiseBound(
        reached.or(() -> step.map(each -> stepsIn(lower).multiply(each))).orElse(lower));
  }

  private BigDecimal stepsIn(BigDecimal cost) {
    return cost.divide(step.orElseThrow(), 0, RoundingMode.CEILING);
  }

  private static DoubleFunction<BigDecimal> rounding(int decimals, double threshold) {
    BigDecimal shift = BigDecimal.valueOf(threshold).movePointLeft(decimals);
    return value -> BigDecimal.valueOf(value).add(shift).setScale(decimals, RoundingMode.FLOOR);
  }
}
