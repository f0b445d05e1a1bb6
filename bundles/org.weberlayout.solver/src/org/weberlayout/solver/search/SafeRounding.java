package org.weberlayout.solver.search;

/** Keeps bounds valid that were computed in floating point. */
public final class SafeRounding {
  /** Far above the relative error of any sum here. */
  public static final double ERROR = 1e-9;

  private SafeRounding() {}

  /** A whole bound on a whole cost, from a sum of terms of about this magnitude. */
  public static long safely(double bound, double magnitude) {
    return Math.max(0, (long) Math.ceil(bound - ERROR * magnitude));
  }
}
