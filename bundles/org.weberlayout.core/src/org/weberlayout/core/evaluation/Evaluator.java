package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** The one judge of validity and cost, in exact decimal arithmetic. */
public final class Evaluator {
  private Evaluator() {}

  public static Evaluation evaluate(Problem problem, Placement placement) {
    List<String> unplaced =
        problem.objects().stream()
            .map(LayoutObject::name)
            .filter(name -> placement.of(name).isEmpty())
            .toList();
    Optional<BigDecimal> cost =
        unplaced.isEmpty() ? Optional.of(cost(problem, placement)) : Optional.empty();
    return new Evaluation(cost, unplaced, violations(problem, placement));
  }

  /** All that the placed objects break: of the site, of their pins and of the rules. */
  public static List<Violation> violations(Problem problem, Placement placement) {
    List<Violation> violations = SiteCheck.of(problem, placement).violations();
    brokenRules(problem, placement).forEach(broken -> violations.add(broken.violation()));
    return violations;
  }

  /** Those of the problem's rules that the placed objects break, in their order. */
  public static List<BrokenRule> brokenRules(Problem problem, Placement placement) {
    return RuleCheck.brokenRules(problem, placement);
  }

  /** The distance between the link's ends; empty if one of them is not placed. */
  public static Optional<BigDecimal> distance(Problem problem, Placement placement, Link link) {
    return locate(problem, placement, link.first())
        .flatMap(from -> locate(problem, placement, link.second()).map(to -> distance(from, to)));
  }

  private static BigDecimal distance(Location from, Location to) {
    return from.x().subtract(to.x()).abs().add(from.y().subtract(to.y()).abs());
  }

  /** Where a link end is; empty for an object that is not placed. */
  public static Optional<Location> locate(Problem problem, Placement placement, int end) {
    int objects = problem.objects().size();
    if (end < objects) {
      return placement.of(problem.endName(end));
    }
    return Optional.of(problem.anchors().get(end - objects))
        .map(anchor -> Location.at(anchor.x(), anchor.y()));
  }

  private static BigDecimal cost(Problem problem, Placement placement) {
    Location[] ends = new Location[problem.objects().size() + problem.anchors().size()];
    for (int end = 0; end < ends.length; end++) {
      ends[end] = locate(problem, placement, end).orElseThrow();
    }
    boolean total = problem.objective() == Objective.TOTAL;
    BigDecimal cost = BigDecimal.ZERO;
    for (Link link : problem.links()) {
      BigDecimal term = link.weight().multiply(distance(ends[link.first()], ends[link.second()]));
      cost = total ? cost.add(term) : cost.max(term);
    }
    return Decimals.canonical(cost);
  }
}
