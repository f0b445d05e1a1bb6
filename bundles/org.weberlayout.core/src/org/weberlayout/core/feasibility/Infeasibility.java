package org.weberlayout.core.feasibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A proof that a problem has no valid placement, in the user's terms.
 *
 * @param object the object at fault, where it is just one
 * @param lines the lines that lack room
 * @param shortfall how much more length is needed at least, where that is known
 * @param rules the rules at fault, by their index in the problem
 */
public record Infeasibility(
    Kind kind,
    String message,
    Optional<String> object,
    List<String> lines,
    Optional<BigDecimal> shortfall,
    List<Integer> rules) {
  /** The check that failed. */
  public enum Kind {
    PIN_BREAKS_RULE,
    FITS_NO_BLOCK,
    TOO_LONG_IN_ALL,
    DOES_NOT_PACK,
    NO_ROOM_ON_PLANE,
    FITS_NOWHERE,
    TOO_LARGE_IN_ALL,
    RULES_CONFLICT
  }

  Infeasibility(
      Kind kind,
      String message,
      Optional<String> object,
      List<String> lines,
      Optional<BigDecimal> shortfall) {
    this(kind, message, object, lines, shortfall, List.of());
  }

  static Infeasibility of(Kind kind, String message, Optional<String> object) {
    return new Infeasibility(kind, message, object, List.of(), Optional.empty());
  }

  static Infeasibility ofRules(Kind kind, String message, List<Integer> rules) {
    return new Infeasibility(kind, message, Optional.empty(), List.of(), Optional.empty(), rules);
  }
}
