package org.weberlayout.solver.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;
import org.weberlayout.solver.milp.Inequalities.AtMost;
import org.weberlayout.solver.milp.Inequalities.Ranges;
import org.weberlayout.solver.milp.model.LinearModel.Variable;
import org.weberlayout.solver.milp.model.ModelTooLargeException;

/**
 * The linear relaxation of a model, solved by ojAlgo's dual simplex; the only class that loads it.
 *
 * <p>ojAlgo's tolerances are absolute, so it gets each variable scaled to run from 0 to 1, and each
 * row to a largest factor of 1. It starts from its last basis, and ends when its thread is
 * interrupted.
 */
final class Relaxation {
  /** The tableau then takes 128 MB, and a pivot some hundredths of a second. */
  private static final long MOST_CELLS = 16_000_000;

  /** The tableau gathers rounding errors, which weaken the bounds. */
  private static final int SOLVES_BETWEEN_FRESH_STARTS = 500;

  private static final int PIVOTS_PER_ROW = 20;
  private static final double LARGEST_COST = 1000;
  private static final double ELASTIC_COST = 1e7;
  private static final double TOLERANCE = 1e-8;

  /** In the model's own numbers, with a multiplier for each row. */
  record Solution(double[] values, double[] multipliers) {}

  private final Inequalities model;
  private final boolean elastic;
  private final List<Variable> variables;
  private final List<AtMost> rows;
  private final double[] rowScale;
  private final double costScale;

  /** The ranges that the solver has, in its numbers. */
  private final double[] lower;

  private final double[] upper;
  private LinearSolver solver;
  private long solves;

  /**
   * @param elastic adds a dear variable by which every row may be broken. An infeasible node then
   *     has an optimum too, whose multipliers prove that it is infeasible
   */
  Relaxation(Inequalities model, boolean elastic) {
    this.model = model;
    this.elastic = elastic;
    variables = model.variables;
    rows = model.rows;
    if ((long) rows.size() * (rows.size() + variables.size()) > MOST_CELLS) {
      throw new ModelTooLargeException(rows.size(), variables.size());
    }
    rowScale = rows.stream().mapToDouble(this::largestFactor).toArray();
    double dearest =
        variables.stream().mapToDouble(each -> each.cost() * width(each)).max().orElse(0);
    costScale = dearest > 0 ? dearest / LARGEST_COST : 1;
    lower = new double[variables.size() + (elastic ? 1 : 0)];
    upper = new double[lower.length];
    Arrays.fill(upper, 1);
  }

  /** With the binaries in their ranges. Empty if ojAlgo finds no optimum, for whatever reason. */
  Optional<Solution> solve(Ranges ranges) {
    solver = ++solves % SOLVES_BETWEEN_FRESH_STARTS == 0 ? null : solver;
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = variables.get(index);
      double from = variable.isBinary() ? ranges.lower()[index] : 0;
      double to = variable.isBinary() ? ranges.upper()[index] : 1;
      if (solver != null && (from != lower[index] || to != upper[index])) {
        solver.updateRange(index, from, to);
      }
      lower[index] = from;
      upper[index] = to;
    }
    boolean isWarm = solver != null;
    solver = isWarm ? solver : build();
    Optimisation.Result result = solver.solve();
    if (result.getState() == Optimisation.State.FEASIBLE) {
      // A freed binary has left the old basis feasible but not optimal.
      result = solver.solve();
    }
    Optional<Solution> solution =
        result.getState().isOptimal() ? Optional.of(read(result)) : Optional.empty();
    // An elastic relaxation always has an optimum, and ojAlgo misses it only from an old basis.
    boolean again = isWarm && elastic && (solution.isEmpty() || !isOptimal(solution.get(), ranges));
    solver = again || solution.isEmpty() ? null : solver;
    return again ? solve(ranges) : solution;
  }

  /** Whether it proves infeasibility, or is feasible and costs no more than it proves. */
  private boolean isOptimal(Solution solution, Ranges ranges) {
    double cost = 0;
    double excess = 0;
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = variables.get(index);
      double value = solution.values[index];
      double scaled = width(variable) > 0 ? (value - variable.lower()) / width(variable) : 0;
      cost += variable.cost() * value;
      excess = Math.max(excess, Math.max(lower[index] - scaled, scaled - upper[index]));
    }
    for (int index = 0; index < rows.size(); index++) {
      excess =
          Math.max(
              excess,
              (rows.get(index).valueAt(solution.values) - rows.get(index).limit())
                  / rowScale[index]);
    }
    return model.isRuledOut(solution.multipliers, ranges)
        || excess < TOLERANCE
            && model.bound(solution.multipliers, ranges)
                >= cost * (1 - TOLERANCE) - TOLERANCE * costScale;
  }

  private Solution read(Optimisation.Result result) {
    double[] values = new double[variables.size()];
    for (int index = 0; index < values.length; index++) {
      Variable variable = variables.get(index);
      values[index] = variable.lower() + width(variable) * result.doubleValue(index);
    }
    double[] multipliers = new double[rows.size()];
    for (int row = 0; row < multipliers.length; row++) {
      double multiplier = solver.getDualMultiplier(row) * costScale / rowScale[row];
      multipliers[row] = multiplier > 0 && Double.isFinite(multiplier) ? multiplier : 0;
    }
    return new Solution(values, multipliers);
  }

  private LinearSolver build() {
    double[] costs = new double[lower.length];
    Arrays.setAll(
        costs,
        index ->
            index < variables.size()
                ? variables.get(index).cost() * width(variables.get(index)) / costScale
                : ELASTIC_COST);
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    double[] limits = new double[rows.size()];
    for (int index = 0; index < limits.length; index++) {
      AtMost row = rows.get(index);
      double limit = row.limit();
      for (int term = 0; term < row.sum().size(); term++) {
        limit -= row.factor(term) * variables.get(row.sum().variable(term)).lower();
      }
      limits[index] = limit / rowScale[index];
    }
    Mutate2D body = builder.inequalities(limits);
    for (int index = 0; index < limits.length; index++) {
      if (elastic) {
        body.set(index, variables.size(), -1);
      }
      AtMost row = rows.get(index);
      for (int term = 0; term < row.sum().size(); term++) {
        if (scaledFactor(row, term) != 0) {
          body.set(index, row.sum().variable(term), scaledFactor(row, term) / rowScale[index]);
        }
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    // The sparse store cannot be interrupted while it factors a basis, which can take seconds.
    options.sparse = Boolean.FALSE;
    options.iterations_abort = PIVOTS_PER_ROW * (rows.size() + variables.size());
    options.linear().dual();
    return builder.lower(lower).upper(upper).build(options);
  }

  private double largestFactor(AtMost row) {
    double largest = 0;
    for (int term = 0; term < row.sum().size(); term++) {
      largest = Math.max(largest, Math.abs(scaledFactor(row, term)));
    }
    return largest > 0 ? largest : 1;
  }

  private double scaledFactor(AtMost row, int term) {
    return row.factor(term) * width(variables.get(row.sum().variable(term)));
  }

  private static double width(Variable variable) {
    return variable.upper() - variable.lower();
  }
}
