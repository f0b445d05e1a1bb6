package org.weberlayout.drawing.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.plan.Plan;

/** A link with its exact figures, and its cost in an earlier placement. */
record LinkRow(
    String from, String to, BigDecimal weight, BigDecimal distance, Optional<BigDecimal> before) {

  static List<LinkRow> costliest(Plan plan, Optional<Comparison> comparison, int count) {
    Problem problem = plan.problem();
    return plan.links().costliest(count).stream()
        .map(
            link ->
                new LinkRow(
                    problem.endName(link.first()),
                    problem.endName(link.second()),
                    link.weight(),
                    distance(plan, link),
                    comparison
                        .filter(found -> found.saving().isPresent())
                        .map(found -> distance(found.before(), link).multiply(link.weight()))))
        .toList();
  }

  BigDecimal cost() {
    return weight.multiply(distance);
  }

  private static BigDecimal distance(Plan plan, Link link) {
    return Evaluator.distance(plan.problem(), plan.placement(), link).orElseThrow();
  }
}
