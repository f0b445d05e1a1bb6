package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/** Rows on the gaps and distances of link ends, which go by their numbers in the problem. */
final class RuleRows {
  final Disjunctions conditions;
  final List<ModelBox> boxes;

  private final Problem problem;
  private final LinearModel model;

  /** By pair of ends, the variables for their distances along x and along y. */
  private final Map<List<Integer>, List<Affine>> distances = new HashMap<>();

  private boolean hasObjective;

  RuleRows(Problem problem, LinearModel model, List<ModelBox> boxes) {
    this.problem = problem;
    this.model = model;
    this.boxes = boxes;
    conditions = new Disjunctions(model);
  }

  /** Makes the problem's links the objective. It must come before all rows that use distances. */
  void minimiseLinks() {
    hasObjective = true;
    model.explain("dx<a>_<b>, dy<a>_<b>: the distance between things a and b");
    BigDecimal fixed = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    List<Affine> costs = new ArrayList<>();
    boolean total = problem.objective() == Objective.TOTAL;
    for (Link link : problem.links()) {
      Affine cost =
          distance(link.first(), link.second(), total ? link.weight().doubleValue() : 0)
              .times(link.weight());
      costs.add(cost);
      fixed = fixed.add(cost.constant());
      most = most.max(cost.most(model));
    }
    if (total) {
      model.constant(fixed.doubleValue());
      return;
    }
    model.constant(0);
    model.explain("worst: the largest weighted distance");
    Affine worst =
        Affine.variable(model.continuous("worst", 0, Math.nextUp(most.doubleValue()), 1));
    for (int link = 0; link < costs.size(); link++) {
      conditions.require(name("link", link), worst.minus(costs.get(link)));
    }
  }

  /** Whether any name in the model holds the number of a link end. */
  boolean namesEnds() {
    return !problem.rules().isEmpty() || hasObjective;
  }

  /** The rules that mean the same on every site. */
  void addRules() {
    for (int index = 0; index < problem.rules().size(); index++) {
      Rule rule = problem.rules().get(index);
      int first = problem.endIndex(rule.first());
      int second = problem.endIndex(rule.second());
      String name = name("rule", index);
      model.explain(name + ": " + rule.statement());
      switch (rule.kind()) {
        case AT_LEAST -> keepApart(name, first, second, rule.distance());
        case WITHIN ->
            conditions.require(name, distance(first, second, 0).negated().plus(rule.distance()));
        case BEFORE -> conditions.require(name, boxes.get(first).gapTo(boxes.get(second)));
        case BESIDE, CLEARANCE_AROUND, CLEARANCE_BETWEEN -> {
          // Each site has its own rows for these.
        }
      }
    }
  }

  /** Gives the two at least this gap. Where they are linked, the side taken bounds the distance. */
  void keepApart(String name, int first, int second, BigDecimal gap) {
    ModelBox one = boxes.get(first);
    ModelBox other = boxes.get(second);
    List<Affine> side = keepApart(name, one, other, gap);
    List<Affine> distance = distances.get(pair(first, second));
    if (distance != null) {
      BigDecimal inX = one.halfX().plus(other.halfX()).least(model).add(gap);
      BigDecimal inY = one.halfY().plus(other.halfY()).least(model).add(gap);
      conditions.require(
          name + "_x", distance.get(0).minus(side.get(0).plus(side.get(1)).times(inX)));
      conditions.require(
          name + "_y", distance.get(1).minus(side.get(2).plus(side.get(3)).times(inY)));
    }
  }

  List<Affine> keepApart(String name, ModelBox one, ModelBox other, BigDecimal gap) {
    return conditions.requireOneOf(
        name, one.gapsTo(other).stream().map(each -> List.of(each.minus(gap))).toList());
  }

  /** The conditions for the one to end exactly so far left of the other. */
  static List<Affine> exactlyBefore(ModelBox one, ModelBox other, BigDecimal gap) {
    Affine excess = one.gapTo(other).minus(gap);
    return List.of(excess, excess.negated());
  }

  /** Visits each rule of a kind with the name for its rows. */
  void forEach(Rule.Kind kind, PairRows rows) {
    for (int index = 0; index < problem.rules().size(); index++) {
      Rule rule = problem.rules().get(index);
      if (rule.kind() == kind) {
        rows.add(
            name("rule", index), problem.endIndex(rule.first()), problem.endIndex(rule.second()));
      }
    }
  }

  /** Adds rows for two ends. */
  interface PairRows {
    void add(String name, int first, int second);
  }

  /**
   * At least the distance of the centres. The cost counts only when the pair is first asked for.
   */
  private Affine distance(int first, int second, double cost) {
    ModelBox one = boxes.get(first);
    ModelBox other = boxes.get(second);
    List<Affine> parts =
        distances.computeIfAbsent(
            pair(first, second),
            unused ->
                List.of(
                    magnitude(name("dx", first, second), one.x().minus(other.x()), cost),
                    magnitude(name("dy", first, second), one.y().minus(other.y()), cost)));
    return parts.get(0).plus(parts.get(1));
  }

  private Affine magnitude(String name, Affine difference, double cost) {
    if (difference.factors().isEmpty()) {
      return Affine.of(difference.constant().abs());
    }
    double most = difference.most(model).max(difference.least(model).negate()).doubleValue();
    Affine magnitude = Affine.variable(model.continuous(name, 0, most, cost));
    conditions.require(name + "_a", magnitude.minus(difference));
    conditions.require(name + "_b", magnitude.plus(difference));
    return magnitude;
  }

  private static List<Integer> pair(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }
}
