package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Adds conditions of the form "this is not negative" to a model, alone or as alternatives with a
 * binary each. Each large constant is the least that the bounds of the variables allow.
 */
final class Disjunctions {
  /** Above what the bounds of the variables have lost as doubles, and what a simplex leaves. */
  private static final double NOISE = 1e-7;

  private record Alternative(int binary, List<Affine> conditions) {
    double violation(double[] values) {
      return -conditions.stream().mapToDouble(each -> each.valueAt(values)).min().orElse(0);
    }
  }

  private final LinearModel model;
  private final List<List<Alternative>> disjunctions = new ArrayList<>();

  Disjunctions(LinearModel model) {
    this.model = model;
  }

  void require(String name, Affine condition) {
    if (!condition.factors().isEmpty() && condition.least(model).signum() < 0) {
      model.require(
          name,
          condition.toSum(),
          LinearModel.Relation.AT_LEAST,
          condition.constant().negate().doubleValue());
    } else if (condition.factors().isEmpty() && condition.constant().signum() < 0) {
      require(
          name, Affine.variable(model.continuous(name + "_never", 0, 0, 0)).minus(BigDecimal.ONE));
    }
  }

  /**
   * All conditions of some alternative must hold.
   *
   * @return for each alternative, what is 1 only if it holds and else 0; they sum to 1
   */
  List<Affine> requireOneOf(String name, List<List<Affine>> alternatives) {
    List<Affine> chosen = new ArrayList<>(Collections.nCopies(alternatives.size(), Affine.ZERO));
    int[] possible =
        IntStream.range(0, alternatives.size())
            .filter(each -> mayHold(alternatives.get(each)))
            .toArray();
    int[] needed =
        Arrays.stream(possible)
            .filter(each -> alwaysHolds(alternatives.get(each)))
            .limit(1)
            .toArray();
    needed = needed.length == 0 ? possible : needed;
    List<Alternative> open = new ArrayList<>();
    Affine sum = Affine.ZERO;
    for (int each : needed) {
      String own = name(name + "_", each);
      List<Affine> conditions = alternatives.get(each);
      Affine indicator = Affine.of(BigDecimal.ONE);
      if (needed.length > 1) {
        int binary = model.binary(own, LinearModel.Kind.SIDE, 0);
        open.add(new Alternative(binary, conditions));
        indicator = Affine.variable(binary);
      }
      for (int row = 0; row < conditions.size(); row++) {
        BigDecimal least = conditions.get(row).least(model);
        if (least.signum() < 0) {
          require(
              name(own + "_", row),
              conditions.get(row).plus(indicator.minus(BigDecimal.ONE).times(least)));
        }
      }
      chosen.set(each, indicator);
      sum = sum.plus(indicator);
    }
    if (open.isEmpty()) {
      require(name, sum.minus(BigDecimal.ONE));
    } else {
      model.require(name, sum.toSum(), LinearModel.Relation.EQUAL, 1);
      disjunctions.add(open);
    }
    return chosen;
  }

  /** The free binary of the nearest alternative of the most violated disjunction, or -1. */
  int mostViolated(double[] values, IntPredicate isFree) {
    int chosen = -1;
    double worst = NOISE;
    for (List<Alternative> disjunction : disjunctions) {
      double least = Double.POSITIVE_INFINITY;
      double leastFree = Double.POSITIVE_INFINITY;
      int nearest = -1;
      for (Alternative alternative : disjunction) {
        double violation = alternative.violation(values);
        least = Math.min(least, violation);
        if (violation < leastFree && isFree.test(alternative.binary)) {
          leastFree = violation;
          nearest = alternative.binary;
        }
      }
      if (least > worst && nearest >= 0) {
        worst = least;
        chosen = nearest;
      }
    }
    return chosen;
  }

  private boolean mayHold(List<Affine> conditions) {
    return conditions.stream().allMatch(each -> each.most(model).doubleValue() >= -NOISE);
  }

  private boolean alwaysHolds(List<Affine> conditions) {
    return conditions.stream().allMatch(each -> each.least(model).signum() >= 0);
  }
}
