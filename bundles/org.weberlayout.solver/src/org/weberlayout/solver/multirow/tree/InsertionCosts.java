package org.weberlayout.solver.multirow.tree;

import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The least that an object adds to a partial layout in each slot, wherever the others go.
 *
 * <p>It pays the slot's pressure for its length, and its links to anchors and placed objects. For
 * those links each block's objects close up and stand where they suit it best, so their cost in x
 * is a convex function, kept as a line and the bends to its right. The amounts of several objects
 * add up to a valid bound, because no two of them share a link or a length.
 */
final class InsertionCosts {
  static final long BARRED = Long.MAX_VALUE;

  private static final int ANCHOR = -1;

  private final PaddedShop padded;
  private final OptimalCentres centres;
  private final BlockOrders rows;

  /** By object or end mark, its left edge when its block is packed to the left. */
  private final long[] packedEdge;

  private final long[] blockWeight;
  private final long[] blockMoment;
  private final long[] bendX;
  private final long[] bendSize;
  private final int[] bendBlock;
  private int bends;
  private long totalWeight;
  private long totalMoment;

  InsertionCosts(PaddedShop padded, OptimalCentres centres) {
    this.padded = padded;
    this.centres = centres;
    rows = centres.rows();
    packedEdge = new long[padded.objects + padded.blocks];
    blockWeight = new long[padded.blocks];
    blockMoment = new long[padded.blocks];
    bendX = new long[2 * padded.objects + padded.shop.anchors];
    bendSize = new long[bendX.length];
    bendBlock = new int[bendX.length];
  }

  /** To be called when the rows have changed and settled. */
  void prepare() {
    for (int block = 0; block < padded.blocks; block++) {
      int end = rows.end(block);
      long edge = padded.from[block];
      for (int object = rows.next[end]; object != end; object = rows.next[object]) {
        packedEdge[object] = edge;
        edge += padded.size[object];
      }
      packedEdge[end] = edge;
    }
  }

  /** Fills in the cost of each slot that exists, and returns the least. */
  long measure(int object, long[] costs) {
    collectBends(object);
    long least = BARRED;
    int line = -1;
    long across = 0;
    for (int block = 0; block < padded.blocks; block++) {
      if (padded.shop.fits[object][block] && rows.slack[block] >= padded.size[object]) {
        if (line != padded.shop.blockLine[block]) {
          line = padded.shop.blockLine[block];
          across = across(object, block);
        }
        least = Math.min(least, measureBlock(object, block, across, costs));
      } else {
        int slot = rows.end(block);
        do {
          costs[slot] = BARRED;
          slot = rows.next[slot];
        } while (slot < padded.objects);
      }
    }
    return least;
  }

  private long across(int object, int block) {
    long cost = padded.anchors[object].across(padded.shop.blockLine[block]);
    long[] weight = padded.shop.weight[object];
    for (int index = 0; index < rows.count(); index++) {
      int other = rows.placed[index];
      cost += weight[other] * Math.abs(padded.blockY[block] - padded.blockY[rows.block[other]]);
    }
    return cost;
  }

  private void collectBends(int object) {
    AnchorLinks anchors = padded.anchors[object];
    bends = 0;
    for (int link = 0; link < anchors.count; link++) {
      addBend(
          anchors.x[link],
          2 * (anchors.weightBefore[link + 1] - anchors.weightBefore[link]),
          ANCHOR);
    }
    totalWeight = anchors.weight();
    totalMoment = anchors.moment();
    long[] weight = padded.shop.weight[object];
    for (int block = 0; block < padded.blocks; block++) {
      int end = rows.end(block);
      long sum = 0;
      long moment = 0;
      for (int other = rows.next[end]; other != end; other = rows.next[other]) {
        sum += weight[other];
        moment += weight[other] * (packedEdge[other] + padded.half[other]);
      }
      blockWeight[block] = sum;
      blockMoment[block] = moment;
      totalWeight += sum;
      totalMoment += moment;
      long falling = sum;
      for (int other = rows.next[end]; other != end && sum > 0; other = rows.next[other]) {
        long x = packedEdge[other] + padded.half[other];
        long early = Math.min(falling, 2 * weight[other]);
        falling -= early;
        addBend(x, early, block);
        addBend(x + rows.slack[block], 2 * weight[other] - early, block);
      }
    }
  }

  private void addBend(long x, long size, int block) {
    if (size == 0) {
      return;
    }
    int at = bends++;
    for (; at > 0 && bendX[at - 1] > x; at--) {
      bendX[at] = bendX[at - 1];
      bendSize[at] = bendSize[at - 1];
      bendBlock[at] = bendBlock[at - 1];
    }
    bendX[at] = x;
    bendSize[at] = size;
    bendBlock[at] = block;
  }

  private long measureBlock(int object, int block, long across, long[] costs) {
    long[] weight = padded.shop.weight[object];
    long half = padded.half[object];
    long play = rows.slack[block] - 2 * half;
    long slope = blockWeight[block] - totalWeight;
    long offset = totalMoment - blockMoment[block];
    long ownSlope = -blockWeight[block];
    long ownOffset = blockMoment[block] + half * blockWeight[block];
    long lastBend = Long.MIN_VALUE;
    int bend = 0;
    long least = BARRED;
    for (int slot = rows.next[rows.end(block)]; ; slot = rows.next[slot]) {
      long low = packedEdge[slot] + half;
      for (; bend < bends && bendX[bend] <= (slope < 0 ? low + play : low); bend++) {
        if (bendBlock[bend] != block) {
          lastBend = bendX[bend];
          slope += bendSize[bend];
          offset -= bendSize[bend] * lastBend;
        }
      }
      long x = slope < 0 ? low + play : Math.max(low, lastBend);
      long inBlock = ownOffset + ownSlope * packedEdge[slot];
      costs[slot] = across + offset + slope * x + inBlock + centres.pressure(slot) * 2 * half;
      least = Math.min(least, costs[slot]);
      if (slot >= padded.objects) {
        return least;
      }
      ownSlope += 2 * weight[slot];
      ownOffset -= 2 * weight[slot] * (packedEdge[slot] + padded.half[slot]);
    }
  }
}
