package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.bound.CapacityMultipliers.Candidate;
import org.weberlayout.solver.search.SafeRounding;
import org.weberlayout.solver.search.StepLimit;
import org.weberlayout.solver.shop.Shop;

/**
 * A Lagrangian relaxation of the rule that objects must not overlap. Each object picks its cheapest
 * centre alone, and subgradient steps raise the multipliers of the overfull cells.
 */
final class LagrangianBound {
  private static final int MOST_ROUNDS = 6000;

  /** The first step is this over the root of the rounds: few rounds must go as far as many. */
  private static final double PACE = 2.2;

  private static final double LONGEST_STEP = 0.3;
  private static final double LAST_OF_FIRST_STEP = 0.0025;

  /** Of the weight to all anchors. Larger steps would unsettle the links' multipliers. */
  private static final double CAPACITY_SHARE = 0.35;

  private static final double CAPACITY_SHARE_WITH_LINKS = 0.05;
  private static final int STEPS_PER_CANDIDATE = 8;
  private static final int STEPS_PER_LINK = 15;

  private final Shop shop;
  private final CapacityMultipliers candidates;
  private final double[] multiplier;
  private final double[] multiplierBefore;
  private final double[] demand;
  private final Candidate[] chosen;
  private final double extent;

  LagrangianBound(Shop shop, CapacityMultipliers candidates) {
    this.shop = shop;
    this.candidates = candidates;
    multiplier = new double[candidates.cells + 1];
    multiplierBefore = new double[candidates.cells + 1];
    demand = new double[candidates.cells];
    chosen = new Candidate[shop.objects];
    extent = candidates.cellWidth() * candidates.cells / shop.lines;
  }

  /** Bounds the links to anchors together with those that are dualised. */
  long bound(LinkMultipliers links, long steps, StepLimit limit) {
    long stepsPerRound =
        STEPS_PER_CANDIDATE * CapacityMultipliers.count(shop)
            + (long) STEPS_PER_LINK * links.count();
    long rounds = Math.min(MOST_ROUNDS, steps / stepsPerRound);
    double anchorWeight = WeightSums.weight(shop.anchorWeight);
    double usualMultiplier = anchorWeight * candidates.cellWidth() / shop.lines;
    usualMultiplier *= links.count() == 0 ? CAPACITY_SHARE : CAPACITY_SHARE_WITH_LINKS;
    double magnitude = (anchorWeight + WeightSums.weight(shop.weight)) * farthest();
    double firstStep = Math.min(LONGEST_STEP, PACE / Math.sqrt(rounds));
    long best = 0;
    for (int round = 0; round < rounds && limit.spend(stepsPerRound); round++) {
      double slack = links.apply();
      double bound = (round + 1 < rounds ? slack : links.slackByStars()) + choose(links);
      best =
          Math.max(
              best, SafeRounding.safely(bound, magnitude + multiplierBefore[candidates.cells]));
      double step = firstStep * StrictMath.pow(LAST_OF_FIRST_STEP, (double) round / rounds);
      links.takeStep(chosen, 4 * step / extent);
      for (int cell = 0; cell < candidates.cells; cell++) {
        double excess = Math.min(3, demand[cell] - candidates.free[cell]);
        multiplier[cell] = Math.max(0, multiplier[cell] + step * usualMultiplier * excess);
      }
    }
    return best;
  }

  private double choose(LinkMultipliers links) {
    double bound = 0;
    for (int cell = 0; cell < candidates.cells; cell++) {
      multiplierBefore[cell + 1] = multiplierBefore[cell] + multiplier[cell];
      bound -= multiplier[cell] * candidates.free[cell];
    }
    Arrays.fill(demand, 0);
    for (int object = 0; object < chosen.length; object++) {
      bound += chooseFor(object, links.slopeX[object], links.slopeY[object]);
      CapacityMultipliers.cover(demand, chosen[object].left(), chosen[object].right(), 1);
    }
    return bound;
  }

  private double chooseFor(int object, double slopeX, double slopeY) {
    double least = Double.POSITIVE_INFINITY;
    for (Candidate candidate : candidates.byObject[object]) {
      double cost = candidate.cost() + slopeX * candidate.x() + slopeY * candidate.y();
      cost += multiplierUpTo(candidate.right()) - multiplierUpTo(candidate.left());
      if (cost < least) {
        least = cost;
        chosen[object] = candidate;
      }
    }
    return least;
  }

  private double multiplierUpTo(double place) {
    int cell = (int) place;
    return multiplierBefore[cell] + multiplier[cell] * (place - cell);
  }

  private double farthest() {
    return Arrays.stream(new long[][] {shop.blockTo, shop.lineY, shop.anchorX, shop.anchorY})
        .flatMapToLong(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
