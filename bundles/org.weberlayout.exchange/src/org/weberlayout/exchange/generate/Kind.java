package org.weberlayout.exchange.generate;

import java.util.Locale;

/** The families of random problems. */
public enum Kind {
  ONE_LINE,
  /** Parallel lines, ten units apart. */
  SEVERAL_LINES,
  /** Two lines at one height, each long enough for all objects. */
  DOUBLE_ROW,
  /** Points among rectangles on an unbounded plane. */
  PLANE;

  /** As people type it: {@code one-line}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
