package org.weberlayout.solver.singlerow.exact;

import static org.weberlayout.solver.singlerow.exact.LabelLayer.COST;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.FIELDS;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.FIRST;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.LAST;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.REACH;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.SLOPE;

import java.util.List;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.SingleRow;
import org.weberlayout.solver.singlerow.relaxation.BoundLookup;
import org.weberlayout.solver.singlerow.relaxation.CompletionBounds;
import org.weberlayout.solver.singlerow.relaxation.Subsets;

/**
 * Extends labels by one object, and keeps those that the {@link CompletionBounds} allow to end
 * below a limit. An instance serves one thread.
 */
final class LabelExtension {
  private static final int STEPS_PER_SET = 60;
  private static final int STEPS_PER_BLOCK = 20;
  private static final int STEPS_PER_COMPARISON = 6;

  final ParetoLabels pareto;

  private final Subsets subsets;
  private final SingleRow row;
  private final BoundLookup lookup;

  /** Asked only about what the first lookup does not prune; it may read the same table. */
  private final BoundLookup second;

  private boolean isSecondSelected;
  private final long limit;
  private final long[] made = new long[ParetoLabels.STRIDE];
  private long steps;

  // The step at hand.
  private int bit;
  private long sizeBefore;
  private long balance;
  private long set;
  private long cut;

  LabelExtension(Subsets subsets, List<CompletionBounds> tables, long limit) {
    this.subsets = subsets;
    this.limit = limit;
    row = subsets.row;
    lookup = new BoundLookup(tables.get(0));
    pareto = new ParetoLabels(lookup.grain);
    second = new BoundLookup(tables.get(tables.size() - 1));
  }

  long steps() {
    return steps;
  }

  /** Puts the object after each set that lacks it. */
  void extend(LabelLayer parents, int added) {
    bit = added;
    for (int parent = 0; parent < parents.sets; parent++) {
      long before = parents.set[parent];
      if ((before >> bit & 1) == 0
          && parents.start[parent] < parents.start[parent + 1]
          && subsets.precedences.allows(bit, before, subsets.all())) {
        steps += STEPS_PER_SET;
        sizeBefore = subsets.sizes.of(before);
        balance = subsets.balance(bit, before);
        set = before | 1L << bit;
        cut = parents.cut[parent] - balance;
        lookup.select(set, sizeBefore + subsets.size[bit], cut);
        isSecondSelected = false;
        for (int label = parents.start[parent]; label < parents.start[parent + 1]; label++) {
          tryBlocks(parents.fields, label);
        }
      }
    }
  }

  private void tryBlocks(long[] fields, int label) {
    long earliest = fields[FIELDS * label + FIRST];
    long latest = fields[FIELDS * label + REACH];
    for (int block = row.blockAt(sizeBefore + earliest); block < row.blocks; block++) {
      long first = Math.max(earliest, row.roomBefore[block] - sizeBefore);
      if (first > latest) {
        return;
      }
      steps += STEPS_PER_BLOCK;
      long last = Math.min(latest, row.roomBefore[block + 1] - sizeBefore - subsets.size[bit]);
      if (first <= last && row.fits(subsets.object[bit], block)) {
        slide(fields, label, block, first, last);
      }
    }
  }

  /** The cost is convex in the slack used; each linear piece on which it falls is a label. */
  private void slide(long[] fields, int label, int block, long first, long last) {
    AnchorCostTable anchorCosts = row.anchorCosts;
    int at = FIELDS * label;
    int object = subsets.object[bit];
    long centre = row.from[block] - row.roomBefore[block] + sizeBefore + subsets.size[bit] / 2;
    long slidesTo = fields[at + LAST];
    made[ParetoLabels.PREDECESSOR] = Predecessor.of(label, block, bit);
    long from = first;
    do {
      int interval = row.interval[block];
      interval =
          interval == SingleRow.UNDER_ANCHOR ? anchorCosts.intervalAt(centre + from) : interval;
      long force = balance + anchorCosts.slope[interval][object];
      long own = anchorCosts.base[interval][object] + force * (centre + from);
      long slope = from < slidesTo ? force + fields[at + SLOPE] : force;
      long to = from;
      if (slope < 0) {
        to = Math.min(centre + last, anchorCosts.end[interval]) - centre;
        to = from < slidesTo ? Math.min(to, slidesTo) : to;
      } else if (from > first) {
        return;
      }
      keepPromising(block, from, to, LabelLayer.costAt(fields, at, from) + own, Math.min(0, slope));
      from = to > from ? to : last;
    } while (from < last);
  }

  /**
   * Adds the part of a label that spans the buckets in which it may end below the limit. The rest
   * never gets cheaper with more slack used, so one hopeless bucket rules out those up to where the
   * slide has made up for its excess.
   */
  private void keepPromising(int block, long from, long to, long cost, long slope) {
    long least = limit;
    int bucket = (int) (from / lookup.bucketWidth);
    for (long empty = bucket * lookup.bucketWidth;
        empty <= to;
        empty = bucket * lookup.bucketWidth) {
      long most = Math.min(to, empty + lookup.bucketInside);
      long paid = cost + slope * (most - from);
      long bound = paid + lookup.remaining(block, bucket);
      bound = bound < limit ? Math.max(bound, paid + secondRemaining(block, bucket)) : bound;
      bucket++;
      steps += STEPS_PER_COMPARISON;
      if (bound < limit) {
        made[FIRST] = least == limit ? Math.max(from, empty) : made[FIRST];
        made[LAST] = most;
        least = Math.min(least, bound);
      } else if (bound + slope * (to - most) >= limit) {
        break;
      } else {
        bucket = Math.max(bucket, (int) ((most + (limit - bound) / slope) / lookup.bucketWidth));
      }
    }
    if (least < limit) {
      made[COST] = cost + slope * (made[FIRST] - from);
      made[SLOPE] = slope;
      made[REACH] = reach(block, made[LAST], cost + slope * (made[LAST] - from));
      made[ParetoLabels.BOUND] = least;
      steps += STEPS_PER_SET + STEPS_PER_COMPARISON * pareto.add(set, cut, made);
    }
  }

  /** More slack used never makes the rest cheaper, so the first hopeless bucket ends it. */
  private long reach(int fromBlock, long fromEmpty, long cost) {
    long size = sizeBefore + subsets.size[bit];
    int block = fromBlock;
    int bucket = (int) (fromEmpty / lookup.bucketWidth) + 1;
    for (long empty = bucket * lookup.bucketWidth;
        empty <= row.spare;
        empty += lookup.bucketWidth) {
      while (row.roomBefore[block + 1] < size + empty) {
        block++;
      }
      steps += STEPS_PER_COMPARISON;
      if (cost + lookup.remaining(block, bucket) >= limit
          || cost + secondRemaining(block, bucket) >= limit) {
        return empty - lookup.bucketWidth + lookup.bucketInside;
      }
      bucket++;
    }
    return row.spare;
  }

  private long secondRemaining(int block, int bucket) {
    if (!isSecondSelected) {
      second.select(set, sizeBefore + subsets.size[bit], cut);
      isSecondSelected = true;
      steps += STEPS_PER_BLOCK;
    }
    return second.remaining(block, bucket);
  }
}
