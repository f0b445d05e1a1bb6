package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * Fills explicit sets of the {@link CompletionBounds} from those with one object more, on one
 * thread.
 */
final class BackwardRecursion {
  /** Costs are cut off here before they are added as ints. */
  private static final long BEYOND = 1 << 28;

  private final CompletionBounds table;
  private final Subsets subsets;
  private final SubsetClasses classes;
  private final SlackBuckets buckets;
  private final SingleRow row;
  private final AnchorCostTable anchorCosts;
  private final LeastCuts crossings;
  private final StateTransition[][] arcs;

  /** The crossings of the explicit set at hand, side by side. */
  private final int[] ofExplicitSet;

  // The subset class of set at hand.
  private int explicitSet;

  /** The explicit objects that may come next, and whether one of them must. */
  private int allowedNext;

  private boolean isAwaiting;
  private int subsetClass;
  private long size;
  private long spread;
  private int firstBlock;
  private int blocks;
  private final int[] best;

  // By the blocks that it reaches.
  private final int[] firstBucket;
  private final int[] lastBucket;
  private final long[] origin;

  BackwardRecursion(CompletionBounds table, LeastCuts crossings, StateTransition[][] arcs) {
    this.table = table;
    this.crossings = crossings;
    this.arcs = arcs;
    subsets = table.dimensions.subsets;
    classes = table.dimensions.classes;
    buckets = table.dimensions.buckets;
    row = subsets.row;
    anchorCosts = row.anchorCosts;
    ofExplicitSet = new int[crossings.perExplicitSet()];
    best = new int[buckets.slots];
    firstBucket = new int[buckets.mostBlocks];
    lastBucket = new int[buckets.mostBlocks];
    origin = new long[buckets.mostBlocks];
  }

  void fill(int which) {
    explicitSet = which;
    long set = (long) explicitSet << classes.aggregated;
    long known = subsets.all() >> classes.aggregated << classes.aggregated;
    if (!subsets.precedences.isClosed(set, known)) {
      // The rules let no step lead here, so its entries are never read.
      return;
    }
    isAwaiting = (subsets.precedences.awaited(set) & known) != 0;
    allowedNext = 0;
    for (long rest = known & ~set; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      allowedNext |=
          subsets.precedences.allows(bit, set, known) ? 1 << bit - classes.aggregated : 0;
    }
    crossings.copy(explicitSet, ofExplicitSet);
    for (subsetClass = classes.count - 1; subsetClass >= 0; subsetClass--) {
      fillSubsetClass();
    }
  }

  private void fillSubsetClass() {
    locate();
    StateTransition explicit = new StateTransition(subsetClass, 0, 0, spread);
    if (explicitSet == table.dimensions.explicitSets() - 1 && subsetClass == classes.count - 1) {
      finish();
    }
    for (int missing = allowedNext; missing != 0; missing &= missing - 1) {
      int bit = classes.aggregated + Integer.numberOfTrailingZeros(missing);
      step(explicitSet | missing & -missing, explicit, subsets.size[bit], subsets.object[bit]);
    }
    for (int each = 0; !isAwaiting && each < arcs[subsetClass].length; each++) {
      StateTransition arc = arcs[subsetClass][each];
      step(explicitSet, arc, classes.size[arc.next()] - classes.size[subsetClass], -1);
    }
    for (int index = blocks - 1; index >= 0; index--) {
      leaveEmpty(index);
    }
    store(table.chunk(explicitSet), table.start(explicitSet, subsetClass));
  }

  private void locate() {
    size = table.dimensions.size(explicitSet, subsetClass);
    spread = classes.largestSize[subsetClass] - classes.size[subsetClass];
    firstBlock = buckets.firstBlock(size);
    blocks = buckets.lastBlock(size, firstBlock) - firstBlock + 1;
    for (int index = 0; index < blocks; index++) {
      firstBucket[index] = buckets.firstBucket(size + spread, firstBlock + index);
      lastBucket[index] = buckets.lastBucket(size, firstBlock + index);
      origin[index] = buckets.origin(size, firstBlock + index);
    }
    Arrays.fill(best, CompletionBounds.LARGEST);
  }

  /** With every object placed, only links to anchors further right are left. */
  private void finish() {
    for (int index = 0; index < blocks; index++) {
      for (int bucket = firstBucket[index]; bucket <= lastBucket[index]; bucket++) {
        long x = origin[index] + bucket * buckets.width;
        long remaining =
            -subsets.offsetAt(subsets.all(), buckets.intervalAt(firstBlock + index, x), x);
        best[index * buckets.overlap + bucket] =
            Math.min(CompletionBounds.LARGEST, entry(remaining));
      }
    }
  }

  /** Puts an object next, in any block; -1 stands for an aggregated one. */
  private void step(int nextExplicitSet, StateTransition arc, long advance, int object) {
    int nextSubsetClass = arc.next();
    long shortest = object < 0 ? arc.shortest() : advance;
    char[] chunk = table.chunk(nextExplicitSet);
    int passed = 0;
    while (row.roomBefore[firstBlock + passed + 1] < size + advance) {
      passed++;
    }
    int start = table.start(nextExplicitSet, nextSubsetClass) - passed * buckets.overlap;
    for (int index = passed; index < blocks; index++) {
      int block = firstBlock + index;
      int last = buckets.lastBucket(size + advance, block);
      boolean fits = object < 0 ? shortest <= row.capacity[block] : row.fits(object, block);
      if (last < firstBucket[index] || !fits) {
        continue;
      }
      int interval = row.interval[block];
      if (interval == SingleRow.UNDER_ANCHOR) {
        stepUnderAnchor(nextExplicitSet, arc, advance, index, chunk, start);
        continue;
      }
      long before = crossings.in(ofExplicitSet, subsetClass, interval);
      long after =
          object < 0
              ? crossings.in(ofExplicitSet, nextSubsetClass, interval)
              : crossings.at(nextExplicitSet, subsetClass, interval);
      long cost = cost(arc, advance, before, after);
      int slot = index * buckets.overlap;
      int bucket = firstBucket[index];
      if (before > after) {
        // The first buckets begin before the block does, which the object cannot.
        long push = row.roomBefore[block] - size + (shortest - advance) / 2 - arc.earliest();
        for (push -= bucket * buckets.width;
            push > 0 && bucket <= last;
            push -= buckets.width, bucket++) {
          int pushed = chunk[start + slot + bucket] + entry(cost + push * (before - after));
          best[slot + bucket] = Math.min(best[slot + bucket], pushed);
        }
      }
      relax(slot + bucket, slot + last, chunk, start, entry(cost));
    }
  }

  private void stepUnderAnchor(
      int nextExplicitSet, StateTransition arc, long advance, int index, char[] chunk, int start) {
    int nextSubsetClass = arc.next();
    int last = buckets.lastBucket(size + advance, firstBlock + index);
    int slot = index * buckets.overlap;
    long reach = Math.max(advance, toCentre(advance) + buckets.uncertainty);
    for (int bucket = firstBucket[index]; bucket <= last; ) {
      long x = origin[index] + bucket * buckets.width;
      int interval = anchorCosts.intervalAt(x);
      int end = bucket;
      long cost;
      if (x + reach <= anchorCosts.end[interval]) {
        long room = Math.min(anchorCosts.end[interval], x + reach + row.spare) - x - reach;
        end = Math.min(last, bucket + (int) (room / buckets.width));
        cost =
            cost(
                arc,
                advance,
                crossings.at(explicitSet, subsetClass, interval),
                crossings.at(nextExplicitSet, nextSubsetClass, interval));
      } else {
        cost = costPastAnchors(nextExplicitSet, nextSubsetClass, x, advance);
      }
      relax(slot + bucket, slot + end, chunk, start, entry(cost));
      bucket = end + 1;
    }
  }

  /** The crossing changes at the object's centre, which the uncertainty may move to the right. */
  private long cost(StateTransition arc, long advance, long before, long after) {
    long fall = before - after;
    long late = fall < 0 ? arc.latest() + buckets.inside : arc.earliest();
    return advance * after + (toCentre(advance) + late) * fall;
  }

  private long costPastAnchors(int nextExplicitSet, int nextSubsetClass, long from, long advance) {
    long x = from + toCentre(advance);
    long latest = x + buckets.uncertainty;
    long cost =
        crossings.integral(explicitSet, subsetClass, from, x)
            + crossings.integral(nextExplicitSet, nextSubsetClass, x, from + advance);
    long least = cost;
    for (int interval = anchorCosts.intervalAt(x); x < latest; interval++) {
      long end = Math.min(latest, anchorCosts.end[interval]);
      cost +=
          (crossings.at(explicitSet, subsetClass, interval)
                  - crossings.at(nextExplicitSet, nextSubsetClass, interval))
              * (end - x);
      least = Math.min(least, cost);
      x = end;
    }
    return least;
  }

  private long toCentre(long advance) {
    return (row.clearance + advance) >> 1;
  }

  private void relax(int first, int last, char[] chunk, int start, int cost) {
    for (int slot = first; slot <= last; slot++) {
      best[slot] = Math.min(best[slot], chunk[start + slot] + cost);
    }
  }

  /** A set may go on to the next block, or to the next bucket. */
  private void leaveEmpty(int index) {
    int slot = index * buckets.overlap;
    if (index + 1 < blocks) {
      for (int bucket = Math.max(firstBucket[index], firstBucket[index + 1]);
          bucket <= lastBucket[index];
          bucket++) {
        long cost = toNextBlock(index, bucket * buckets.width);
        best[slot + bucket] =
            Math.min(best[slot + bucket], best[slot + buckets.overlap + bucket] + entry(cost));
      }
    }
    int interval = row.interval[firstBlock + index];
    int gap =
        interval == SingleRow.UNDER_ANCHOR
            ? 0
            : entry(crossings.at(explicitSet, subsetClass, interval) * buckets.width);
    int later = best[slot + lastBucket[index]];
    for (int bucket = lastBucket[index] - 1; bucket >= firstBucket[index]; bucket--) {
      if (interval == SingleRow.UNDER_ANCHOR) {
        long x = origin[index] + bucket * buckets.width;
        gap = entry(crossings.integral(explicitSet, subsetClass, x, x + buckets.width));
      }
      later = Math.min(best[slot + bucket], later + gap);
      best[slot + bucket] = later;
    }
  }

  private long toNextBlock(int index, long shift) {
    int block = firstBlock + index;
    long from = origin[index] + shift;
    long to = origin[index + 1] + shift;
    long cost = 0;
    if (row.interval[block] != SingleRow.UNDER_ANCHOR) {
      long end = row.from[block] + row.capacity[block] - row.clearance / 2;
      cost += crossings.at(explicitSet, subsetClass, row.interval[block]) * (end - from);
      from = end;
    }
    if (row.interval[block + 1] != SingleRow.UNDER_ANCHOR) {
      long start = row.from[block + 1] + row.clearance / 2;
      cost += crossings.at(explicitSet, subsetClass, row.interval[block + 1]) * (to - start);
      to = start;
    }
    return cost + crossings.integral(explicitSet, subsetClass, from, to);
  }

  private void store(char[] chunk, int start) {
    for (int slot = 0; slot < best.length; slot++) {
      chunk[start + slot] = (char) Math.max(0, best[slot]);
    }
  }

  private int entry(long cost) {
    return (int) Math.max(-BEYOND, Math.min(BEYOND, cost >> table.droppedBits));
  }
}
