package org.weberlayout.core.model;

/** The kinds of {@link Site}. Later releases may add more. */
public enum SiteKind {
  /** A {@link LineSite}. */
  LINES,
  /** A {@link PlaneSite}. */
  PLANE,
  /** A {@link FloorSite}. */
  FLOOR
}
