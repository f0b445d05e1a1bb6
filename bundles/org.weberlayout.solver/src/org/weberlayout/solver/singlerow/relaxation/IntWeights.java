package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.AnchorCostTable;

/** The weights as ints, by bit. Large ones are rounded down, which lowers every crossing. */
final class IntWeights {
  private static final int MOST_BITS = 27;

  final int droppedBits;

  /** No crossing is larger. */
  final int total;

  final int[][] between;

  /** By interval. */
  final int[] crossingOfNone;

  /** What each object adds to the crossing of the empty set; by interval, then by bit. */
  final int[][] gain;

  IntWeights(Subsets subsets) {
    long weight = subsets.row.totalWeight();
    droppedBits = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(weight) - MOST_BITS);
    total = small(weight);
    AnchorCostTable anchorCosts = subsets.row.anchorCosts;
    between = new int[subsets.bits][subsets.bits];
    crossingOfNone = new int[anchorCosts.end.length];
    gain = new int[anchorCosts.end.length][subsets.bits];
    for (int bit = 0; bit < subsets.bits; bit++) {
      int object = subsets.object[bit];
      int degree = 0;
      for (int other = 0; other < subsets.bits; other++) {
        between[bit][other] = small(subsets.row.weight[object][subsets.object[other]]);
        degree += between[bit][other];
      }
      for (int interval = 0; interval < gain.length; interval++) {
        int toLeft = small((anchorCosts.weight(object) + anchorCosts.slope[interval][object]) / 2);
        int toRight = small((anchorCosts.weight(object) - anchorCosts.slope[interval][object]) / 2);
        crossingOfNone[interval] += toLeft;
        gain[interval][bit] = degree + toRight - toLeft;
      }
    }
  }

  /** From one object to a set. */
  int to(int bit, long set) {
    int sum = 0;
    for (long remaining = set; remaining != 0; remaining &= remaining - 1) {
      sum += between[bit][Long.numberOfTrailingZeros(remaining)];
    }
    return sum;
  }

  private int small(long weight) {
    return (int) (weight >> droppedBits);
  }
}
