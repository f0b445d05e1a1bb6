package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/**
 * A shop with one line, ready for search. Objects and blocks have grown by half the clearance on
 * each side, so objects may touch, and blocks that no object fits are left out.
 *
 * <p>An object's <i>balance</i> is its weight to the objects on its left less that to the objects
 * on its right. The cost is the sum over all objects of balance × centre and the {@link
 * AnchorCostTable}.
 */
public final class SingleRow {
  /** In {@link #interval}: an anchor lies over the block. */
  public static final int UNDER_ANCHOR = -1;

  private static final int ROOM_CELLS = 1024;

  public final int objects;
  public final long clearance;
  public final long[] size;
  public final long[][] weight;

  /** Each object's weight to all other objects. */
  public final long[] degree;

  public final AnchorCostTable anchorCosts;

  public final int blocks;
  public final long[] from;
  public final long[] capacity;

  /** The capacity of all earlier blocks; one entry more than there are blocks. */
  public final long[] roomBefore;

  /**
   * The one interval of the {@link AnchorCostTable} that holds the block, or {@link #UNDER_ANCHOR}.
   */
  public final int[] interval;

  /** The room that stays empty. */
  public final long spare;

  /** Each block's number in the shop. */
  final int[] shopBlock;

  /** By object, then by the shop's blocks. */
  private final boolean[][] fits;

  private final int cellBits;
  private final int[] firstBlockOfCell = new int[ROOM_CELLS];

  private SingleRow(
      long[] length,
      long clearance,
      long[][] weight,
      AnchorCostTable anchorCosts,
      long[][] edges,
      boolean[][] fits) {
    this.clearance = clearance;
    this.weight = weight;
    this.anchorCosts = anchorCosts;
    this.fits = fits;
    objects = length.length;
    size = new long[objects];
    degree = new long[objects];
    for (int object = 0; object < objects; object++) {
      size[object] = length[object] + clearance;
      degree[object] = sum(weight[object]);
    }
    shopBlock = IntStream.range(0, edges[0].length).filter(this::isOfUse).toArray();
    blocks = shopBlock.length;
    from = new long[blocks];
    capacity = new long[blocks];
    roomBefore = new long[blocks + 1];
    interval = new int[blocks];
    long filled = sum(size);
    long firstAnchor = anchorCosts.end[0];
    long lastAnchor =
        anchorCosts.end.length == 1 ? Long.MIN_VALUE : anchorCosts.end[anchorCosts.end.length - 2];
    for (int block = 0; block < blocks; block++) {
      long left = edges[0][shopBlock[block]];
      long right = edges[1][shopBlock[block]];
      // Nothing draws an object further out than all objects together reach.
      if (block == blocks - 1) {
        right = Math.min(right, Math.max(left, lastAnchor) + filled - clearance);
      }
      if (block == 0) {
        left = Math.max(left, Math.min(right, firstAnchor) - filled + clearance);
      }
      from[block] = left - clearance / 2;
      capacity[block] = right - left + clearance;
      roomBefore[block + 1] = roomBefore[block] + capacity[block];
      int first = anchorCosts.intervalAt(left);
      interval[block] = anchorCosts.end[first] >= right ? first : UNDER_ANCHOR;
    }
    spare = roomBefore[blocks] - filled;
    cellBits = Long.SIZE - Long.numberOfLeadingZeros(roomBefore[blocks] / ROOM_CELLS);
    for (int cell = 1; cell < ROOM_CELLS; cell++) {
      firstBlockOfCell[cell] = firstBlockOfCell[cell - 1];
      firstBlockOfCell[cell] = blockAt((long) cell << cellBits);
    }
  }

  public static SingleRow of(Shop shop) {
    long[] aside = new long[shop.anchors];
    for (int anchor = 0; anchor < aside.length; anchor++) {
      aside[anchor] = Math.abs(shop.anchorY[anchor] - shop.lineY[0]);
    }
    AnchorCostTable anchorCosts = new AnchorCostTable(shop.anchorX, shop.anchorWeight, aside);
    long[][] edges = {shop.blockFrom, shop.blockTo};
    return new SingleRow(shop.length, shop.clearance, shop.weight, anchorCosts, edges, shop.fits);
  }

  /** Of all links. */
  public long totalWeight() {
    long twice = 0;
    for (int object = 0; object < objects; object++) {
      twice += degree[object] + 2 * anchorCosts.weight(object);
    }
    return twice / 2;
  }

  /** Where the last block ends. */
  public long end() {
    return from[blocks - 1] + capacity[blocks - 1];
  }

  public boolean fits(int object, int block) {
    return fits[object][shopBlock[block]];
  }

  /** The block at a point of the blocks laid end to end; the last one beyond them. */
  public int blockAt(long room) {
    int block = firstBlockOfCell[(int) Math.min(Math.max(0, room) >> cellBits, ROOM_CELLS - 1)];
    while (block + 1 < blocks && roomBefore[block + 1] <= room) {
      block++;
    }
    return block;
  }

  /** The order of an arrangement; of its centres only the order counts. */
  public Order toOrder(Arrangement arrangement) {
    int[] block = new int[objects];
    for (int object = 0; object < objects; object++) {
      block[object] = Arrays.binarySearch(shopBlock, arrangement.block()[object]);
    }
    return Order.sorted(block, arrangement.centre());
  }

  /** Whether there are several blocks, and no object fits more than one. */
  public boolean isSplit() {
    for (boolean[] ofObject : fits) {
      int homes = 0;
      for (boolean each : ofObject) {
        homes += each ? 1 : 0;
      }
      if (homes > 1) {
        return false;
      }
    }
    return blocks > 1;
  }

  /**
   * The objects at these places, which fill one block, as a row of their own. All else pulls on
   * them from the block's ends, which changes their cost by a constant.
   */
  public SingleRow part(Order order, int first, int end) {
    long left = from[order.block()[first]] + clearance / 2;
    long right = left + capacity[order.block()[first]] - clearance;
    long[] anchorX = new long[anchorCosts.end.length + 1];
    anchorX[0] = left;
    for (int interval = 0; interval < anchorCosts.end.length; interval++) {
      anchorX[interval + 1] = Math.max(left, Math.min(right, anchorCosts.end[interval]));
    }
    int count = end - first;
    long[] length = new long[count];
    long[][] between = new long[count][count];
    long[][] toAnchors = new long[count][anchorX.length];
    for (int own = 0; own < count; own++) {
      int object = order.object()[first + own];
      length[own] = size[object] - clearance;
      for (int interval = 0; interval + 1 < anchorCosts.end.length; interval++) {
        toAnchors[own][interval + 1] = anchorCosts.weightAtEnd(object, interval);
      }
      for (int place = 0; place < objects; place++) {
        long each = weight[object][order.object()[place]];
        if (place >= first && place < end) {
          between[own][place - first] = each;
        } else {
          toAnchors[own][place < first ? 0 : anchorX.length - 1] += each;
        }
      }
    }
    boolean[][] all = new boolean[count][];
    Arrays.fill(all, new boolean[] {true});
    AnchorCostTable ends = new AnchorCostTable(anchorX, toAnchors, new long[anchorX.length]);
    return new SingleRow(length, clearance, between, ends, new long[][] {{left}, {right}}, all);
  }

  private boolean isOfUse(int block) {
    for (boolean[] ofObject : fits) {
      if (ofObject[block]) {
        return true;
      }
    }
    return false;
  }

  private static long sum(long[] values) {
    long sum = 0;
    for (long value : values) {
      sum += value;
    }
    return sum;
  }
}
