package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * The sizes of the sets that can reach each stretch: with an origin of theirs, or with the centre
 * of the object before or after.
 */
final class ReachableSizes {
  // By stretch.
  final long[] smallest;
  final long[] largest;

  /** No size reaches two stretches whose numbers end in the same so many bits. */
  final int bits;

  ReachableSizes(SingleRow row, SlackBuckets lanes, long longest) {
    AnchorCostTable pulls = row.pulls;
    smallest = new long[pulls.end.length];
    largest = new long[pulls.end.length];
    Arrays.fill(smallest, Long.MAX_VALUE);
    Arrays.fill(largest, Long.MIN_VALUE);
    long margin = longest / 2 + row.clearance + 2 * lanes.blur;
    for (int block = 0; block < row.blocks; block++) {
      long left = lanes.leftmost(block);
      long right = lanes.rightmost(block);
      long origin = lanes.origin(0, block);
      long least = row.roomBefore[block] - row.spare - lanes.blur;
      for (int stretch = pulls.stretchAt(left); stretch <= pulls.stretchAt(right); stretch++) {
        long from = stretch == 0 ? left : Math.max(left, pulls.end[stretch - 1]);
        long to = Math.min(right, pulls.end[stretch]);
        widen(
            stretch,
            Math.max(least, from - origin - row.spare - margin),
            Math.min(row.roomBefore[block + 1], to - origin + margin));
      }
      if (block > 0) {
        long before = lanes.rightmost(block - 1);
        for (int stretch = pulls.stretchAt(before); stretch <= pulls.stretchAt(left); stretch++) {
          widen(stretch, least, row.roomBefore[block]);
        }
      }
    }
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(widestSpan());
  }

  /** Whether some size in this range does. */
  boolean reaches(long from, long to, int stretch) {
    return from <= largest[stretch] && to >= smallest[stretch];
  }

  private void widen(int stretch, long from, long to) {
    smallest[stretch] = Math.min(smallest[stretch], from);
    largest[stretch] = Math.max(largest[stretch], to);
  }

  private int widestSpan() {
    int widest = 0;
    for (int stretch = 0; stretch < smallest.length; stretch++) {
      for (int other = stretch + widest + 1; other < smallest.length; other++) {
        widest = reaches(smallest[other], largest[other], stretch) ? other - stretch : widest;
      }
    }
    return widest;
  }
}
