package org.weberlayout.solver.milp;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.solver.milp.model.LinearModel;
import org.weberlayout.solver.milp.model.LinearModel.Relation;
import org.weberlayout.solver.milp.model.LinearModel.Row;
import org.weberlayout.solver.milp.model.LinearModel.Variable;
import org.weberlayout.solver.milp.model.LinearSum;

/**
 * A model's rows, all in the form "at most", and what can be concluded from them without trusting
 * any solver: tighter ranges, infeasibility, and a bound from any multipliers at all.
 */
final class Inequalities {
  /** Relative to the sizes of a sum's terms; above its rounding errors, and those of the model. */
  private static final double NOISE = 1e-14;

  private static final int MOST_PASSES = 12;

  /** A range that shrinks by less than this share of its first width starts no further pass. */
  private static final double NOTABLE = 1e-4;

  /** The row says: sign × sum ≤ limit. */
  record AtMost(LinearSum sum, int sign, double limit) {
    double factor(int term) {
      return sign * sum.factor(term);
    }

    double valueAt(double[] values) {
      double value = 0;
      for (int term = 0; term < sum.size(); term++) {
        value += factor(term) * values[sum.variable(term)];
      }
      return value;
    }
  }

  /** The range of each variable at one node. */
  record Ranges(double[] lower, double[] upper) {}

  final List<Variable> variables;
  final List<AtMost> rows = new ArrayList<>();

  Inequalities(LinearModel model) {
    variables = model.variables();
    for (Row row : model.rows()) {
      if (row.relation() != Relation.AT_LEAST) {
        rows.add(new AtMost(row.sum(), 1, row.limit()));
      }
      if (row.relation() != Relation.AT_MOST) {
        rows.add(new AtMost(row.sum(), -1, -row.limit()));
      }
    }
  }

  Ranges fullRanges() {
    return new Ranges(
        variables.stream().mapToDouble(Variable::lower).toArray(),
        variables.stream().mapToDouble(Variable::upper).toArray());
  }

  /** Shrinks the ranges to what each row leaves possible; false if some row cannot be met. */
  boolean tighten(Ranges ranges) {
    boolean changed = true;
    for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
      changed = false;
      for (AtMost row : rows) {
        double slack = slack(row, ranges);
        if (slack < 0) {
          return false;
        }
        changed |= spend(row, slack, ranges);
      }
    }
    return true;
  }

  /** Weak duality: no solution within the ranges costs less, whatever the multipliers ≥ 0 are. */
  double bound(double[] multipliers, Ranges ranges) {
    return bound(variables.stream().mapToDouble(Variable::cost).toArray(), multipliers, ranges);
  }

  /** Farkas' lemma: whether the multipliers show that the ranges hold no solution. */
  boolean isRuledOut(double[] multipliers, Ranges ranges) {
    return bound(new double[variables.size()], multipliers, ranges) > 0;
  }

  private double bound(double[] reduced, double[] multipliers, Ranges ranges) {
    double bound = 0;
    double size = 0;
    for (int index = 0; index < multipliers.length; index++) {
      AtMost row = rows.get(index);
      bound -= multipliers[index] * row.limit();
      size += multipliers[index] * Math.abs(row.limit());
      for (int term = 0; term < row.sum().size() && multipliers[index] > 0; term++) {
        int variable = row.sum().variable(term);
        reduced[variable] += multipliers[index] * row.factor(term);
        size += multipliers[index] * Math.abs(row.factor(term)) * magnitude(variable, ranges);
      }
    }
    for (int variable = 0; variable < reduced.length; variable++) {
      double least =
          reduced[variable] * (reduced[variable] > 0 ? ranges.lower : ranges.upper)[variable];
      bound += least;
      size += Math.abs(least);
    }
    return bound - NOISE * size;
  }

  /** How far the row's least sum is below its limit, erring on the generous side. */
  private static double slack(AtMost row, Ranges ranges) {
    double slack = row.limit() + NOISE * Math.abs(row.limit());
    for (int term = 0; term < row.sum().size(); term++) {
      int variable = row.sum().variable(term);
      double factor = row.factor(term);
      slack -= factor * (factor > 0 ? ranges.lower : ranges.upper)[variable];
      slack += NOISE * Math.abs(factor) * magnitude(variable, ranges);
    }
    return slack;
  }

  /** No variable can use up more than the row's slack. */
  private boolean spend(AtMost row, double slack, Ranges ranges) {
    boolean changed = false;
    for (int term = 0; term < row.sum().size(); term++) {
      int index = row.sum().variable(term);
      double width = ranges.upper[index] - ranges.lower[index];
      double allowed = slack / Math.abs(row.factor(term));
      if (allowed < width) {
        Variable variable = variables.get(index);
        allowed = variable.isBinary() ? 0 : allowed;
        changed |= width - allowed > NOTABLE * (variable.upper() - variable.lower());
        if (row.factor(term) > 0) {
          ranges.upper[index] = ranges.lower[index] + allowed;
        } else {
          ranges.lower[index] = ranges.upper[index] - allowed;
        }
      }
    }
    return changed;
  }

  private static double magnitude(int variable, Ranges ranges) {
    return Math.max(Math.abs(ranges.lower[variable]), Math.abs(ranges.upper[variable]));
  }
}
