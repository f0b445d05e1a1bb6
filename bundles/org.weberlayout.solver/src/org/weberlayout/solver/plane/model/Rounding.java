package org.weberlayout.solver.plane.model;

/**
 * Shortens coordinates to the fewest decimals that keep the cost. An object is rounded within its
 * own piece, whose sides are whole units, so it stays in the allowed area.
 */
final class Rounding {
  /** The share of the cost that rounding may add; far below what counts as optimal. */
  private static final double LOSS = 1e-8;

  private static final double FINEST_STEP_OF_REACH = 1e-15;

  private final Plane plane;
  private final Spots exact;
  private final Box[] homes;

  private Rounding(Plane plane, Spots exact, Box[] homes) {
    this.plane = plane;
    this.exact = exact;
    this.homes = homes;
  }

  /** Each object must lie in its home. */
  static Spots round(Plane plane, Spots exact, Box[] homes) {
    return new Rounding(plane, exact, homes).round();
  }

  private Spots round() {
    double limit = plane.cost(exact) * (1 + LOSS);
    Spots rounded = exact.copy();
    for (int decimals = 0; step(decimals) >= plane.reach * FINEST_STEP_OF_REACH; decimals++) {
      for (int object = 0; object < plane.objects; object++) {
        round(object, decimals, rounded);
      }
      double cost = plane.cost(rounded);
      if (cost <= limit) {
        shortenOneByOne(rounded, decimals, cost);
        return rounded;
      }
    }
    return exact;
  }

  /** With {@code max}, most objects have play, and can stand on round numbers. */
  private void shortenOneByOne(Spots spots, int most, double cost) {
    for (int object = 0; object < plane.objects && plane.isMax; object++) {
      for (int decimals = 0; decimals <= most; decimals++) {
        round(object, decimals, spots);
        if (plane.costAt(object, spots.x()[object], spots.y()[object], spots) <= cost) {
          break;
        }
      }
    }
  }

  private void round(int object, int decimals, Spots spots) {
    double step = step(decimals);
    spots.x()[object] = round(exact.x()[object], step);
    spots.y()[object] = round(exact.y()[object], step);
    spots.moveInto(object, homes[object]);
  }

  private static double round(double value, double step) {
    double parts = Math.rint(1 / step);
    return step >= 1 ? Math.rint(value / step) * step : Math.rint(value * parts) / parts;
  }

  private double step(int decimals) {
    return Math.pow(10, plane.grid.decimals() - decimals);
  }
}
