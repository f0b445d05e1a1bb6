package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.search.SafeRounding;
import org.weberlayout.solver.shop.Shop;

/**
 * Bounds the links between objects one object at a time, with its partners as close around it as
 * they could be. This is the better bound where links are few.
 */
final class StarBound {
  /** Enough for any object's number; sorting keys lose as many of their last bits. */
  private static final long INDEX_MASK = (1 << 12) - 1;

  private final Shop shop;
  private final MinimumSpan room;
  private final long[] keys;

  private StarBound(Shop shop, MinimumSpan room) {
    this.shop = shop;
    this.room = room;
    keys = new long[shop.objects];
  }

  static long bound(Shop shop, MinimumSpan room) {
    StarBound stars = new StarBound(shop, room);
    double twice = 0;
    for (int object = 0; object < shop.objects; object++) {
      twice += shop.lines == 1 ? stars.onOneLine(object) : stars.onSeveralLines(object);
    }
    return SafeRounding.safely(twice / 2, twice);
  }

  /** The two sides are two machines, for which Eastman, Even and Isaacs bound Smith's rule. */
  private double onOneLine(int hub) {
    double touching = 0;
    double queued = 0;
    double queue = 0;
    for (int rank = sortPartners(hub, true) - 1; rank >= 0; rank--) {
      int partner = (int) (keys[rank] & INDEX_MASK);
      double weight = shop.weight[hub][partner];
      touching += weight * room.contact(hub, partner);
      queued += weight * (room.size(hub) + queue + room.size(partner) / 2.0) / 2;
      queue += room.size(partner);
    }
    return Math.max(touching, queued);
  }

  /** The hub and its k nearest partners cannot all lie within less than the span of k + 1. */
  private double onSeveralLines(int hub) {
    double touching = 0;
    double ranked = 0;
    int partners = sortPartners(hub, false);
    for (int rank = 1; rank <= partners; rank++) {
      int partner = (int) (keys[partners - rank] & INDEX_MASK);
      double weight = shop.weight[hub][partner];
      touching += weight * room.contact(hub, partner);
      double nearest = Math.min(room.lineDistance, room.size(hub) / 2);
      ranked += weight * Math.max(nearest, room.span(rank + 1) / 2.0);
    }
    return Math.max(touching, ranked);
  }

  /** Ascending by weight, or by weight over size. Returns their number. */
  private int sortPartners(int hub, boolean perSize) {
    int count = 0;
    for (int partner = 0; partner < shop.objects; partner++) {
      double weight = shop.weight[hub][partner];
      if (weight > 0) {
        double key = perSize ? weight / room.size(partner) : weight;
        keys[count++] = Double.doubleToRawLongBits(key) & ~INDEX_MASK | partner;
      }
    }
    Arrays.sort(keys, 0, count);
    return count;
  }
}
