package org.weberlayout.core.evaluation;

import java.util.Optional;

/**
 * A rule that one placed object breaks.
 *
 * @param other the object or zone that it runs into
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
    PIN_MOVED
  }
}
