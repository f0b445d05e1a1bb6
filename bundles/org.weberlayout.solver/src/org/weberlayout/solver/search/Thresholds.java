package org.weberlayout.solver.search;

/**
 * Pairs of thresholds, spread evenly, at which to round all x and all y of a linear program's
 * solution. They keep clear of 0 and 1, since a simplex just misses the round numbers themselves.
 */
public final class Thresholds {
  private Thresholds() {}

  public static double alongX(int attempt) {
    return spread(attempt * 0.6180339887);
  }

  public static double alongY(int attempt) {
    return spread(attempt * 0.4142135624);
  }

  private static double spread(double turns) {
    return 0.05 + 0.9 * ((0.47 + turns) % 1);
  }
}
