package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;

/**
 * The best centres for the objects of one block in a given order. Each method takes the objects and
 * their balances at the places {@code first} to {@code end - 1}. An instance serves one thread.
 *
 * <p>With no anchor over the block there is one gap, where the least weight crosses. Otherwise the
 * shifts from the left end ascend and have convex costs, which one sweep over their bends solves.
 * Objects that overflow their block overlap or stick out, and get a cost all the same.
 */
public final class BlockCentres {
  private final SingleRow row;
  private final long[] shift;

  /** The bends of the least cost so far against the last object's shift, ascending. */
  private long[] bendAt = new long[16];

  private long[] bendWeight = new long[16];
  private int bends;

  public BlockCentres(SingleRow row) {
    this.row = row;
    shift = new long[row.objects];
  }

  /** The least cost; {@code slack} is the block's capacity less the objects' sizes. */
  public long cost(int block, long slack, int[] object, long[] balance, int first, int end) {
    int stretch = row.stretch[block];
    if (stretch == SingleRow.BENT) {
      return placeBent(block, slack, object, balance, first, end, shift);
    }
    long[] slope = row.pulls.slope[stretch];
    long[] base = row.pulls.base[stretch];
    long[] size = row.size;
    long edge = row.from[block];
    long cost = 0;
    long slide = 0;
    for (int place = first; place < end; place++) {
      int each = object[place];
      long force = balance[place] + slope[each];
      cost += base[each] + force * (edge + (size[each] >> 1));
      edge += size[each];
      slide += force;
      slide &= slide >> 63;
    }
    return cost + slide * slack;
  }

  /** As {@link #cost}, and writes the centres. */
  long place(
      int block, long slack, int[] object, long[] balance, int first, int end, long[] centre) {
    int stretch = row.stretch[block];
    if (stretch == SingleRow.BENT) {
      return placeBent(block, slack, object, balance, first, end, centre);
    }
    long[] slope = row.pulls.slope[stretch];
    long[] base = row.pulls.base[stretch];
    long slide = 0;
    int gap = first;
    for (int place = first; place < end; place++) {
      slide += balance[place] + slope[object[place]];
      gap = slide >= 0 ? place + 1 : gap;
      slide &= slide >> 63;
    }
    long edge = row.from[block];
    long cost = 0;
    for (int place = first; place < end; place++) {
      int each = object[place];
      centre[place] = edge + (row.size[each] >> 1) + (place >= gap ? slack : 0);
      cost += base[each] + (balance[place] + slope[each]) * centre[place];
      edge += row.size[each];
    }
    return cost;
  }

  private long placeBent(
      int block, long slack, int[] object, long[] balance, int first, int end, long[] centre) {
    long edge = row.from[block];
    bends = 0;
    for (int place = first; place < end; place++) {
      int each = object[place];
      long flush = edge + (row.size[each] >> 1);
      shift[place] = slack <= 0 ? slack / 2 : bestShift(each, balance[place], flush, slack);
      edge += row.size[each];
    }
    long cost = 0;
    long limit = Long.MAX_VALUE;
    for (int place = end - 1; place >= first; place--) {
      int each = object[place];
      limit = Math.min(limit, shift[place]);
      edge -= row.size[each];
      long x = edge + (row.size[each] >> 1) + limit;
      centre[place] = x;
      cost += balance[place] * x + row.pulls.cost(each, x);
    }
    return cost;
  }

  /** Adds an object to the sweep, and gives its best shift if nothing were to its right. */
  private long bestShift(int object, long balance, long flush, long slack) {
    AnchorCostTable pulls = row.pulls;
    int stretch = pulls.stretchAt(flush);
    for (; pulls.end[stretch] < flush + slack; stretch++) {
      addBend(
          pulls.end[stretch] - flush,
          pulls.slope[stretch + 1][object] - pulls.slope[stretch][object]);
    }
    long rise = balance + pulls.slope[stretch][object];
    addBend(slack, -rise);
    while (rise > 0 && bends > 0) {
      long taken = Math.min(rise, bendWeight[bends - 1]);
      rise -= taken;
      bendWeight[bends - 1] -= taken;
      bends -= bendWeight[bends - 1] == 0 ? 1 : 0;
    }
    return bends == 0 ? 0 : bendAt[bends - 1];
  }

  private void addBend(long at, long weight) {
    if (weight <= 0) {
      return;
    }
    if (bends > 0 && bendAt[bends - 1] == at) {
      bendWeight[bends - 1] += weight;
      return;
    }
    if (bends == bendAt.length) {
      bendAt = Arrays.copyOf(bendAt, 2 * bends);
      bendWeight = Arrays.copyOf(bendWeight, 2 * bends);
    }
    int index = bends++;
    for (; index > 0 && bendAt[index - 1] > at; index--) {
      bendAt[index] = bendAt[index - 1];
      bendWeight[index] = bendWeight[index - 1];
    }
    bendAt[index] = at;
    bendWeight[index] = weight;
  }
}
