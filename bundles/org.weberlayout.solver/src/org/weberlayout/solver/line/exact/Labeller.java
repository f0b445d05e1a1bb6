package org.weberlayout.solver.line.exact;

import static org.weberlayout.solver.line.exact.Front.COST;
import static org.weberlayout.solver.line.exact.Front.FIELDS;
import static org.weberlayout.solver.line.exact.Front.FIRST;
import static org.weberlayout.solver.line.exact.Front.LAST;
import static org.weberlayout.solver.line.exact.Front.SLOPE;

import org.weberlayout.solver.line.row.Pulls;
import org.weberlayout.solver.line.row.Row;

/**
 * Builds the labels of a page from those of the pages with one high bit less. It drops each label
 * that the {@link RestTable} shows cannot end below the limit. An instance serves one thread.
 */
final class Labeller {
  private static final int STEPS_PER_SET = 3;
  private static final int STEPS_PER_EXTENSION = 12;
  private static final int STEPS_PER_COMPARISON = 5;

  private final Subsets subsets;
  private final Row row;
  private final RestTable table;
  private final long limit;
  private final Page page;
  private final Front front;
  private final Labels built = new Labels(16);

  private int high;
  private long steps;

  // The step at hand: this object is put after a set, which makes the set with these low bits.
  private int bit;
  private int low;
  private long sizeBefore;
  private long balance;
  private long cut;

  /** A label of the new set is kept if cost + cut × room left empty is below this. */
  private long allowed;

  Labeller(Subsets subsets, RestTable table, long limit) {
    this.subsets = subsets;
    this.table = table;
    this.limit = limit;
    row = subsets.row;
    page = new Page(subsets);
    front = new Front(subsets.pageSize);
  }

  /** The work that the last page took. */
  long steps() {
    return steps;
  }

  /** The labels of the page, which the next call overwrites. */
  Labels label(int ofHigh, Labels[] pages) {
    high = ofHigh;
    steps = (long) STEPS_PER_SET * subsets.pageSize;
    page.turnTo(high);
    built.count = 0;
    if (high == 0) {
      front.add(0, 0, 0, 0, 0, 0);
    }
    for (int rest = high; rest != 0; rest &= rest - 1) {
      Labels parents = pages[high ^ rest & -rest];
      if (parents != null) {
        extendPage(parents, subsets.lowBits + Integer.numberOfTrailingZeros(rest));
      }
    }
    for (int set = 0; set < subsets.pageSize; set++) {
      if (!front.isEmpty(set)) {
        finish(set);
      }
    }
    return built;
  }

  private void extendPage(Labels parents, int added) {
    for (int first = 0; first < parents.count; ) {
      int end = parents.endOfSet(first);
      extendSet(parents, first, end, added, parents.low[first]);
      first = end;
    }
  }

  private void finish(int set) {
    int first = built.count;
    front.moveTo(set, built);
    for (int missing = ~set & (subsets.pageSize - 1); missing != 0; missing &= missing - 1) {
      int added = Integer.numberOfTrailingZeros(missing);
      extendSet(built, first, built.count, added, set | 1 << added);
    }
  }

  private void extendSet(Labels parents, int first, int end, int added, int newLow) {
    bit = added;
    low = newLow;
    long size = page.size + subsets.lowSize[low];
    sizeBefore = size - subsets.size[bit];
    balance = page.balance[bit] + subsets.lowPull[bit][low];
    cut = page.cut[low];
    allowed = limit - table.rest(high, low, size, page.cells + subsets.lowCells[low], cut);
    for (int label = first; label < end; label++) {
      extend(parents.fields, label);
    }
  }

  /** Puts the object into each block in reach. */
  private void extend(long[] fields, int label) {
    long earliest = fields[FIELDS * label + FIRST];
    for (int block = row.blockAt(sizeBefore + earliest); block < row.blocks; block++) {
      steps += STEPS_PER_EXTENSION;
      long first = Math.max(earliest, row.roomBefore[block] - sizeBefore);
      if (first > row.spare) {
        return;
      }
      long last = Math.min(row.spare, row.roomBefore[block + 1] - sizeBefore - subsets.size[bit]);
      if (first <= last && row.fits(subsets.object[bit], block)) {
        slide(fields, label, block, first, last);
      }
    }
  }

  /** The cost is convex in the room left empty; each linear piece on which it falls is a label. */
  private void slide(long[] fields, int label, int block, long first, long last) {
    Pulls pulls = row.pulls;
    int at = FIELDS * label;
    int object = subsets.object[bit];
    long centre = row.from[block] - row.roomBefore[block] + sizeBefore + subsets.size[bit] / 2;
    long slidesTo = fields[at + LAST];
    long from = first;
    do {
      int stretch = row.stretch[block];
      stretch = stretch == Row.BENT ? pulls.stretchAt(centre + from) : stretch;
      long force = balance + pulls.slope[stretch][object];
      long cost = fields[at + COST] + pulls.base[stretch][object] + force * (centre + from);
      cost += fields[at + SLOPE] * (Math.min(from, slidesTo) - fields[at + FIRST]);
      long slope = from < slidesTo ? force + fields[at + SLOPE] : force;
      long to = from;
      if (slope < 0) {
        to = Math.min(centre + last, pulls.end[stretch]) - centre;
        to = from < slidesTo ? Math.min(to, slidesTo) : to;
      } else if (from > first) {
        return;
      }
      long bound = cost + cut * from;
      if (bound < allowed || bound + (slope + cut) * (to - from) < allowed) {
        long trail = Labels.trail(label, block, bit);
        steps += STEPS_PER_COMPARISON * (1 + front.add(low, from, to, cost, slope, trail));
      }
      from = to > from ? to : last;
    } while (from < last);
  }
}
