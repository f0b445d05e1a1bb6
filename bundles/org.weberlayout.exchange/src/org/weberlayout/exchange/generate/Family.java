package org.weberlayout.exchange.generate;

import java.util.Locale;
import org.weberlayout.exchange.site.SiteFormat;

/** The families of random problems. */
public enum Family {
  ONE_LINE(SiteFormat.LINES),
  /** Parallel lines, ten units apart. */
  SEVERAL_LINES(SiteFormat.LINES),
  /** Two lines at one height, each long enough for all objects. */
  DOUBLE_ROW(SiteFormat.LINES),
  /** Points among rectangles on an unbounded plane. */
  PLANE(SiteFormat.PLANE),
  /** Rectangles in a hall, about half of which may turn. */
  FLOOR(SiteFormat.FLOOR);

  public final SiteFormat format;

  Family(SiteFormat format) {
    this.format = format;
  }

  /** As people type it: {@code one-line}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
