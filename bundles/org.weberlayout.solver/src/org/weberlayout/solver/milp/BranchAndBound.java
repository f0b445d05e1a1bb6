package org.weberlayout.solver.milp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.milp.Inequalities.Ranges;
import org.weberlayout.solver.milp.Relaxation.Solution;
import org.weberlayout.solver.milp.model.LinearModel;
import org.weberlayout.solver.milp.model.LinearModel.Kind;
import org.weberlayout.solver.milp.model.LinearModel.Variable;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;

/**
 * Depth-first branch and bound on the binaries of a model, with ojAlgo solving each relaxation.
 *
 * <p>ojAlgo's own integer solver is not used: it gives no bound, loses its best solution when it is
 * stopped, and keeps a pool of threads. Nor is any answer of the simplex taken on trust. A bound is
 * worked out again from the multipliers, and a node that it fails on is simply branched further.
 */
final class BranchAndBound {
  /** A node is dropped when it comes within this share of the best cost. */
  private static final double GAP = 1e-7;

  private static final double INTEGRALITY = 1e-6;

  /**
   * One more binary fixed than in the parent, which is null at the root.
   *
   * @param leastBelow the least bound of this node and those under it on the stack
   */
  private record Node(Node parent, int variable, double value, double bound, double leastBelow) {}

  private final Inequalities model;
  private final Relaxation relaxation;
  private final SolutionDecoder decoder;
  private final Search search;
  private final Deque<Node> stack = new ArrayDeque<>();
  private double leastClosed = Double.POSITIVE_INFINITY;

  BranchAndBound(LinearModel linear, SolutionDecoder decoder, Search search) {
    model = new Inequalities(linear);
    relaxation = new Relaxation(model, decoder.hasInfeasibleNodes());
    this.decoder = decoder;
    this.search = search;
  }

  static double justBelowCost(Search search) {
    return search
        .cost()
        .map(cost -> cost.doubleValue() * (1 - GAP))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Tells the listener of each rise of the bound; true if the tree was searched to its end. */
  boolean run(IterationQuota quota, DoubleConsumer bounds) {
    push(null, -1, 0, 0);
    double reported = 0;
    while (!stack.isEmpty()) {
      if (!quota.take()) {
        return false;
      }
      expand(stack.pop());
      if (search.shouldStop()) {
        return false;
      }
      double bound =
          stack.isEmpty() ? leastClosed : Math.min(leastClosed, stack.peek().leastBelow());
      if (bound > reported && Double.isFinite(bound)) {
        reported = bound;
        bounds.accept(bound);
      }
    }
    return true;
  }

  /** After a whole run: whether every node was proven to hold no solution. */
  boolean isInfeasible() {
    return leastClosed == Double.POSITIVE_INFINITY;
  }

  private void expand(Node node) {
    if (closes(node.bound())) {
      return;
    }
    Ranges ranges = model.fullRanges();
    for (Node step = node; step.parent() != null; step = step.parent()) {
      ranges.lower()[step.variable()] = step.value();
      ranges.upper()[step.variable()] = step.value();
    }
    if (!model.tighten(ranges) || search.shouldStop()) {
      return;
    }
    Optional<Solution> solution = relaxation.solve(ranges);
    double bound = node.bound();
    double[] values = ranges.lower();
    if (solution.isPresent()) {
      if (model.isRuledOut(solution.get().multipliers(), ranges)) {
        return;
      }
      bound = Math.max(bound, model.bound(solution.get().multipliers(), ranges));
      values = solution.get().values();
      if (bound < decoder.cutoff()) {
        decoder.round(values);
      }
    }
    if (closes(bound)) {
      return;
    }
    int preferred =
        decoder.branchingVariable(values, each -> ranges.lower()[each] < ranges.upper()[each]);
    int variable = preferred >= 0 ? preferred : choose(values, ranges);
    if (variable < 0) {
      leastClosed = Math.min(leastClosed, Math.max(bound, decoder.complete(ranges.lower())));
      return;
    }
    double first = preferred >= 0 || isChoice(variable) || values[variable] > 0.5 ? 1 : 0;
    push(node, variable, 1 - first, bound);
    push(node, variable, first, bound);
  }

  private boolean closes(double bound) {
    if (bound < decoder.cutoff()) {
      return false;
    }
    leastClosed = Math.min(leastClosed, bound);
    return true;
  }

  /** A free binary, or -1: fractional if any is, a choice before an order, the nearest to ½. */
  private int choose(double[] values, Ranges ranges) {
    int chosen = -1;
    double best = -1;
    for (int index = 0; index < values.length; index++) {
      Variable variable = model.variables.get(index);
      if (variable.isBinary() && ranges.lower()[index] < ranges.upper()[index]) {
        double fraction = Math.min(values[index], 1 - values[index]);
        double score = (fraction > INTEGRALITY ? 2 + fraction : 0) + (isChoice(index) ? 1 : 0);
        if (score > best) {
          chosen = index;
          best = score;
        }
      }
    }
    return chosen;
  }

  private boolean isChoice(int variable) {
    return model.variables.get(variable).kind() == Kind.CHOICE;
  }

  private void push(Node parent, int variable, double value, double bound) {
    double least = stack.isEmpty() ? bound : Math.min(bound, stack.peek().leastBelow());
    stack.push(new Node(parent, variable, value, bound, least));
  }
}
