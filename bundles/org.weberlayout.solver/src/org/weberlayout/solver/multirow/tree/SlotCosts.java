package org.weberlayout.solver.multirow.tree;

import static org.weberlayout.solver.multirow.tree.NodeRelaxation.IMPOSSIBLE;

import java.util.Arrays;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * What each object not yet inserted adds in each slot, at the node in hand. Where more objects
 * prefer a block than it holds, a Lagrange multiplier on its capacity makes it dearer.
 */
public final class SlotCosts {
  private final PaddedShop padded;
  private final BlockOrders rows;

  /** No price is higher, so that no sum overflows. */
  private final long highestPrice;

  private final int[] unplaced;
  private int count;

  /** By object, then by slot, without the blocks' prices. */
  private final long[][] costs;

  /** By object, then by block: its least cost there, with the block's price. */
  private final long[][] inBlock;

  private final int[] cheapestBlock;
  private final int[] cheapestSlot;

  // By block.
  private final long[] price;
  private final long[] demand;

  // For the objects that prefer the block in hand: the price at which each leaves, and its size.
  private final long[] leavingPrice;
  private final long[] leavingSize;

  SlotCosts(PaddedShop padded, BlockOrders rows) {
    this.padded = padded;
    this.rows = rows;
    highestPrice = (long) (0x1p58 / (padded.meanSize() * padded.objects + 1) / padded.blocks);
    unplaced = new int[padded.objects];
    costs = new long[padded.objects][padded.objects + padded.blocks];
    inBlock = new long[padded.objects][padded.blocks];
    cheapestBlock = new int[padded.objects];
    cheapestSlot = new int[padded.objects];
    price = new long[padded.blocks];
    demand = new long[padded.blocks];
    leavingPrice = new long[padded.objects];
    leavingSize = new long[padded.objects];
  }

  /** The node's bound, given the part of it that belongs to no single object. */
  long measure(NodeRelaxation relaxation, long shared, long upperBound) {
    long bound = shared;
    count = 0;
    for (int object = 0; object < padded.objects; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        long least = relaxation.measure(object, costs[object]);
        if (least == IMPOSSIBLE) {
          return IMPOSSIBLE;
        }
        bound += least;
        unplaced[count++] = object;
      }
    }
    return bound < upperBound ? priceBlocks(shared) : bound;
  }

  long of(int object, int slot) {
    long cost = costs[object][slot];
    return cost == IMPOSSIBLE ? cost : cost + price[rows.block[slot]] * padded.size[object];
  }

  /** Rules the slot out; the least cost stays as it was. */
  void close(int object, int slot) {
    costs[object][slot] = IMPOSSIBLE;
  }

  long least(int object) {
    return inBlock[object][cheapestBlock[object]];
  }

  int cheapestSlot(int object) {
    return cheapestSlot[object];
  }

  /** Counts the object's slots, each by the part of the margin that it leaves; at least 1. */
  double children(int object, long margin) {
    long limit = least(object) + margin;
    double left = 0;
    for (int slot = 0; slot < rows.block.length; slot++) {
      if (rows.block[slot] != BlockOrders.NOWHERE) {
        left += limit - Math.min(limit, of(object, slot));
      }
    }
    return left / margin;
  }

  private long priceBlocks(long shared) {
    Arrays.fill(price, 0);
    Arrays.fill(demand, 0);
    for (int index = 0; index < count; index++) {
      int object = unplaced[index];
      for (int block = 0; block < padded.blocks; block++) {
        inBlock[object][block] = costs[object][cheapestIn(object, block)];
      }
      chooseBlock(object);
    }
    long bound = shared;
    for (int block = 0; block < padded.blocks; block++) {
      if (demand[block] > rows.slack[block]) {
        bound -= raisePrice(block) * rows.slack[block];
      }
    }
    for (int index = 0; index < count; index++) {
      int object = unplaced[index];
      cheapestSlot[object] = cheapestIn(object, cheapestBlock[object]);
      bound += least(object);
    }
    return bound;
  }

  private int cheapestIn(int object, int block) {
    long[] own = costs[object];
    int cheapest = rows.end(block);
    for (int slot = rows.next[cheapest]; slot < padded.objects; slot = rows.next[slot]) {
      cheapest = own[slot] < own[cheapest] ? slot : cheapest;
    }
    return cheapest;
  }

  private void chooseBlock(int object) {
    long[] own = inBlock[object];
    int cheapest = 0;
    for (int block = 1; block < padded.blocks; block++) {
      cheapest = own[block] < own[cheapest] ? block : cheapest;
    }
    cheapestBlock[object] = cheapest;
    demand[cheapest] += padded.size[object];
  }

  /** Up to where enough objects would leave, as in a fractional knapsack. Returns the rise. */
  private long raisePrice(int block) {
    int listed = 0;
    for (int index = 0; index < count; index++) {
      int object = unplaced[index];
      if (cheapestBlock[object] == block) {
        long leaves = leavingPrice(object, block);
        int at = listed++;
        for (; at > 0 && leavingPrice[at - 1] > leaves; at--) {
          leavingPrice[at] = leavingPrice[at - 1];
          leavingSize[at] = leavingSize[at - 1];
        }
        leavingPrice[at] = leaves;
        leavingSize[at] = padded.size[object];
      }
    }
    int last = 0;
    for (long over = demand[block] - rows.slack[block]; over > leavingSize[last]; last++) {
      over -= leavingSize[last];
    }
    long rise = leavingPrice[last];
    price[block] += rise;
    for (int index = 0; index < count; index++) {
      int object = unplaced[index];
      if (inBlock[object][block] != IMPOSSIBLE) {
        inBlock[object][block] += rise * padded.size[object];
        demand[cheapestBlock[object]] -= padded.size[object];
        chooseBlock(object);
      }
    }
    return rise;
  }

  private long leavingPrice(int object, int block) {
    long elsewhere = IMPOSSIBLE;
    for (int other = 0; other < padded.blocks; other++) {
      elsewhere = other == block ? elsewhere : Math.min(elsewhere, inBlock[object][other]);
    }
    return elsewhere == IMPOSSIBLE
        ? highestPrice
        : Math.min(highestPrice, (elsewhere - least(object)) / padded.size[object]);
  }
}
