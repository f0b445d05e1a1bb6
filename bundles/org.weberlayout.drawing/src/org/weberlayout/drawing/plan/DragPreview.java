package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;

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
