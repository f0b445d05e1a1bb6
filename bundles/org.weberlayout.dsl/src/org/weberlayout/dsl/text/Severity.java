package org.weberlayout.dsl.text;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
  ERROR,
  WARNING,
  HINT;

  /** As results spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
