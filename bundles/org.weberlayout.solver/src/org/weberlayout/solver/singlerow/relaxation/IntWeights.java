package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.AnchorCostTable;

/** The weights as ints, by bit. Large ones are rounded down, which lowers every crossing. */
final class IntWeights {
  private static final int MOST_BITS = 27;

  final int droppedBits;

  /** No crossing is larger. */
  final int total;

  final int[][] between;

  /** By stretch. */
  final int[] crossingOfNone;

  /** What each object adds to the crossing of the empty set; by stretch, then by bit. */
  final int[][] gain;

  IntWeights(Subsets subsets) {
    long weight = subsets.row.totalWeight();
    droppedBits = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(weight) - MOST_BITS);
    total = small(weight);
    AnchorCostTable pulls = subsets.row.pulls;
    between = new int[subsets.bits][subsets.bits];
    crossingOfNone = new int[pulls.end.length];
    gain = new int[pulls.end.length][subsets.bits];
    for (int bit = 0; bit < subsets.bits; bit++) {
      int object = subsets.object[bit];
      int degree = 0;
      for (int other = 0; other < subsets.bits; other++) {
        between[bit][other] = small(subsets.row.weight[object][subsets.object[other]]);
        degree += between[bit][other];
      }
      for (int stretch = 0; stretch < gain.length; stretch++) {
        int toLeft = small((pulls.weight(object) + pulls.slope[stretch][object]) / 2);
        int toRight = small((pulls.weight(object) - pulls.slope[stretch][object]) / 2);
        crossingOfNone[stretch] += toLeft;
        gain[stretch][bit] = degree + toRight - toLeft;
      }
    }
  }

  /** From one object to a set. */
  int to(int bit, long set) {
    int sum = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      sum += between[bit][Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  private int small(long weight) {
    return (int) (weight >> droppedBits);
  }
}
