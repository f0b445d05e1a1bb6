package org.weberlayout.solver.line.exact;

import java.util.Arrays;
import org.weberlayout.solver.line.row.Pulls;
import org.weberlayout.solver.line.row.Row;

/**
 * The least that it costs to put an object next after a set, whatever room was left empty before.
 * It is fixed + perCut × cut + perBalance × balance + kink × min(0, balance), with the four factors
 * tabulated by the object and the set's cells.
 *
 * <p>An object's centre is the size of the set before it, half its own, the room left empty, and
 * its block's <i>offset</i>: the length of the zones before. Costs count from the point {@link
 * #origin}, as if the links from the set to the rest began there.
 */
final class StepCosts {
  static final int FACTORS = 4;
  static final int FIXED = 0;
  static final int PER_CUT = 1;
  static final int PER_BALANCE = 2;
  static final int KINK = 3;

  private static final long IMPOSSIBLE = 1L << 61;

  /** By bit, then by cells × {@link #FACTORS}. */
  final long[][] factors;

  private final Subsets subsets;
  private final Row row;

  // By cells.
  private final long[] leastSize;
  private final long[] mostSize;
  private final long[] leastOffset;

  StepCosts(Subsets subsets) {
    this.subsets = subsets;
    row = subsets.row;
    leastSize = new long[subsets.allCells + 1];
    mostSize = new long[subsets.allCells + 1];
    leastOffset = new long[subsets.allCells + 1];
    measureCells();
    factors = new long[subsets.bits][FACTORS * leastSize.length];
    for (int bit = 0; bit < subsets.bits; bit++) {
      long bestCentre = bestCentre(subsets.object[bit]);
      for (int cells = 0; cells + subsets.cells[bit] <= subsets.allCells; cells++) {
        tabulate(bit, cells, bestCentre);
      }
    }
  }

  /** No object that follows a set has its centre left of this. */
  long origin(long size, int cells) {
    return size + leastOffset[cells];
  }

  private void measureCells() {
    Arrays.fill(leastSize, 1, leastSize.length, IMPOSSIBLE);
    Arrays.fill(mostSize, 1, mostSize.length, -IMPOSSIBLE);
    for (int bit = 0; bit < subsets.bits; bit++) {
      for (int from = subsets.allCells - subsets.cells[bit]; from >= 0; from--) {
        int to = from + subsets.cells[bit];
        if (mostSize[from] >= 0) {
          leastSize[to] = Math.min(leastSize[to], leastSize[from] + subsets.size[bit]);
          mostSize[to] = Math.max(mostSize[to], mostSize[from] + subsets.size[bit]);
        }
      }
    }
    for (int cells = 0; cells < leastOffset.length; cells++) {
      int first = row.blockAt(leastSize[cells]);
      leastOffset[cells] = offset(first);
      for (int block = first + 1; isInReach(block, cells); block++) {
        leastOffset[cells] = Math.min(leastOffset[cells], offset(block));
      }
    }
  }

  private boolean isInReach(int block, int cells) {
    return block < row.blocks && row.roomBefore[block] <= mostSize[cells] + row.spare;
  }

  private long offset(int block) {
    return row.from[block] - row.roomBefore[block];
  }

  private long bestCentre(int object) {
    Pulls pulls = row.pulls;
    int stretch = 0;
    while (pulls.slope[stretch][object] < 0) {
      stretch++;
    }
    return stretch == 0 ? 0 : pulls.end[stretch - 1];
  }

  private void tabulate(int bit, int cells, long bestCentre) {
    int object = subsets.object[bit];
    long size = subsets.size[bit];
    long fixed = IMPOSSIBLE;
    long nearest = Long.MAX_VALUE;
    long farthest = Long.MIN_VALUE;
    for (int block = row.blockAt(leastSize[cells]); isInReach(block, cells); block++) {
      long first = Math.max(row.roomBefore[block], leastSize[cells]);
      long last = Math.min(row.roomBefore[block + 1] - size, mostSize[cells] + row.spare);
      if (first <= last && row.fits(object, block)) {
        long toCentre = offset(block) + size / 2;
        long centre = Math.max(first + toCentre, Math.min(last + toCentre, bestCentre));
        fixed = Math.min(fixed, row.pulls.cost(object, centre));
        nearest = Math.min(nearest, offset(block));
        farthest = Math.max(farthest, offset(block));
      }
    }
    int at = FACTORS * cells;
    factors[bit][at + FIXED] = fixed;
    if (fixed != IMPOSSIBLE) {
      long nextOffset = leastOffset[cells + subsets.cells[bit]];
      factors[bit][at + PER_CUT] = size + nextOffset - leastOffset[cells];
      factors[bit][at + PER_BALANCE] = nearest - nextOffset - size / 2;
      factors[bit][at + KINK] = farthest - nearest;
    }
  }
}
