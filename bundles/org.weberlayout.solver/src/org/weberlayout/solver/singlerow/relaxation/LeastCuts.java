package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.AnchorCostTable;

/**
 * For each explicit set and subset class, the least crossing of such a set on each interval that it
 * can reach.
 */
final class LeastCuts {
  private final TableDimensions dimensions;
  private final AnchorCostTable anchorCosts;
  private final int droppedBits;
  private final int intervalBits;
  private final int intervalMask;

  /** By subset class, then by the explicit set and the interval's last bits. */
  private final int[][] least;

  LeastCuts(TableDimensions dimensions, int droppedBits) {
    this.dimensions = dimensions;
    this.droppedBits = droppedBits;
    anchorCosts = dimensions.subsets.row.anchorCosts;
    intervalBits = dimensions.reach.bits;
    intervalMask = (1 << intervalBits) - 1;
    least = new int[dimensions.classes.count][];
  }

  void allocate(int subsetClass) {
    least[subsetClass] = new int[dimensions.explicitSets() << intervalBits];
  }

  /** The crossing comes without its dropped bits. */
  void set(int explicitSet, int subsetClass, int interval, int crossing) {
    least[subsetClass][explicitSet << intervalBits | interval & intervalMask] = crossing;
  }

  long at(int explicitSet, int subsetClass, int interval) {
    assert dimensions.reach.reaches(
        dimensions.size(explicitSet, subsetClass),
        dimensions.size(explicitSet, subsetClass),
        interval);
    return (long) least[subsetClass][explicitSet << intervalBits | interval & intervalMask]
        << droppedBits;
  }

  int perExplicitSet() {
    return least.length << intervalBits;
  }

  /** Those of one explicit set lie far apart, which is slow to read again and again. */
  void copy(int explicitSet, int[] copy) {
    for (int index = 0; index < copy.length; index++) {
      copy[index] =
          least[index >> intervalBits][explicitSet << intervalBits | index & intervalMask];
    }
  }

  /** As {@link #at}, from a {@link #copy} of the explicit set. */
  long in(int[] copy, int subsetClass, int interval) {
    return (long) copy[subsetClass << intervalBits | interval & intervalMask] << droppedBits;
  }

  /** Negative if it runs backwards. */
  long integral(int explicitSet, int subsetClass, long from, long to) {
    long sum = 0;
    long x = Math.min(from, to);
    long last = Math.max(from, to);
    for (int interval = anchorCosts.intervalAt(x); x < last; interval++) {
      long end = Math.min(last, anchorCosts.end[interval]);
      sum += at(explicitSet, subsetClass, interval) * (end - x);
      x = end;
    }
    return from < to ? sum : -sum;
  }
}
