package org.weberlayout.solver.bound;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.search.StepLimit;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.Shop;

/** Costs that no placement in a shop falls below, on one line or several, in the shop's units. */
public final class LowerBound {
  /** Keeps the {@link CapacityMultipliers} within about 30 MB. */
  private static final long MOST_CANDIDATES = 500_000;

  /** With more links for each object than this, {@link CutBound} beat {@link LinkMultipliers}. */
  private static final int MOST_LINKS_PER_OBJECT = 10;

  /** After so many times its least work, the {@link BetweennessBound} hardly rises any more. */
  private static final int LONGEST_RELAXATION = 30;

  /** With anchors on several lines, so many steps go to the cuts and the Lagrangian bound first. */
  private static final long FIRST_FOR_ANCHORS = 300_000_000;

  private LowerBound() {}

  /** Takes a sort of each object's links. */
  public static long quick(Shop shop) {
    return StarBound.bound(shop, new MinimumSpan(shop)) + eachAlone(shop);
  }

  /**
   * At least {@link #quick}. It runs on the calling thread and repeats exactly unless stopped.
   *
   * @param steps the most work to spend beyond the quick bound; a step takes about a nanosecond
   */
  public static long strong(Shop shop, long steps, BooleanSupplier stop) {
    long forOthers = stepsBesideRelaxation(shop, steps);
    Optional<BetweennessBound> semidefinite =
        stop.getAsBoolean() ? Optional.empty() : BetweennessBound.of(shop, steps - forOthers);
    if (semidefinite.isEmpty()) {
      return byCutsAndLagrangian(shop, steps, stop);
    }
    long useful =
        Math.min(steps - forOthers, LONGEST_RELAXATION * semidefinite.get().fewestSteps());
    return Math.max(
        byCutsAndLagrangian(shop, forOthers, stop), semidefinite.get().advance(useful, stop));
  }

  /** The semidefinite bound always won on one line, but sees little of anchors across several. */
  private static long stepsBesideRelaxation(Shop shop, long steps) {
    if (shop.lines == 1) {
      return 0;
    }
    return shop.anchors == 0
        ? steps / 3
        : Math.max(steps / 3 * 2, Math.min(steps, FIRST_FOR_ANCHORS));
  }

  private static long byCutsAndLagrangian(Shop shop, long steps, BooleanSupplier stop) {
    MinimumSpan room = new MinimumSpan(shop);
    boolean sparse =
        WeightSums.count(shop.weight) / 2 <= (long) MOST_LINKS_PER_OBJECT * shop.objects;
    long forLagrangian = shop.anchors == 0 ? 0 : steps / 8 * (sparse ? 7 : 1);
    StepLimit forCuts = new StepLimit(steps - forLagrangian, stop);
    long betweenObjects =
        Math.max(StarBound.bound(shop, room), CutBound.bound(shop, room, forCuts));
    StepLimit limit = new StepLimit(forLagrangian + Math.max(0, forCuts.left()), stop);
    long toAnchors = eachAlone(shop);
    long candidates = CapacityMultipliers.count(shop);
    if (shop.anchors == 0
        || candidates > MOST_CANDIDATES
        || !shop.eachFitsSomewhere()
        || !limit.spend(50 * candidates)) {
      return betweenObjects + toAnchors;
    }
    LagrangianBound lagrangian = new LagrangianBound(shop, new CapacityMultipliers(shop, room));
    LinkMultipliers links = new LinkMultipliers(shop, room);
    long share = limit.left() / (sparse ? 4 : 1);
    long apart = betweenObjects + Math.max(toAnchors, lagrangian.bound(links, share, limit));
    if (!sparse) {
      return apart;
    }
    links.dualiseAll();
    return Math.max(apart, lagrangian.bound(links, limit.left(), limit));
  }

  private static long eachAlone(Shop shop) {
    long bound = 0;
    for (int object = 0; object < shop.objects; object++) {
      bound += alone(shop, object);
    }
    return bound;
  }

  /** The least cost of the object's links to anchors; 0 if it fits nowhere. */
  private static long alone(Shop shop, int object) {
    AnchorLinks links = new AnchorLinks(shop, object);
    long half = shop.length[object] / 2;
    long least = Long.MAX_VALUE;
    for (int block = 0; block < shop.blocks && links.count > 0; block++) {
      if (shop.fits[object][block]) {
        long x = links.bestCentre(shop.blockFrom[block] + half, shop.blockTo[block] - half);
        least = Math.min(least, links.along(x) + links.across(shop.blockLine[block]));
      }
    }
    return least == Long.MAX_VALUE ? 0 : least;
  }
}
