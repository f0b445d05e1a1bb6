package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/**
 * How a dragged object would land.
 *
 * @param object with its new size, if it is being resized
 * @param cost of the whole plan afterwards; empty while other objects are not placed
 * @param change in the cost of the links that have both ends in place
 * @param violations all those of the plan afterwards
 * @param brokenRules likewise
 */
public record DragPreview(
    LayoutObject object,
    Location to,
    Optional<BigDecimal> cost,
    BigDecimal change,
    List<Violation> violations,
    List<BrokenRule> brokenRules) {
  /** Judges the object at its new place, in a problem that has its new size. */
  public static DragPreview of(
      Problem problem, Placement moved, String name, Optional<BigDecimal> cost, BigDecimal change) {
    // A pin moves with its object, so leaving it is no fault.
    List<Violation> violations =
        Evaluator.violations(problem, moved).stream()
            .filter(violation -> violation.kind() != Violation.Kind.PIN_MOVED)
            .toList();
    return new DragPreview(
        problem.object(name).orElseThrow(),
        moved.of(name).orElseThrow(),
        cost.map(Decimals::canonical),
        change,
        violations,
        Evaluator.brokenRules(problem, moved));
  }

  public String name() {
    return object.name();
  }

  /** A rule that the object would break there. */
  public Optional<String> fault() {
    return violations.stream()
        .filter(found -> found.object().equals(name()) || found.other().equals(Optional.of(name())))
        .map(Violation::message)
        .findFirst();
  }
}
