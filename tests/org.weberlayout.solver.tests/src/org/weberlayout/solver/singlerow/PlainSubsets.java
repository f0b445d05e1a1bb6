package org.weberlayout.solver.singlerow;

import java.util.Arrays;
import java.util.OptionalLong;
import org.weberlayout.solver.shop.Shop;

/** The optimum on one line by a program over every set and every last centre, with no pruning. */
public final class PlainSubsets {
  private static final long NONE = Long.MAX_VALUE;

  private final Shop shop;

  /** By set, then by the x from which the next object may start if it is in the same block. */
  private final long[][] least;

  private PlainSubsets(Shop shop) {
    this.shop = shop;
    least = new long[1 << shop.objects][(int) shop.blockTo[shop.blocks - 1] + 1];
  }

  public static OptionalLong optimum(Shop shop) {
    PlainSubsets program = new PlainSubsets(shop);
    for (int set = 1; set < program.least.length; set++) {
      program.fill(set);
    }
    long[] all = program.least[program.least.length - 1];
    return all[all.length - 1] == NONE
        ? OptionalLong.empty()
        : OptionalLong.of(all[all.length - 1]);
  }

  /** The least cost of the set with its right edge at each x or before. */
  private void fill(int set) {
    Arrays.fill(least[set], NONE);
    for (int last = 0; last < shop.objects; last++) {
      if ((set >> last & 1) == 1) {
        putLast(set, last);
      }
    }
    for (int x = 1; x < least[set].length; x++) {
      least[set][x] = Math.min(least[set][x], least[set][x - 1]);
    }
  }

  private void putLast(int set, int last) {
    long balance = 0;
    for (int other = 0; other < shop.objects; other++) {
      balance += ((set >> other & 1) * 2 - 1) * shop.weight[last][other];
    }
    long length = shop.length[last];
    for (int block = 0; block < shop.blocks; block++) {
      long from = shop.blockFrom[block];
      for (long left = from;
          shop.fits[last][block] && left + length <= shop.blockTo[block];
          left++) {
        long before = least[set ^ 1 << last][(int) Math.max(from, left - shop.clearance)];
        if (before != NONE) {
          long centre = left + length / 2;
          long cost = before + balance * centre + toAnchors(last, centre);
          least[set][(int) (left + length)] = Math.min(least[set][(int) (left + length)], cost);
        }
      }
    }
  }

  private long toAnchors(int object, long centre) {
    long cost = 0;
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      long distance =
          Math.abs(centre - shop.anchorX[anchor]) + Math.abs(shop.lineY[0] - shop.anchorY[anchor]);
      cost += shop.anchorWeight[object][anchor] * distance;
    }
    return cost;
  }
}
