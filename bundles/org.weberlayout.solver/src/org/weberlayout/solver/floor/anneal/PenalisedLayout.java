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
 * rise while there is a fault and fall while there is none, so that heavily linked objects in the
 * middle of a crowd are held apart just as firmly as light ones at its edge.
 */
final class PenalisedLayout {
  /** A layout and its prices, never changed. */
  record Snapshot(
      FloorLayout layout, double[] price, double[] rulePrice, double threshold, double linkShare) {}

  /** Under {@code max}, the factors of a link's cost, and of its excess over a threshold. */
  private static final double BELOW_THRESHOLD = 0.1;

  /** Few links are above it, so they must pull harder than those of a total. */
  private static final double ABOVE_THRESHOLD = 7;

  /** The threshold follows this part of the dearest link's cost. */
  private static final double THRESHOLD_OF_MAX = 0.87;

  /** As multiples of the first price. */
  private static final double HIGHEST_PRICE = 1e4;

  private static final double LOWEST_PRICE = 0.1;

  /** A fixed thing never makes way, so standing in one costs so many times as much. */
  private static final double FIXED_FACTOR = 2.5;

  /**
   * An overlap counts as so many mean sides wider than it is, or corners would never come clear.
   */
  private static final double WIDENING = 0.35;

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

  private final double firstPrice;
  private double threshold;

  /** How much of their cost the links count with. */
  private double linkShare;

  /** At first, an overlap as large as a mean object costs so much. */
  PenalisedLayout(Floor floor, double overlapCost) {
    this.floor = floor;
    firstPrice = overlapCost / floor.meanSide / floor.meanSide;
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

  /** The layout with the first prices. */
  Snapshot priced(FloorLayout start, double share) {
    double[] prices = new double[price.length];
    double[] rulePrices = new double[rulePrice.length];
    Arrays.fill(prices, firstPrice);
    Arrays.fill(rulePrices, firstPrice * floor.meanSide);
    return new Snapshot(
        start, prices, rulePrices, THRESHOLD_OF_MAX * floor.links.cost(start), share);
  }

  void load(Snapshot start) {
    layout.load(start.layout);
    for (int object = 0; object < floor.objects; object++) {
      index.put(object);
    }
    System.arraycopy(start.price, 0, price, 0, price.length);
    System.arraycopy(start.rulePrice, 0, rulePrice, 0, rulePrice.length);
    threshold = start.threshold;
    linkShare = start.linkShare;
    steps += 60L * floor.objects;
  }

  /** What the object's links cost. Under {@code max}, that is mostly their excess. */
  double linkCost(int object) {
    int[] partners = floor.links.partners[object];
    steps += 8 + partners.length;
    if (floor.links.isMax) {
      steps += partners.length;
      double cost = 0;
      for (int link = 0; link < partners.length; link++) {
        double weight = floor.links.partnerWeights[object][link];
        cost += excess(weight * layout.distance(object, partners[link]));
      }
      return linkShare * cost;
    }
    long[] weights = floor.links.wholePartnerWeights[object];
    long[] xs = layout.x;
    long[] ys = layout.y;
    long x = xs[object];
    long y = ys[object];
    long cost = 0;
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      cost += weights[link] * (Math.abs(xs[other] - x) + Math.abs(ys[other] - y));
    }
    return linkShare * cost;
  }

  /** What the link between two objects costs at this length. */
  double linkCost(int object, int other, long length) {
    double cost = floor.links.between(object, other) * length;
    return linkShare * (floor.links.isMax ? excess(cost) : cost);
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

  /** Multiplies the prices by whether their objects and rules are at fault. True if none is. */
  boolean adaptPrices(double rise, double fall) {
    boolean valid = true;
    for (int object = 0; object < floor.objects; object++) {
      boolean overlaps = false;
      for (int entry = index.near(object) - 1; entry >= 0 && !overlaps; entry--) {
        overlaps = index.found[entry] != object && overlap(object, index.found[entry]) > 0;
      }
      valid &= !overlaps && floor.isInFrame(layout, object);
      price[object] = limited(price[object] * (overlaps ? rise : fall), firstPrice);
    }
    for (int rule = 0; rule < rulePrice.length; rule++) {
      boolean isBroken = floor.rules[rule].violation(layout) > 0;
      valid &= !isBroken;
      rulePrice[rule] =
          limited(rulePrice[rule] * (isBroken ? rise : fall), firstPrice * floor.meanSide);
    }
    steps += 50L * floor.objects + 6L * rulePrice.length;
    if (floor.links.isMax) {
      threshold += (THRESHOLD_OF_MAX * floor.links.cost(layout) - threshold) / 8;
    }
    return valid;
  }

  /** What the links cost, and the faults at their prices. */
  double energy() {
    double sum = linkShare * floor.links.cost(layout);
    for (int object = 0; object < floor.objects; object++) {
      index.remove(object);
      sum += penalty(object);
    }
    for (int object = 0; object < floor.objects; object++) {
      index.restore(object);
    }
    steps += floor.links.count;
    return sum;
  }

  Snapshot snapshot() {
    return new Snapshot(layout.copy(), price.clone(), rulePrice.clone(), threshold, linkShare);
  }

  private double excess(double cost) {
    return BELOW_THRESHOLD * cost + ABOVE_THRESHOLD * (cost > threshold ? cost - threshold : 0);
  }

  private double limited(double value, double first) {
    return Math.max(first * LOWEST_PRICE, Math.min(first * HIGHEST_PRICE, value));
  }

  /** The product of how far the object would have to move along x and along y to get clear. */
  private double overlap(int object, int other) {
    long gap = floor.gap[object][other];
    long width = layout.halfX[object];
    long height = layout.halfY[object];
    long inX = width + layout.halfX[other] + gap - Math.abs(layout.x[object] - layout.x[other]);
    long inY = height + layout.halfY[other] + gap - Math.abs(layout.y[object] - layout.y[other]);
    long depth = Math.min(inX, inY);
    if (depth <= 0) {
      return 0;
    }
    if (other < price.length) {
      return depth * (inX + inY - depth + WIDENING * floor.meanSide);
    }
    // An aisle is no dearer to stand in for being long.
    long breadth = inX > inY ? Math.min(inX, 2 * width + gap) : Math.min(inY, 2 * height + gap);
    return FIXED_FACTOR * depth * (Math.max(depth, breadth) + WIDENING * floor.meanSide);
  }
}
