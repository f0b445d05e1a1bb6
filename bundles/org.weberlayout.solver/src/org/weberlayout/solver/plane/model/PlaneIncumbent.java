package org.weberlayout.solver.plane.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.weberlayout.solver.search.Search;

/** The best cost so far in a {@link Plane}'s numbers, and an engine's way to tell the search. */
public final class PlaneIncumbent {
  /** A search for something better looks for this share less, which rounding errors do not fake. */
  private static final double MARGIN = 1e-11;

  /** A bound this near the cost differs from it by the margin alone. */
  private static final BigDecimal SAME = new BigDecimal("1e-10");

  private static final MathContext BOUND_DIGITS = new MathContext(10, RoundingMode.FLOOR);

  private final Plane plane;
  private final Search search;
  private double cost;
  private double highestBound;

  public PlaneIncumbent(Plane plane, Search search) {
    this.plane = plane;
    this.search = search;
    search.allowFloatingTolerance();
    cost = search.cost().map(plane::fromCost).orElse(Double.POSITIVE_INFINITY);
    if (plane.objects == 0) {
      search.offer(plane.toPlacement(Coordinates.of(0)));
    }
    search.raiseBound(plane.fixedCost());
  }

  /** Before rounding; infinite while there is no placement. */
  public double cost() {
    return cost;
  }

  /** What a placement must not exceed to be worth finding. */
  public double target() {
    return justBelow(cost);
  }

  public static double justBelow(double cost) {
    return cost * (1 - MARGIN);
  }

  /** Offers the spots, each in its allowed home, if they cost less than the best. */
  public boolean offer(Coordinates spots, PlaneBox[] homes) {
    double offered = plane.cost(spots);
    if (offered >= cost) {
      return false;
    }
    cost = offered;
    search.offer(plane.toPlacement(CoordinateRounding.round(plane, spots, homes)));
    raiseBound(highestBound);
    return true;
  }

  /** Offers whole units that keep every rule, and so must not be rounded. */
  public void offerExactly(Coordinates spots) {
    double offered = plane.cost(spots);
    if (offered < cost && search.offer(plane.toPlacement(spots))) {
      cost = offered;
      raiseBound(highestBound);
    }
  }

  public void raiseBound(double lower) {
    highestBound = Math.max(highestBound, lower);
    BigDecimal bound = plane.toBound(highestBound);
    Optional<BigDecimal> reached =
        search
            .cost()
            .filter(upper -> upper.subtract(bound).abs().compareTo(upper.multiply(SAME)) <= 0);
    search.raiseBound(reached.orElse(bound.round(BOUND_DIGITS)));
  }

  /** After a search that has run to its end: says why, if its bound is still no proof. */
  public void explainMissingProof() {
    if (!search.shouldStop()) {
      search.note(
          "The search is complete, but the coordinates or weights span too many digits"
              + " for floating point to prove this cost optimal.");
    }
  }
}
