package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * The sizes of the sets that can reach each interval: with an origin of theirs, or with the centre
 * of the object before or after.
 */
final class ReachableSizes {
  // By interval.
  final long[] smallest;
  final long[] largest;

  /** No size reaches two intervals whose numbers end in the same so many bits. */
  final int bits;

  ReachableSizes(SingleRow row, SlackBuckets buckets, long longest) {
    AnchorCostTable anchorCosts = row.anchorCosts;
    smallest = new long[anchorCosts.end.length];
    largest = new long[anchorCosts.end.length];
    Arrays.fill(smallest, Long.MAX_VALUE);
    Arrays.fill(largest, Long.MIN_VALUE);
    long margin = longest / 2 + row.clearance + 2 * buckets.uncertainty;
    for (int block = 0; block < row.blocks; block++) {
      long left = buckets.leftmost(block);
      long right = buckets.rightmost(block);
      long origin = buckets.origin(0, block);
      long least = row.roomBefore[block] - row.spare - buckets.uncertainty;
      for (int interval = anchorCosts.intervalAt(left);
          interval <= anchorCosts.intervalAt(right);
          interval++) {
        long from = interval == 0 ? left : Math.max(left, anchorCosts.end[interval - 1]);
        long to = Math.min(right, anchorCosts.end[interval]);
        widen(
            interval,
            Math.max(least, from - origin - row.spare - margin),
            Math.min(row.roomBefore[block + 1], to - origin + margin));
      }
      if (block > 0) {
        long before = buckets.rightmost(block - 1);
        for (int interval = anchorCosts.intervalAt(before);
            interval <= anchorCosts.intervalAt(left);
            interval++) {
          widen(interval, least, row.roomBefore[block]);
        }
      }
    }
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(widestSpan());
  }

  /** Whether some size in this range does. */
  boolean reaches(long from, long to, int interval) {
    return from <= largest[interval] && to >= smallest[interval];
  }

  private void widen(int interval, long from, long to) {
    smallest[interval] = Math.min(smallest[interval], from);
    largest[interval] = Math.max(largest[interval], to);
  }

  private int widestSpan() {
    int widest = 0;
    for (int interval = 0; interval < smallest.length; interval++) {
      for (int other = interval + widest + 1; other < smallest.length; other++) {
        widest = reaches(smallest[other], largest[other], interval) ? other - interval : widest;
      }
    }
    return widest;
  }
}
