package org.weberlayout.core.model;

import java.util.Locale;

/** What a solve established. */
public enum Status {
  /** A valid placement, proven best. */
  OPTIMAL,
  /** A valid placement, not proven best. */
  FEASIBLE,
  /** Proven that there is no valid placement. */
  INFEASIBLE,
  /** None found, and none ruled out. */
  UNKNOWN;

  /** As files and results spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
