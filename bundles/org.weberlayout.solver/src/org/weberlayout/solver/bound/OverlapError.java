package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.shop.Shop;

/**
 * How much a {@link BetweennessModel} overcharges at most. It measures between random points of the
 * objects, which on average is the distance of their centres unless their stretches of x overlap.
 */
final class OverlapError {
  private OverlapError() {}

  /**
   * Each pair is charged to its shorter object, by the share of it that the longer overlaps. Those
   * shares add up to at most one for each other line.
   *
   * @param earned what each overlapping pair is sure to pay across the lines, if that is not
   *     counted elsewhere
   */
  static double betweenObjects(Shop shop, long clearance, double earned) {
    double error = 0;
    double[] byPartner = new double[shop.objects];
    for (int object = 0; object < shop.objects && shop.lines > 1; object++) {
      double own = shop.length[object] + clearance;
      for (int partner = 0; partner < shop.objects; partner++) {
        double other = shop.length[partner] + clearance;
        double share = other < own ? 0 : other == own ? 0.5 : 1;
        double narrow = own * own / other;
        double most = other / 4 + narrow / 12 + (other + narrow) / 4 / shop.lines;
        byPartner[partner] = share * shop.weight[object][partner] * Math.max(0, most - earned);
      }
      error += sumOfLargest(byPartner, shop.lines - 1);
    }
    return error;
  }

  /** One object of each line may cover the anchor's x. */
  static double atAnchor(Shop shop, long clearance, int anchor) {
    double[] byObject = new double[shop.objects];
    for (int object = 0; object < shop.objects; object++) {
      double most = (shop.length[object] + clearance) * (1 + 1.0 / shop.lines) / 4;
      byObject[object] = shop.anchorWeight[object][anchor] * most;
    }
    return sumOfLargest(byObject, shop.lines);
  }

  private static double sumOfLargest(double[] values, int count) {
    return Arrays.stream(values).sorted().skip(Math.max(0, values.length - count)).sum();
  }
}
