package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.geometry.Collision;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.report.StatusSummary;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.site.SiteGeometry;
import org.weberlayout.dsl.document.LayoutDocument;

/**
 * A placement, judged once, so that it can be drawn many times. It may be partial and may break the
 * rules.
 *
 * @param faults what is wrong, worst first; an infeasible problem's reason comes first
 * @param method the one that found this very placement
 * @param earlier where the objects come from, to be shown by arrows; usually empty
 */
public record Plan(
    Problem problem,
    SiteGeometry geometry,
    Placement placement,
    StatusSummary status,
    List<String> faults,
    List<BrokenRule> brokenRules,
    LinkRanking links,
    Optional<String> method,
    Placement earlier) {

  /** Takes time in proportion to the number of links. */
  public static Plan of(Problem problem, Placement placement) {
    Evaluation evaluation = Evaluator.evaluate(problem, placement);
    List<String> faults = new ArrayList<>();
    if (!evaluation.isValid()) {
      Feasibility.check(problem).stream().limit(1).forEach(reason -> faults.add(reason.message()));
    }
    StatusSummary status =
        new StatusSummary(
            problem.objective(), evaluation, !faults.isEmpty(), Origin.NONE, Optional.empty());
    evaluation.violations().forEach(violation -> faults.add(violation.message()));
    Collision.find(problem, placement).forEach(collision -> faults.add(collision.message()));
    return new Plan(
        problem,
        SiteGeometry.of(problem),
        placement,
        status,
        faults,
        Evaluator.brokenRules(problem, placement),
        new LinkRanking(problem, placement),
        Optional.empty(),
        Placement.EMPTY);
  }

  /** Only for a document without errors. */
  public static Plan of(LayoutDocument document) {
    Plan plan = of(document.problem().orElseThrow(), document.placement());
    return document
        .solution()
        .map(
            solution ->
                plan.from(
                    Origin.solved(solution.status(), solution.outOfDate()),
                    solution.bound(),
                    solution.method().filter(method -> !solution.outOfDate())))
        .orElse(plan);
  }

  /** With what the solver said of this very placement. */
  public Plan from(Origin origin, Optional<BigDecimal> bound, Optional<String> foundBy) {
    StatusSummary claimed =
        new StatusSummary(problem.objective(), evaluation(), status.infeasible(), origin, bound);
    return new Plan(
        problem, geometry, placement, claimed, faults, brokenRules, links, foundBy, earlier);
  }

  public Plan movedFrom(Placement before) {
    return new Plan(
        problem, geometry, placement, status, faults, brokenRules, links, method, before);
  }

  /** The objects that stood elsewhere earlier, or at another angle. */
  public List<LayoutObject> moved() {
    return problem.objects().stream()
        .filter(
            object ->
                earlier
                    .of(object.name())
                    .flatMap(from -> placement.of(object.name()).filter(to -> !to.equals(from)))
                    .isPresent())
        .toList();
  }

  /** Holds the places that objects come from too. */
  public Extent extent() {
    Extent now = geometry.extent(placement);
    return earlier.isEmpty() ? now : now.union(geometry.extent(earlier));
  }

  public Evaluation evaluation() {
    return status.evaluation();
  }

  /** Why no placement can be valid. */
  public Optional<String> infeasibility() {
    return faults.stream().findFirst().filter(reason -> status.infeasible());
  }

  /** {@code feasible, cost 801, gap 2%}. */
  public String summary() {
    return status.status().toLowerCase(Locale.ROOT) + ", " + String.join(", ", status.figures());
  }
}
