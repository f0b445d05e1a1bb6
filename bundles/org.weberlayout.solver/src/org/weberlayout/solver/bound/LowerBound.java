package org.weberlayout.solver.bound;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.bound.position.PositionBound;
import org.weberlayout.solver.search.StepLimit;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.Shop;

/**
 * A cost that no placement in a shop falls below, on one line or several, in the shop's units. It
 * rises in stages, each of which picks the relaxations that suit the shop and its steps.
 */
public final class LowerBound {
  /** With more links for each object than this, cuts may beat a coarse {@link PositionBound}. */
  private static final int MOST_LINKS_IF_SPARSE = 10;

  /** Up to this many, as routings make them, positions beat the semidefinite bound too. */
  private static final int MOST_LINKS_IF_ROUTED = 4;

  /** After so many times its least work, the {@link BetweennessBound} hardly rises any more. */
  private static final int LONGEST_SEMIDEFINITE = 30;

  private final Shop shop;
  private final MinimumSpan room;
  private final boolean isSparse;
  private final long granularity;
  private final Optional<PositionBound> positions;
  private Optional<BetweennessBound> semidefinite = Optional.empty();
  private long semidefiniteStepsLeft;
  private long best;

  /** Takes time quadratic in the objects. */
  public LowerBound(Shop shop) {
    this.shop = shop;
    room = new MinimumSpan(shop);
    isSparse = links(shop) <= MOST_LINKS_IF_SPARSE * shop.objects;
    granularity = CostGranularity.of(shop);
    positions = PositionBound.of(shop, room.clearance, links(shop));
    best = quick(shop);
  }

  /** Takes a sort of each object's links. */
  public static long quick(Shop shop) {
    return StarBound.bound(shop, new MinimumSpan(shop)) + eachAlone(shop);
  }

  /** False for few links with anchors, and for anchors across lines, of which it sees little. */
  public static boolean suitsSemidefinite(Shop shop) {
    return shop.anchors == 0
        || shop.lines == 1 && links(shop) > MOST_LINKS_IF_ROUTED * shop.objects;
  }

  /** A stage with fewer steps adds little to the {@link #quick} bound. */
  public long fewestSteps() {
    return positions.map(PositionBound::fewestSteps).orElse(Long.MAX_VALUE);
  }

  /** One stage of so many steps brings most of what can be had. */
  public long usualSteps() {
    return positions.map(PositionBound::usualSteps).orElse(0L);
  }

  /**
   * Goes on from the last stage, on the calling thread, and returns the highest bound so far. It
   * repeats exactly unless stopped.
   *
   * @param steps about the most work to spend; a step takes about a nanosecond
   */
  public long advance(long steps, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return best;
    }
    long left = steps - bySemidefinite(steps, stop);
    boolean affordsPositions = fewestSteps() <= steps;
    if (semidefinite.isEmpty() && !(affordsPositions && (isSparse || usualSteps() <= steps))) {
      left -= byCuts(left, stop);
    }
    if (positions.isPresent() && left > 0) {
      best = Math.max(best, positions.get().advance(left, stop));
    }
    long rest = best % granularity;
    best += rest > 0 && best < Long.MAX_VALUE - granularity ? granularity - rest : 0;
    return best;
  }

  /** Returns the steps that it took. */
  private long bySemidefinite(long steps, BooleanSupplier stop) {
    long share = isSparse ? steps / 2 : steps;
    if (semidefinite.isEmpty() && suitsSemidefinite(shop)) {
      semidefinite = BetweennessBound.of(shop, share);
      semidefiniteStepsLeft =
          LONGEST_SEMIDEFINITE * semidefinite.map(BetweennessBound::fewestSteps).orElse(0L);
    }
    long taken = Math.min(share, semidefiniteStepsLeft);
    if (semidefinite.isEmpty() || taken < semidefinite.get().fewestSteps()) {
      return 0;
    }
    semidefiniteStepsLeft -= taken;
    best = Math.max(best, semidefinite.get().advance(taken, stop));
    return taken;
  }

  /** Bounds the links between objects apart from those to anchors. Returns the steps it took. */
  private long byCuts(long steps, BooleanSupplier stop) {
    long toAnchors = eachAlone(shop);
    long taken = 0;
    Optional<PositionBound> anchors = PositionBound.of(shop, room.clearance, 0);
    if (anchors.isPresent()) {
      taken = Math.min(steps / 3, anchors.get().usualSteps());
      toAnchors = Math.max(toAnchors, anchors.get().advance(taken, stop));
    }
    StepLimit limit = new StepLimit(steps - taken, stop);
    long betweenObjects = Math.max(StarBound.bound(shop, room), CutBound.bound(shop, room, limit));
    best = Math.max(best, betweenObjects + toAnchors);
    return steps - Math.max(0, limit.left());
  }

  private static int links(Shop shop) {
    return (int) (WeightSums.count(shop.weight) / 2);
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
