package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on a placement.
 *
 * @param cost present if every object is placed, even against the rules
 * @param unplaced the names of the objects that have no location
 */
public record Evaluation(
    Optional<BigDecimal> cost, List<String> unplaced, List<Violation> violations) {
  public Evaluation {
    unplaced = List.copyOf(unplaced);
    violations = List.copyOf(violations);
  }

  /** Every object is placed, and no rule is broken. */
  public boolean isValid() {
    return unplaced.isEmpty() && violations.isEmpty();
  }
}
