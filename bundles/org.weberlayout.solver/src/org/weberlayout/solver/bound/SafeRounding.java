package org.weberlayout.solver.bound;

/** Keeps bounds valid that were computed in floating point. */
final class SafeRounding {
  /** Far above the relative error of any sum here. */
  static final double ERROR = 1e-9;

  private SafeRounding() {}

  /** A whole bound on a whole cost, from a sum of terms of about this magnitude. */
  static long safely(double bound, double magnitude) {
    return Math.max(0, (long) Math.ceil(bound - ERROR * magnitude));
  }
}
