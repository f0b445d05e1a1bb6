package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;
import org.weberlayout.solver.floor.model.OverlapIndex;

/**
 * A layout in which objects may overlap and break rules, at a price.
 *
 * <p>Each object has its own price for overlap, and each rule its own for a unit of violation. They
 * rise where there is more than is tolerated and fall elsewhere, so that heavily linked objects in
 * the middle of a crowd are held apart just as firmly as light ones at its edge.
 */
final class PenalisedLayout {
  /** Under {@code max}, what a link below the threshold costs, as a part of one above it. */
  private static final double BELOW_THRESHOLD = 0.02;

  private static final double THRESHOLD_OF_MAX = 0.85;
  private static final double PRICE_RANGE = 1e4;

  final FloorLayout layout;
  final OverlapIndex index;

  /** The thing that the last {@link #penalty} charged most for, or -1. */
  int worstOverlap;

  /** The work done so far, in steps of about a nanosecond. */
  long steps;

  private final Floor floor;
  private final double[] price;
  private final double[] rulePrice;

  /** By object: the numbers of its rules. */
  private final int[][] ruleNumbers;

  private final double lowestPrice = 0.1;
  private final double depthPart = 0.4;
  private final double fixedFactor = 2.5;
  private double firstPrice;
  private double threshold;

  PenalisedLayout(Floor floor) {
    this.floor = floor;
    layout = floor.newLayout();
    index = new OverlapIndex(floor, layout);
    price = new double[floor.objects];
    rulePrice = new double[floor.rules.length];
    Map<FloorRule, Integer> numbers = new IdentityHashMap<>();
    Arrays.stream(floor.rules).forEach(rule -> numbers.put(rule, numbers.size()));
    ruleNumbers =
        Arrays.stream(floor.rulesOf)
            .map(rules -> Arrays.stream(rules).mapToInt(numbers::get).toArray())
            .toArray(int[][]::new);
  }

  /** Starts from the layout, with the price of an overlap as large as a mean object. */
  void load(FloorLayout start, double overlapCost) {
    layout.load(start);
    for (int object = 0; object < floor.objects; object++) {
      index.put(object);
    }
    firstPrice = overlapCost / floor.meanSide / floor.meanSide;
    Arrays.fill(price, firstPrice);
    Arrays.fill(rulePrice, firstPrice * floor.meanSide);
    threshold = floor.links.isMax ? THRESHOLD_OF_MAX * floor.links.cost(layout) : 0;
  }

  /** What the object's links cost. Under {@code max}, that is mostly their excess. */
  double linkCost(int object) {
    int[] partners = floor.links.partners[object];
    double[] weights = floor.links.partnerWeights[object];
    long[] xs = layout.x;
    long[] ys = layout.y;
    long x = xs[object];
    long y = ys[object];
    double cost = 0;
    steps += 8 + partners.length;
    if (floor.links.isMax) {
      for (int link = 0; link < partners.length; link++) {
        cost += excess(weights[link] * layout.distance(object, partners[link]));
      }
      return cost;
    }
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      cost += weights[link] * (Math.abs(xs[other] - x) + Math.abs(ys[other] - y));
    }
    return cost;
  }

  /** What the link between two objects costs at this length. */
  double linkCost(int object, int other, long length) {
    double cost = floor.links.between(object, other) * length;
    return floor.links.isMax ? excess(cost) : cost;
  }

  /** For an object that is not in the index: its overlaps with those that are, and its rules. */
  double penalty(int object) {
    double sum = 0;
    double worst = 0;
    worstOverlap = -1;
    int count = index.near(object);
    for (int entry = 0; entry < count; entry++) {
      double own = pairPenalty(object, index.found[entry]);
      sum += own;
      if (own > worst) {
        worst = own;
        worstOverlap = index.found[entry];
      }
    }
    for (int rule : ruleNumbers[object]) {
      sum += rulePrice[rule] * floor.rules[rule].violation(layout);
    }
    steps += 20 + floor.things / 48 + 6 * (count + ruleNumbers[object].length);
    return sum;
  }

  double pairPenalty(int object, int other) {
    return overlap(object, other) * (price[object] + price[other < price.length ? other : object]);
  }

  /**
   * Raises by one factor the prices of all that overlaps by more than the tolerated part of its
   * size, and lowers the others by the other factor. True if the layout is valid.
   */
  boolean adaptPrices(double tolerated, double rise, double fall) {
    boolean valid = true;
    for (int object = 0; object < floor.objects; object++) {
      double sum = 0;
      for (int entry = index.near(object) - 1; entry >= 0; entry--) {
        sum += index.found[entry] == object ? 0 : overlap(object, index.found[entry]);
      }
      valid &= sum == 0;
      double area =
          (2.0 * layout.halfX[object] + floor.clearance)
              * (2.0 * layout.halfY[object] + floor.clearance);
      price[object] = limited(price[object] * (sum > tolerated * area ? rise : fall), firstPrice);
    }
    for (int rule = 0; rule < rulePrice.length; rule++) {
      long violation = floor.rules[rule].violation(layout);
      valid &= violation == 0;
      double factor = violation > tolerated * floor.meanSide ? rise : fall;
      rulePrice[rule] = limited(rulePrice[rule] * factor, firstPrice * floor.meanSide);
    }
    if (floor.links.isMax) {
      threshold += (THRESHOLD_OF_MAX * floor.links.cost(layout) - threshold) / 8;
    }
    steps += 50L * floor.objects + 6L * rulePrice.length;
    return valid;
  }

  private double excess(double cost) {
    return BELOW_THRESHOLD * cost + (cost > threshold ? cost - threshold : 0);
  }

  private double limited(double value, double first) {
    return Math.max(first * lowestPrice, Math.min(first * PRICE_RANGE, value));
  }

  /** The product of how far the object would have to move along x and along y to get clear. */
  private double overlap(int object, int other) {
    long gap = floor.gap[object][other];
    long width = layout.halfX[object];
    long height = layout.halfY[object];
    long inX = width + layout.halfX[other] + gap - Math.abs(layout.x[object] - layout.x[other]);
    long inY = height + layout.halfY[other] + gap - Math.abs(layout.y[object] - layout.y[other]);
    if (Math.min(inX, inY) <= 0) {
      return 0;
    }
    if (other >= price.length) {
      // An aisle is no dearer to stand in for being long.
      long least = Math.min(inX, inY);
      inX = Math.min(inX, Math.max(least, 2 * width + gap));
      inY = Math.min(inY, Math.max(least, 2 * height + gap));
      return fixedFactor * ((double) inX * inY + depthPart * floor.meanSide * least);
    }
    return (double) inX * inY + depthPart * floor.meanSide * Math.min(inX, inY);
  }
}
