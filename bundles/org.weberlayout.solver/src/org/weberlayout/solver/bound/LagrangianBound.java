package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.bound.CapacityMultipliers.Site;
import org.weberlayout.solver.shop.Shop;

/**
 * A Lagrangian bound in which objects may overlap but pay rent for the room they take. Each picks
 * its cheapest site alone; rents rise where too many did, by subgradient steps.
 */
final class LagrangianBound {
  private static final int MOST_ROUNDS = 6000;

  /** The first step is this over the root of the rounds: few rounds must go as far as many. */
  private static final double PACE = 2.2;

  private static final double LONGEST_STEP = 0.3;
  private static final double LAST_OF_FIRST_STEP = 0.0025;

  /** Of the anchors' whole pull. Ties loosen if rents move the objects about too much. */
  private static final double RENT_SHARE = 0.35;

  private static final double RENT_SHARE_WITH_TIES = 0.05;
  private static final int STEPS_PER_SITE = 8;
  private static final int STEPS_PER_TIE = 15;

  private final Shop shop;
  private final CapacityMultipliers sites;
  private final double[] rent;
  private final double[] rentBefore;
  private final double[] demand;
  private final Site[] chosen;
  private final double extent;

  LagrangianBound(Shop shop, CapacityMultipliers sites) {
    this.shop = shop;
    this.sites = sites;
    rent = new double[sites.cells + 1];
    rentBefore = new double[sites.cells + 1];
    demand = new double[sites.cells];
    chosen = new Site[shop.objects];
    extent = sites.cellWidth() * sites.cells / shop.lines;
  }

  /** Bounds the links to anchors together with those that are tied. */
  long bound(LinkMultipliers ties, long steps, StepLimit allowance) {
    long stepsPerRound =
        STEPS_PER_SITE * CapacityMultipliers.count(shop) + (long) STEPS_PER_TIE * ties.count();
    long rounds = Math.min(MOST_ROUNDS, steps / stepsPerRound);
    double anchorWeight = WeightSums.weight(shop.anchorWeight);
    double usualRent = anchorWeight * sites.cellWidth() / shop.lines;
    usualRent *= ties.count() == 0 ? RENT_SHARE : RENT_SHARE_WITH_TIES;
    double magnitude = (anchorWeight + WeightSums.weight(shop.weight)) * farthest();
    double firstStep = Math.min(LONGEST_STEP, PACE / Math.sqrt(rounds));
    long best = 0;
    for (int round = 0; round < rounds && allowance.spend(stepsPerRound); round++) {
      double slack = ties.apply();
      double bound = (round + 1 < rounds ? slack : ties.slackByStars()) + choose(ties);
      best = Math.max(best, SafeRounding.safely(bound, magnitude + rentBefore[sites.cells]));
      double step = firstStep * StrictMath.pow(LAST_OF_FIRST_STEP, (double) round / rounds);
      ties.tighten(chosen, 4 * step / extent);
      for (int cell = 0; cell < sites.cells; cell++) {
        double excess = Math.min(3, demand[cell] - sites.free[cell]);
        rent[cell] = Math.max(0, rent[cell] + step * usualRent * excess);
      }
    }
    return best;
  }

  private double choose(LinkMultipliers ties) {
    double bound = 0;
    for (int cell = 0; cell < sites.cells; cell++) {
      rentBefore[cell + 1] = rentBefore[cell] + rent[cell];
      bound -= rent[cell] * sites.free[cell];
    }
    Arrays.fill(demand, 0);
    for (int object = 0; object < chosen.length; object++) {
      bound += chooseFor(object, ties.forceX[object], ties.forceY[object]);
      CapacityMultipliers.cover(demand, chosen[object].left(), chosen[object].right(), 1);
    }
    return bound;
  }

  private double chooseFor(int object, double forceX, double forceY) {
    double least = Double.POSITIVE_INFINITY;
    for (Site site : sites.sites[object]) {
      double cost = site.cost() + forceX * site.x() + forceY * site.y();
      cost += rentUpTo(site.right()) - rentUpTo(site.left());
      if (cost < least) {
        least = cost;
        chosen[object] = site;
      }
    }
    return least;
  }

  private double rentUpTo(double place) {
    int cell = (int) place;
    return rentBefore[cell] + rent[cell] * (place - cell);
  }

  private double farthest() {
    return Arrays.stream(new long[][] {shop.blockTo, shop.lineY, shop.anchorX, shop.anchorY})
        .flatMapToLong(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
