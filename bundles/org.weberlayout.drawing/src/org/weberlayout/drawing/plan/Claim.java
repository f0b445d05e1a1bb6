package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.util.Optional;

/** What is said of a placement beyond what can be measured on it. */
public record Claim(Kind kind, Optional<BigDecimal> bound, Optional<String> method) {
  /** Where the placement comes from. */
  public enum Kind {
    NONE,
    SOLVING,
    FEASIBLE,
    OPTIMAL,
    OUT_OF_DATE
  }

  static Claim of(Kind kind) {
    return new Claim(kind, Optional.empty(), Optional.empty());
  }
}
