package org.weberlayout.core.evaluation;

import java.util.Optional;

/**
 * A rule that one placed object breaks.
 *
 * @param other the object, zone or point that it runs into, or that the rule names
 */
public record Violation(Kind kind, String object, Optional<String> other, String message) {
  /** The rule. Later releases may add more. */
  public enum Kind {
    /** Not on a line of the site, or on one that the object may not use. */
    WRONG_LINE,
    /** Past the end of its line, or off the plane. */
    OVERHANG,
    IN_ZONE,
    OUTSIDE_REGIONS,
    OVERLAP,
    CLEARANCE,
    PIN_MOVED,
    NOT_ROTATABLE,
    /** Against a least gap, or a clearance around or between objects. */
    TOO_NEAR,
    TOO_FAR,
    OUT_OF_ORDER,
    NOT_BESIDE;

    /** It comes from one of the problem's rules, and not from the site or the object. */
    public boolean isOfRule() {
      return this == TOO_NEAR || this == TOO_FAR || this == OUT_OF_ORDER || this == NOT_BESIDE;
    }
  }
}
