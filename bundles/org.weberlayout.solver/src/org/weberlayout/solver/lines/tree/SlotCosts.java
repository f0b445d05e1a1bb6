package org.weberlayout.solver.lines.tree;

import org.weberlayout.solver.lines.floor.AnchorLinks;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Rows;

/**
 * The least that an object adds to a partial layout in each slot, wherever the others go.
 *
 * <p>It pays the slot's pressure for its length, and its links to anchors and placed objects. For
 * those links each block's objects close up and stand where they suit it best, so their cost in x
 * is a convex function, kept as a line and the bends to its right. The amounts of several objects
 * add up to a valid bound, because no two of them share a link or a length.
 */
final class SlotCosts {
  static final long BARRED = Long.MAX_VALUE;

  private static final int ANCHOR = -1;

  private final Floor floor;
  private final BestCentres centres;
  private final Rows rows;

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

  SlotCosts(Floor floor, BestCentres centres) {
    this.floor = floor;
    this.centres = centres;
    rows = centres.rows();
    packedEdge = new long[floor.objects + floor.blocks];
    blockWeight = new long[floor.blocks];
    blockMoment = new long[floor.blocks];
    bendX = new long[2 * floor.objects + floor.shop.anchors];
    bendSize = new long[bendX.length];
    bendBlock = new int[bendX.length];
  }

  /** To be called when the rows have changed and settled. */
  void prepare() {
    for (int block = 0; block < floor.blocks; block++) {
      int end = rows.end(block);
      long edge = floor.from[block];
      for (int object = rows.next[end]; object != end; object = rows.next[object]) {
        packedEdge[object] = edge;
        edge += floor.size[object];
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
    for (int block = 0; block < floor.blocks; block++) {
      if (floor.shop.fits[object][block] && rows.slack[block] >= floor.size[object]) {
        if (line != floor.shop.blockLine[block]) {
          line = floor.shop.blockLine[block];
          across = across(object, block);
        }
        least = Math.min(least, measureBlock(object, block, across, costs));
      } else {
        int slot = rows.end(block);
        do {
          costs[slot] = BARRED;
          slot = rows.next[slot];
        } while (slot < floor.objects);
      }
    }
    return least;
  }

  private long across(int object, int block) {
    long cost = floor.anchors[object].across(floor.shop.blockLine[block]);
    long[] weight = floor.shop.weight[object];
    for (int index = 0; index < rows.count(); index++) {
      int other = rows.placed[index];
      cost += weight[other] * Math.abs(floor.blockY[block] - floor.blockY[rows.block[other]]);
    }
    return cost;
  }

  private void collectBends(int object) {
    AnchorLinks anchors = floor.anchors[object];
    bends = 0;
    for (int link = 0; link < anchors.count; link++) {
      addBend(
          anchors.x[link],
          2 * (anchors.weightBefore[link + 1] - anchors.weightBefore[link]),
          ANCHOR);
    }
    totalWeight = anchors.weight();
    totalMoment = anchors.moment();
    long[] weight = floor.shop.weight[object];
    for (int block = 0; block < floor.blocks; block++) {
      int end = rows.end(block);
      long sum = 0;
      long moment = 0;
      for (int other = rows.next[end]; other != end; other = rows.next[other]) {
        sum += weight[other];
        moment += weight[other] * (packedEdge[other] + floor.half[other]);
      }
      blockWeight[block] = sum;
      blockMoment[block] = moment;
      totalWeight += sum;
      totalMoment += moment;
      long falling = sum;
      for (int other = rows.next[end]; other != end && sum > 0; other = rows.next[other]) {
        long x = packedEdge[other] + floor.half[other];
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
    long[] weight = floor.shop.weight[object];
    long half = floor.half[object];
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
      if (slot >= floor.objects) {
        return least;
      }
      ownSlope += 2 * weight[slot];
      ownOffset -= 2 * weight[slot] * (packedEdge[slot] + floor.half[slot]);
    }
  }
}
