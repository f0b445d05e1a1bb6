package org.weberlayout.solver.line.row;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/**
 * A shop with one line, ready for search. Objects and blocks have grown by half the clearance on
 * each side, so objects may touch, and blocks that no object fits are left out.
 *
 * <p>An object's <i>balance</i> is its weight to the objects on its left less that to the objects
 * on its right. The cost is the sum over all objects of balance × centre and the {@link Pulls}.
 */
public final class Row {
  /** In {@link #stretch}: an anchor lies over the block. */
  public static final int BENT = -1;

  public final int objects;
  public final long clearance;
  public final long[] size;
  public final long[][] weight;

  /** Each object's weight to all other objects. */
  public final long[] degree;

  public final Pulls pulls;

  public final int blocks;
  public final long[] from;
  public final long[] capacity;

  /** The capacity of all earlier blocks; one entry more than there are blocks. */
  public final long[] roomBefore;

  /** The one stretch of the {@link Pulls} that holds the block, or {@link #BENT}. */
  public final int[] stretch;

  /** The room that stays empty. */
  public final long spare;

  private final Shop shop;
  private final int[] shopBlock;

  public Row(Shop shop) {
    this.shop = shop;
    objects = shop.objects;
    weight = shop.weight;
    clearance = shop.clearance;
    size = new long[objects];
    degree = new long[objects];
    for (int object = 0; object < objects; object++) {
      size[object] = shop.length[object] + shop.clearance;
      degree[object] = Arrays.stream(weight[object]).sum();
    }
    pulls = new Pulls(shop, shop.anchorX);
    shopBlock = IntStream.range(0, shop.blocks).filter(this::isOfUse).toArray();
    blocks = shopBlock.length;
    from = new long[blocks];
    capacity = new long[blocks];
    roomBefore = new long[blocks + 1];
    stretch = new int[blocks];
    long filled = Arrays.stream(size).sum();
    long firstAnchor = pulls.end[0];
    long lastAnchor = shop.anchors == 0 ? Long.MIN_VALUE : shop.anchorX[shop.anchors - 1];
    for (int block = 0; block < blocks; block++) {
      long left = shop.blockFrom[shopBlock[block]];
      long right = shop.blockTo[shopBlock[block]];
      // Nothing draws an object further out than all objects together reach.
      if (block == blocks - 1) {
        right = Math.min(right, Math.max(left, lastAnchor) + filled - clearance);
      }
      if (block == 0) {
        left = Math.max(left, Math.min(right, firstAnchor) - filled + clearance);
      }
      from[block] = left - shop.clearance / 2;
      capacity[block] = right - left + shop.clearance;
      roomBefore[block + 1] = roomBefore[block] + capacity[block];
      int first = pulls.stretchAt(left);
      stretch[block] = pulls.end[first] >= right ? first : BENT;
    }
    spare = roomBefore[blocks] - filled;
  }

  /** Of all links. */
  public long totalWeight() {
    long twice = 0;
    for (int object = 0; object < objects; object++) {
      twice += degree[object] + 2 * pulls.weight(object);
    }
    return twice / 2;
  }

  /** Where the last block ends. */
  public long end() {
    return from[blocks - 1] + capacity[blocks - 1];
  }

  public boolean fits(int object, int block) {
    return shop.fits[object][shopBlock[block]];
  }

  /** The block at a point of the blocks laid end to end; the last one beyond them. */
  public int blockAt(long room) {
    int found = Arrays.binarySearch(roomBefore, 0, blocks, room);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The order of an arrangement; of its centres only the order counts. */
  public Order toOrder(Arrangement arrangement) {
    int[] block = new int[objects];
    for (int object = 0; object < objects; object++) {
      block[object] = Arrays.binarySearch(shopBlock, arrangement.block()[object]);
    }
    return Order.sorted(block, arrangement.centre());
  }

  /** The best centres for an order in which no block overflows. */
  public Arrangement toArrangement(Order order) {
    Lineup lineup = new Lineup(this);
    lineup.load(order);
    int[] block = new int[objects];
    long[] centre = new long[objects];
    for (int place = 0; place < objects; place++) {
      block[lineup.object[place]] = shopBlock[lineup.block[place]];
      centre[lineup.object[place]] = lineup.centre[place];
    }
    return new Arrangement(block, centre);
  }

  private boolean isOfUse(int block) {
    for (boolean[] fits : shop.fits) {
      if (fits[block]) {
        return true;
      }
    }
    return false;
  }
}
