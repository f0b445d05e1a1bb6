package org.weberlayout.solver.plane.model;

/**
 * Shortens coordinates to the fewest decimals that keep the cost. An object is rounded within its
 * own piece, whose sides are whole units, so it stays in the allowed area.
 */
final class CoordinateRounding {
  /** The share of the cost that rounding may add; far below what counts as optimal. */
  private static final double LOSS = 1e-8;

  private static final double FINEST_STEP_OF_REACH = 1e-15;

  /** As a share of the plane's reach, more than floating point can put an object off its spot. */
  private static final double FLOATING_ERROR = 1e-11;

  private final Plane plane;
  private final Coordinates exact;
  private final PlaneBox[] homes;

  private CoordinateRounding(Plane plane, Coordinates exact, PlaneBox[] homes) {
    this.plane = plane;
    this.exact = exact;
    this.homes = homes;
  }

  /** Each object must lie in its home. */
  static Coordinates round(Plane plane, Coordinates exact, PlaneBox[] homes) {
    return new CoordinateRounding(plane, exact, homes).round();
  }

  private Coordinates round() {
    double limit = plane.cost(exact) * (1 + LOSS);
    if (limit <= plane.links.totalWeight() * plane.reach * FLOATING_ERROR) {
      Coordinates snapped = snappedToAnchors();
      if (plane.cost(snapped) == 0) {
        return snapped;
      }
    }
    Coordinates rounded = exact.copy();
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

  /** No tolerance is relative to an optimum of 0, so that one must be met exactly. */
  private Coordinates snappedToAnchors() {
    Coordinates spots = exact.copy();
    for (int object = 0; object < plane.objects; object++) {
      PlaneBox spot = PlaneBox.at(exact.x()[object], exact.y()[object]);
      double nearest = plane.reach * FLOATING_ERROR;
      for (int anchor = 0; anchor < plane.anchorX.length; anchor++) {
        double distance = spot.distanceTo(plane.anchorX[anchor], plane.anchorY[anchor]);
        if (distance < nearest) {
          nearest = distance;
          spots.moveInto(object, PlaneBox.at(plane.anchorX[anchor], plane.anchorY[anchor]));
          spots.moveInto(object, homes[object]);
        }
      }
    }
    return spots;
  }

  /** With {@code max}, most objects have slack, and can stand on round numbers. */
  private void shortenOneByOne(Coordinates spots, int most, double cost) {
    for (int object = 0; object < plane.objects && plane.isMax; object++) {
      for (int decimals = 0; decimals <= most; decimals++) {
        round(object, decimals, spots);
        if (plane.costAt(object, spots.x()[object], spots.y()[object], spots) <= cost) {
          break;
        }
      }
    }
  }

  private void round(int object, int decimals, Coordinates spots) {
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
