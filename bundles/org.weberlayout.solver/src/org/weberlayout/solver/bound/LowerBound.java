package org.weberlayout.solver.bound;

import java.util.function.BooleanSupplier;
import org.weberlayout.solver.shop.Shop;

/** Costs that no placement in a shop falls below, on one line or several, in the shop's units. */
public final class LowerBound {
  /** Keeps the {@link Sites} within about 30 MB. */
  private static final long MOST_SITES = 500_000;

  /** With more links for each object than this, {@link Cuts} beat {@link Ties}. */
  private static final int MOST_TIES_PER_OBJECT = 10;

  private LowerBound() {}

  /** Takes a sort of each object's links. */
  public static long quick(Shop shop) {
    return Stars.bound(shop, new Room(shop)) + eachAlone(shop);
  }

  /**
   * At least {@link #quick}. It runs on the calling thread and repeats exactly unless stopped.
   *
   * @param steps the most work to spend beyond the quick bound; a step takes about a nanosecond
   */
  public static long strong(Shop shop, long steps, BooleanSupplier stop) {
    Room room = new Room(shop);
    boolean sparse = Links.count(shop.weight) / 2 <= (long) MOST_TIES_PER_OBJECT * shop.objects;
    long forRents = shop.anchors == 0 ? 0 : steps / 8 * (sparse ? 7 : 1);
    Allowance forCuts = new Allowance(steps - forRents, stop);
    long betweenObjects = Math.max(Stars.bound(shop, room), Cuts.bound(shop, room, forCuts));
    Allowance allowance = new Allowance(forRents + Math.max(0, forCuts.left()), stop);
    long toAnchors = eachAlone(shop);
    long sites = Sites.count(shop);
    if (shop.anchors == 0 || sites > MOST_SITES || !allFit(shop) || !allowance.spend(50 * sites)) {
      return betweenObjects + toAnchors;
    }
    Rents rents = new Rents(shop, new Sites(shop, room));
    Ties ties = new Ties(shop, room);
    long share = allowance.left() / (sparse ? 4 : 1);
    long apart = betweenObjects + Math.max(toAnchors, rents.bound(ties, share, allowance));
    if (!sparse) {
      return apart;
    }
    ties.tieAll();
    return Math.max(apart, rents.bound(ties, allowance.left(), allowance));
  }

  private static long eachAlone(Shop shop) {
    long bound = 0;
    for (int object = 0; object < shop.objects; object++) {
      bound += new AnchorCost(shop, object).least();
    }
    return bound;
  }

  private static boolean allFit(Shop shop) {
    for (boolean[] fits : shop.fits) {
      boolean somewhere = false;
      for (boolean each : fits) {
        somewhere |= each;
      }
      if (!somewhere) {
        return false;
      }
    }
    return true;
  }
}
