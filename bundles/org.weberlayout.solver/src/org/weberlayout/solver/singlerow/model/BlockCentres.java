package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;

/**
 * The best centres for the objects of one block in a given order. Each method takes the objects and
 * their balances at the places {@code first} to {@code end - 1}. An instance serves one thread.
 *
 * <p>With no anchor over the block there is one gap, where the least weight crosses. Otherwise the
 * shifts from the left end ascend and have convex costs, which one sweep over their breakpoints
 * solves. Objects that overflow their block overlap or stick out, and get a cost all the same.
 */
public final class BlockCentres {
  private final SingleRow row;
  private final long[] shift;

  /** The breakpoints of the least cost so far against the last object's shift, ascending. */
  private long[] breakpointAt = new long[16];

  private long[] breakpointWeight = new long[16];
  private int breakpoints;

  public BlockCentres(SingleRow row) {
    this.row = row;
    shift = new long[row.objects];
  }

  /** The least cost; {@code slack} is the block's capacity less the objects' sizes. */
  public long cost(int block, long slack, int[] object, long[] balance, int first, int end) {
    int interval = row.interval[block];
    if (interval == SingleRow.UNDER_ANCHOR) {
      return placeUnderAnchor(block, slack, object, balance, first, end, shift);
    }
    long[] slope = row.anchorCosts.slope[interval];
    long[] base = row.anchorCosts.base[interval];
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
    int interval = row.interval[block];
    if (interval == SingleRow.UNDER_ANCHOR) {
      return placeUnderAnchor(block, slack, object, balance, first, end, centre);
    }
    long[] slope = row.anchorCosts.slope[interval];
    long[] base = row.anchorCosts.base[interval];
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

  private long placeUnderAnchor(
      int block, long slack, int[] object, long[] balance, int first, int end, long[] centre) {
    long edge = row.from[block];
    breakpoints = 0;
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
      cost += balance[place] * x + row.anchorCosts.cost(each, x);
    }
    return cost;
  }

  /** Adds an object to the sweep, and gives its best shift if nothing were to its right. */
  private long bestShift(int object, long balance, long flush, long slack) {
    AnchorCostTable anchorCosts = row.anchorCosts;
    int interval = anchorCosts.intervalAt(flush);
    for (; anchorCosts.end[interval] < flush + slack; interval++) {
      addBreakpoint(
          anchorCosts.end[interval] - flush,
          anchorCosts.slope[interval + 1][object] - anchorCosts.slope[interval][object]);
    }
    long rise = balance + anchorCosts.slope[interval][object];
    addBreakpoint(slack, -rise);
    while (rise > 0 && breakpoints > 0) {
      long taken = Math.min(rise, breakpointWeight[breakpoints - 1]);
      rise -= taken;
      breakpointWeight[breakpoints - 1] -= taken;
      breakpoints -= breakpointWeight[breakpoints - 1] == 0 ? 1 : 0;
    }
    return breakpoints == 0 ? 0 : breakpointAt[breakpoints - 1];
  }

  private void addBreakpoint(long at, long weight) {
    if (weight <= 0) {
      return;
    }
    if (breakpoints > 0 && breakpointAt[breakpoints - 1] == at) {
      breakpointWeight[breakpoints - 1] += weight;
      return;
    }
    if (breakpoints == breakpointAt.length) {
      breakpointAt = Arrays.copyOf(breakpointAt, 2 * breakpoints);
      breakpointWeight = Arrays.copyOf(breakpointWeight, 2 * breakpoints);
    }
    int index = breakpoints++;
    for (; index > 0 && breakpointAt[index - 1] > at; index--) {
      breakpointAt[index] = breakpointAt[index - 1];
      breakpointWeight[index] = breakpointWeight[index - 1];
    }
    breakpointAt[index] = at;
    breakpointWeight[index] = weight;
  }
}
