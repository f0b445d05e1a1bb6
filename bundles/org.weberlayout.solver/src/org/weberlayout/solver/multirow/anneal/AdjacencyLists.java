package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Partners;
import org.weberlayout.solver.shop.Shop;

/**
 * Each object's links in one list, whose <i>ends</i> are the objects and then the anchors. All
 * threads share it.
 */
public final class AdjacencyLists {
  private static final double MOST_LISTED = 0.5;

  public final PaddedShop padded;
  public final int ends;

  /** Ascending. An object with many links lists all ends, itself included. */
  public final int[][] partner;

  public final long[][] weight;

  /** The block that is nearest to each anchor. */
  final int[] anchorBlock;

  private final int[] everyEnd;

  public AdjacencyLists(PaddedShop padded) {
    this.padded = padded;
    Shop shop = padded.shop;
    ends = shop.objects + shop.anchors;
    partner = new int[shop.objects][];
    weight = new long[shop.objects][];
    everyEnd = new int[ends];
    for (int end = 0; end < ends; end++) {
      everyEnd[end] = end;
    }
    for (int object = 0; object < shop.objects; object++) {
      listLinks(object);
    }
    anchorBlock = new int[shop.anchors];
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      anchorBlock[anchor] = nearestBlock(shop.anchorX[anchor], shop.anchorY[anchor]);
    }
  }

  /** What the object's links would cost more with the object, and nothing else, at this point. */
  long change(int object, long toX, long toY, long[] x, long[] y) {
    int[] partners = partner[object];
    long[] weights = weight[object];
    long fromX = x[object];
    long fromY = y[object];
    long change = 0;
    if (partners == everyEnd) {
      // Without the list of partners, the compiler uses vector instructions.
      for (int end = 0; end < weights.length; end++) {
        change += weights[end] * (farther(fromX, toX, x[end]) + farther(fromY, toY, y[end]));
      }
    } else {
      for (int link = 0; link < partners.length; link++) {
        int end = partners[link];
        change += weights[link] * (farther(fromX, toX, x[end]) + farther(fromY, toY, y[end]));
      }
    }
    return change;
  }

  private static long farther(long from, long to, long end) {
    return Math.abs(to - end) - Math.abs(from - end);
  }

  private void listLinks(int object) {
    Shop shop = padded.shop;
    long[] toEnd = shop.weight[object];
    if (shop.anchors > 0) {
      toEnd = Arrays.copyOf(toEnd, ends);
      System.arraycopy(shop.anchorWeight[object], 0, toEnd, shop.objects, shop.anchors);
    }
    Partners partners = Partners.of(toEnd, everyEnd, MOST_LISTED);
    partner[object] = partners.end();
    weight[object] = partners.weight();
  }

  private int nearestBlock(long x, long y) {
    int nearest = 0;
    long least = Long.MAX_VALUE;
    for (int block = 0; block < padded.blocks; block++) {
      long along = Math.max(0, Math.max(padded.from[block] - x, x - padded.to[block]));
      long distance = along + Math.abs(padded.blockY[block] - y);
      if (distance < least) {
        least = distance;
        nearest = block;
      }
    }
    return nearest;
  }
}
