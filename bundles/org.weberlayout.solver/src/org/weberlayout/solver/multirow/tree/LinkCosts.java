package org.weberlayout.solver.multirow.tree;

import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The least cost of one object's links to anchors and inserted objects, by Lagrangian
 * decomposition. The object has its own copies of its partners. In each block they close up and
 * stand where they suit it best, so the cost in x is a convex piecewise linear function.
 *
 * <p>A multiplier ties each copy to the real partner: a slope of at most the link's weight is added
 * to the partner's cost, and taken off the copy's. Only the sum of the slopes in a block is chosen.
 * It is dealt out so as to press the partners together, which raises the shadow prices between them
 * and costs the copies nothing.
 */
final class LinkCosts {
  /** The part of the weight by which a slope moves, if copy and partner are all the slack apart. */
  private static final double STEP = 0.7;

  private static final int ANCHOR = -1;

  private final PaddedShop padded;
  private final BlockOrders rows;
  private final double stepSize;

  /** The inserted objects, block by block from left to right, and each block's first place. */
  private final int[] order;

  private final int[] firstPlace;

  // By slot: how many of that order precede it, and its x when the block is packed to the left.
  private final int[] place;
  private final long[] packedEdge;

  /** By object, then by slot: see {@link #pressures}. */
  private final long[][] pressure;

  // The object in hand.
  private int object;
  private long[] blockSlope;

  /** By place, how many of its partners precede it. */
  private final int[] rank;

  private final int[] partner;

  // Sums over the partners before each rank; a moment is a weight times a packed centre.
  private final long[] weightBefore;
  private final long[] momentBefore;
  private final long[] slopeBefore;
  private long slopeMoment;
  private final long[] weightBeforeBlock;

  // Ascending, and ended by the largest number.
  private final long[] breakpointX;
  private final long[] breakpointSize;
  private final int[] breakpointBlock;
  private int breakpoints;

  /** The steps on the slopes are damped by this factor, from 0 to 1. */
  LinkCosts(PaddedShop padded, BlockOrders rows, double damping) {
    stepSize = STEP * damping;
    this.padded = padded;
    this.rows = rows;
    order = new int[padded.objects];
    firstPlace = new int[padded.blocks + 1];
    place = new int[padded.objects + padded.blocks];
    packedEdge = new long[place.length];
    pressure = new long[padded.objects][place.length];
    rank = new int[padded.objects + 1];
    partner = new int[rank.length];
    weightBefore = new long[rank.length];
    weightBeforeBlock = new long[padded.blocks + 1];
    momentBefore = new long[rank.length];
    slopeBefore = new long[rank.length];
    breakpointX = new long[2 * padded.objects + padded.shop.anchors + 1];
    breakpointSize = new long[breakpointX.length];
    breakpointBlock = new int[breakpointX.length];
  }

  /** To be called when the rows have changed. */
  void pack() {
    int count = 0;
    for (int block = 0; block < padded.blocks; block++) {
      int end = rows.end(block);
      long edge = padded.from[block];
      for (int each = rows.next[end]; each != end; each = rows.next[each]) {
        place[each] = count;
        order[count++] = each;
        packedEdge[each] = edge;
        edge += padded.size[each];
      }
      place[end] = count;
      packedEdge[end] = edge;
      firstPlace[block + 1] = count;
    }
  }

  /** Takes the object in hand, and adds its slopes, given by block, to those of its partners. */
  void select(int selected, long[] slopes, long[] addedSlope) {
    object = selected;
    blockSlope = slopes;
    long[] weight = padded.shop.weight[object];
    int partners = 0;
    for (int index = 0; index < rows.count(); index++) {
      int other = order[index];
      partner[partners] = other;
      weightBefore[partners + 1] = weightBefore[partners] + weight[other];
      partners += (int) (-weight[other] >>> Long.SIZE - 1);
      rank[index + 1] = partners;
    }
    for (int block = 1; block <= padded.blocks; block++) {
      weightBeforeBlock[block] = weightBefore[rank[firstPlace[block]]];
    }
    listAnchors();
    slopeMoment = 0;
    for (int index = 0; index < partners; index++) {
      int other = partner[index];
      int block = rows.block[other];
      long x = packedEdge[other] + padded.half[other];
      long falling =
          weightBeforeBlock[block]
              + weightBeforeBlock[block + 1]
              - 2 * weightBefore[index]
              - slopes[block];
      long early = Math.max(0, Math.min(falling, 2 * weight[other]));
      long slope = weight[other] - early;
      momentBefore[index + 1] = momentBefore[index] + weight[other] * x;
      slopeBefore[index + 1] = slopeBefore[index] + slope;
      addedSlope[other] += slope;
      slopeMoment += slope * x;
      addBreakpoint(x, early, block);
      addBreakpoint(x + rows.slack[block], 2 * weight[other] - early, block);
    }
    breakpointX[breakpoints] = Long.MAX_VALUE;
  }

  /** For slots from left to right, fills in the costs by index and the best centres by slot. */
  void price(int[] slots, int count, long[] costs, long[] centres) {
    AnchorLinks anchors = padded.anchors[object];
    long[] pressures = pressure[object];
    long half = padded.half[object];
    int partners = rank[rows.count()];
    long allWeight = anchors.weight() + weightBefore[partners];
    long allMoment = anchors.moment() + momentBefore[partners] - slopeMoment;
    int line = -1;
    long across = 0;
    for (int index = 0; index < count; ) {
      int block = rows.block[slots[index]];
      if (line != padded.shop.blockLine[block]) {
        line = padded.shop.blockLine[block];
        across = across(line);
      }
      int first = rank[firstPlace[block]];
      long play = rows.slack[block] - 2 * half;
      long free = weightBeforeBlock[block + 1] - weightBefore[first] - blockSlope[block];
      long slope = free - allWeight;
      long offset = across + allMoment + half * free;
      long lastBreakpoint = Long.MIN_VALUE;
      int breakpoint = 0;
      do {
        int slot = slots[index];
        long low = packedEdge[slot] + half;
        for (; breakpointX[breakpoint] <= low + (play & slope >> Long.SIZE - 1); breakpoint++) {
          long size = breakpointBlock[breakpoint] == block ? 0 : breakpointSize[breakpoint];
          lastBreakpoint = breakpointX[breakpoint];
          slope += size;
          offset -= size * lastBreakpoint;
        }
        long x = Math.max(low + (play & slope >> Long.SIZE - 1), lastBreakpoint);
        int left = rank[place[slot]];
        long inBlock =
            (2 * (weightBefore[left] - weightBefore[first]) - free) * packedEdge[slot]
                - 2 * (momentBefore[left] - momentBefore[first])
                + 2 * half * (slopeBefore[left] - slopeBefore[first]);
        centres[slot] = x;
        pressures[slot] = lastBreakpoint <= low || slope < 0 ? slope : 0;
        costs[index++] = offset + slope * x + inBlock;
      } while (index < count && rows.block[slots[index]] == block);
    }
  }

  /**
   * A subgradient step on the sum of an object's slopes in a block: it grows where the partners
   * stand right of the copies that the object has with its centre at x in this slot.
   */
  long improvedSlope(int unplaced, int slot, long x, int block, long slope) {
    long[] weight = padded.shop.weight[unplaced];
    long sum = 0;
    for (int index = firstPlace[block]; index < firstPlace[block + 1]; index++) {
      sum += weight[order[index]];
    }
    if (sum == 0) {
      return 0;
    }
    int index = firstPlace[block];
    for (long falling = Math.max(1, sum - slope) - 2 * weight[order[index]]; falling > 0; ) {
      falling -= 2 * weight[order[++index]];
    }
    int median = order[index];
    long packed = packedEdge[median] + padded.half[median];
    long copy = Math.max(packed, Math.min(packed + rows.slack[block], x));
    if (rows.block[slot] == block) {
      copy = packed + x - packedEdge[slot] + (index < place[slot] ? -1 : 1) * padded.half[unplaced];
    }
    long step = (long) (stepSize * sum * (rows.centre[median] - copy) / (rows.slack[block] + 1));
    return Math.max(-sum, Math.min(sum, slope + step));
  }

  /**
   * By priced slot, the slope of the object's cost in x where the end of its block holds it back:
   * positive at the left end, negative at the right, and 0 if it stands free.
   */
  long[] pressures(int unplaced) {
    return pressure[unplaced];
  }

  /** The slot's x when its block is packed to the left. */
  long packedEdge(int slot) {
    return packedEdge[slot];
  }

  /**
   * By slot, what a unit of length there adds to the links of an object in the same block: a
   * positive balance if the object stands right of it, and minus a negative one if it stands left.
   */
  void fillBalances(int unplaced, long[] slopes, long[] balances) {
    long[] weight = padded.shop.weight[unplaced];
    for (int block = 0; block < padded.blocks; block++) {
      long balance = slopes[block];
      for (int index = firstPlace[block]; index < firstPlace[block + 1]; index++) {
        balance -= weight[order[index]];
      }
      for (int index = firstPlace[block]; index < firstPlace[block + 1]; index++) {
        balances[order[index]] = balance;
        balance += 2 * weight[order[index]];
      }
      balances[rows.end(block)] = balance;
    }
  }

  private long across(int line) {
    long cost = padded.anchors[object].across(line);
    long y = padded.shop.lineY[line];
    for (int block = 0; block < padded.blocks; block++) {
      cost +=
          (weightBeforeBlock[block + 1] - weightBeforeBlock[block])
              * Math.abs(y - padded.blockY[block]);
    }
    return cost;
  }

  private void listAnchors() {
    AnchorLinks anchors = padded.anchors[object];
    breakpoints = anchors.count;
    for (int link = 0; link < anchors.count; link++) {
      breakpointX[link] = anchors.x[link];
      breakpointSize[link] = 2 * (anchors.weightBefore[link + 1] - anchors.weightBefore[link]);
      breakpointBlock[link] = ANCHOR;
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
}
