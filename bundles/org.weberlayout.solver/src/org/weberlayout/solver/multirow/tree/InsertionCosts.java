package org.weberlayout.solver.multirow.tree;

import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The least that an object adds to a partial layout in each slot, wherever the others go.
 *
 * <p>It pays the slot's shadow price for its length, and its links to anchors and placed objects.
 * For those links each block's objects close up and stand where they suit it best, so their cost in
 * x is a convex piecewise linear function. The amounts of several objects add up to a valid bound,
 * because no two of them share a link or a length.
 */
final class InsertionCosts {
  private static final int ANCHOR = -1;

  private final PaddedShop padded;
  private final OptimalCentres centres;
  private final BlockOrders rows;

  /** By object or end mark, its left edge when its block is packed to the left. */
  private final long[] packedEdge;

  private final long[] blockWeight;
  private final long[] blockMoment;
  private final long[] breakpointX;
  private final long[] breakpointSize;
  private final int[] breakpointBlock;
  private int breakpoints;
  private long totalWeight;
  private long totalMoment;

  InsertionCosts(PaddedShop padded, OptimalCentres centres) {
    this.padded = padded;
    this.centres = centres;
    rows = centres.rows();
    packedEdge = new long[padded.objects + padded.blocks];
    blockWeight = new long[padded.blocks];
    blockMoment = new long[padded.blocks];
    breakpointX = new long[2 * padded.objects + padded.shop.anchors];
    breakpointSize = new long[breakpointX.length];
    breakpointBlock = new int[breakpointX.length];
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
    collectBreakpoints(object);
    long least = NodeRelaxation.IMPOSSIBLE;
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
          costs[slot] = NodeRelaxation.IMPOSSIBLE;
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

  private void collectBreakpoints(int object) {
    AnchorLinks anchors = padded.anchors[object];
    breakpoints = 0;
    for (int link = 0; link < anchors.count; link++) {
      addBreakpoint(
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
        addBreakpoint(x, early, block);
        addBreakpoint(x + rows.slack[block], 2 * weight[other] - early, block);
      }
    }
  }

  private void addBreakpoint(long x, long size, int block) {
    if (size == 0) {
      return;
    }
    int at = breakpoints++;
    for (; at > 0 && breakpointX[at - 1] > x; at--) {
      breakpointX[at] = breakpointX[at - 1];
      breakpointSize[at] = breakpointSize[at - 1];
      breakpointBlock[at] = breakpointBlock[at - 1];
    }
    breakpointX[at] = x;
    breakpointSize[at] = size;
    breakpointBlock[at] = block;
  }

  private long measureBlock(int object, int block, long across, long[] costs) {
    long[] weight = padded.shop.weight[object];
    long half = padded.half[object];
    long play = rows.slack[block] - 2 * half;
    long slope = blockWeight[block] - totalWeight;
    long offset = totalMoment - blockMoment[block];
    long ownSlope = -blockWeight[block];
    long ownOffset = blockMoment[block] + half * blockWeight[block];
    long lastBreakpoint = Long.MIN_VALUE;
    int breakpoint = 0;
    long least = NodeRelaxation.IMPOSSIBLE;
    for (int slot = rows.next[rows.end(block)]; ; slot = rows.next[slot]) {
      long low = packedEdge[slot] + half;
      for (;
          breakpoint < breakpoints && breakpointX[breakpoint] <= (slope < 0 ? low + play : low);
          breakpoint++) {
        if (breakpointBlock[breakpoint] != block) {
          lastBreakpoint = breakpointX[breakpoint];
          slope += breakpointSize[breakpoint];
          offset -= breakpointSize[breakpoint] * lastBreakpoint;
        }
      }
      long x = slope < 0 ? low + play : Math.max(low, lastBreakpoint);
      long inBlock = ownOffset + ownSlope * packedEdge[slot];
      costs[slot] = across + offset + slope * x + inBlock + centres.shadowPrice(slot) * 2 * half;
      least = Math.min(least, costs[slot]);
      if (slot >= padded.objects) {
        return least;
      }
      ownSlope += 2 * weight[slot];
      ownOffset -= 2 * weight[slot] * (packedEdge[slot] + padded.half[slot]);
    }
  }
}
