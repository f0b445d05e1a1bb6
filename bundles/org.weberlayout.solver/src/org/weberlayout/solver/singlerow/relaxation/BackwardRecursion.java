package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** Fills pages of the {@link CompletionBounds} from those with one object more, on one thread. */
final class BackwardRecursion {
  /** Costs are cut off here before they are added as ints. */
  private static final long BEYOND = 1 << 28;

  private final CompletionBounds table;
  private final Subsets subsets;
  private final SubsetClasses kinds;
  private final SlackBuckets lanes;
  private final SingleRow row;
  private final AnchorCostTable pulls;
  private final LeastCuts crossings;
  private final StateTransition[][] arcs;

  /** The crossings of the page at hand, side by side. */
  private final int[] ofPage;

  // The kind of set at hand.
  private int page;
  private int kind;
  private long size;
  private long spread;
  private int firstBlock;
  private int blocks;
  private final int[] best;

  // By the blocks that it reaches.
  private final int[] firstLane;
  private final int[] lastLane;
  private final long[] origin;

  BackwardRecursion(CompletionBounds table, LeastCuts crossings, StateTransition[][] arcs) {
    this.table = table;
    this.crossings = crossings;
    this.arcs = arcs;
    subsets = table.design.subsets;
    kinds = table.design.kinds;
    lanes = table.design.lanes;
    row = subsets.row;
    pulls = row.pulls;
    ofPage = new int[crossings.perPage()];
    best = new int[lanes.slots];
    firstLane = new int[lanes.mostBlocks];
    lastLane = new int[lanes.mostBlocks];
    origin = new long[lanes.mostBlocks];
  }

  void fill(int which) {
    page = which;
    crossings.copy(page, ofPage);
    for (kind = kinds.count - 1; kind >= 0; kind--) {
      fillKind();
    }
  }

  private void fillKind() {
    locate();
    StateTransition visible = new StateTransition(kind, 0, 0, spread);
    int missing = ~page & (table.design.pages() - 1);
    if (missing == 0 && kind == kinds.count - 1) {
      finish();
    }
    for (; missing != 0; missing &= missing - 1) {
      int bit = kinds.hidden + Integer.numberOfTrailingZeros(missing);
      step(page | missing & -missing, visible, subsets.size[bit], subsets.object[bit]);
    }
    for (StateTransition arc : arcs[kind]) {
      step(page, arc, kinds.size[arc.next()] - kinds.size[kind], -1);
    }
    for (int index = blocks - 1; index >= 0; index--) {
      leaveEmpty(index);
    }
    store(table.shelf(page), table.start(page, kind));
  }

  private void locate() {
    size = table.design.size(page, kind);
    spread = kinds.largestSize[kind] - kinds.size[kind];
    firstBlock = lanes.firstBlock(size);
    blocks = lanes.lastBlock(size, firstBlock) - firstBlock + 1;
    for (int index = 0; index < blocks; index++) {
      firstLane[index] = lanes.firstLane(size + spread, firstBlock + index);
      lastLane[index] = lanes.lastLane(size, firstBlock + index);
      origin[index] = lanes.origin(size, firstBlock + index);
    }
    Arrays.fill(best, CompletionBounds.LARGEST);
  }

  /** With every object placed, only links to anchors further right are left. */
  private void finish() {
    for (int index = 0; index < blocks; index++) {
      for (int lane = firstLane[index]; lane <= lastLane[index]; lane++) {
        long x = origin[index] + lane * lanes.width;
        long rest = -subsets.leadAt(subsets.all(), lanes.stretchAt(firstBlock + index, x), x);
        best[index * lanes.overlap + lane] = Math.min(CompletionBounds.LARGEST, entry(rest));
      }
    }
  }

  /** Puts an object next, in any block; -1 stands for a hidden one. */
  private void step(int nextPage, StateTransition arc, long advance, int object) {
    int nextKind = arc.next();
    long shortest = object < 0 ? arc.shortest() : advance;
    char[] shelf = table.shelf(nextPage);
    int passed = 0;
    while (row.roomBefore[firstBlock + passed + 1] < size + advance) {
      passed++;
    }
    int start = table.start(nextPage, nextKind) - passed * lanes.overlap;
    for (int index = passed; index < blocks; index++) {
      int block = firstBlock + index;
      int last = lanes.lastLane(size + advance, block);
      boolean fits = object < 0 ? shortest <= row.capacity[block] : row.fits(object, block);
      if (last < firstLane[index] || !fits) {
        continue;
      }
      int stretch = row.stretch[block];
      if (stretch == SingleRow.BENT) {
        stepBent(nextPage, arc, advance, index, shelf, start);
        continue;
      }
      long before = crossings.in(ofPage, kind, stretch);
      long after =
          object < 0
              ? crossings.in(ofPage, nextKind, stretch)
              : crossings.at(nextPage, kind, stretch);
      long cost = cost(arc, advance, before, after);
      int slot = index * lanes.overlap;
      int lane = firstLane[index];
      if (before > after) {
        // The first lanes begin before the block does, which the object cannot.
        long push = row.roomBefore[block] - size + (shortest - advance) / 2 - arc.earliest();
        for (push -= lane * lanes.width; push > 0 && lane <= last; push -= lanes.width, lane++) {
          int pushed = shelf[start + slot + lane] + entry(cost + push * (before - after));
          best[slot + lane] = Math.min(best[slot + lane], pushed);
        }
      }
      relax(slot + lane, slot + last, shelf, start, entry(cost));
    }
  }

  private void stepBent(
      int nextPage, StateTransition arc, long advance, int index, char[] shelf, int start) {
    int nextKind = arc.next();
    int last = lanes.lastLane(size + advance, firstBlock + index);
    int slot = index * lanes.overlap;
    long reach = Math.max(advance, toCentre(advance) + lanes.blur);
    for (int lane = firstLane[index]; lane <= last; ) {
      long x = origin[index] + lane * lanes.width;
      int stretch = pulls.stretchAt(x);
      int end = lane;
      long cost;
      if (x + reach <= pulls.end[stretch]) {
        long room = Math.min(pulls.end[stretch], x + reach + row.spare) - x - reach;
        end = Math.min(last, lane + (int) (room / lanes.width));
        cost =
            cost(
                arc,
                advance,
                crossings.at(page, kind, stretch),
                crossings.at(nextPage, nextKind, stretch));
      } else {
        cost = costPastAnchors(nextPage, nextKind, x, advance);
      }
      relax(slot + lane, slot + end, shelf, start, entry(cost));
      lane = end + 1;
    }
  }

  /** The crossing changes at the object's centre, which the blur may move to the right. */
  private long cost(StateTransition arc, long advance, long before, long after) {
    long fall = before - after;
    long late = fall < 0 ? arc.latest() + lanes.inside : arc.earliest();
    return advance * after + (toCentre(advance) + late) * fall;
  }

  private long costPastAnchors(int nextPage, int nextKind, long from, long advance) {
    long x = from + toCentre(advance);
    long latest = x + lanes.blur;
    long cost =
        crossings.integral(page, kind, from, x)
            + crossings.integral(nextPage, nextKind, x, from + advance);
    long least = cost;
    for (int stretch = pulls.stretchAt(x); x < latest; stretch++) {
      long end = Math.min(latest, pulls.end[stretch]);
      cost +=
          (crossings.at(page, kind, stretch) - crossings.at(nextPage, nextKind, stretch))
              * (end - x);
      least = Math.min(least, cost);
      x = end;
    }
    return least;
  }

  private long toCentre(long advance) {
    return (row.clearance + advance) >> 1;
  }

  private void relax(int first, int last, char[] shelf, int start, int cost) {
    for (int slot = first; slot <= last; slot++) {
      best[slot] = Math.min(best[slot], shelf[start + slot] + cost);
    }
  }

  /** A set may go on to the next block, or to the next lane. */
  private void leaveEmpty(int index) {
    int slot = index * lanes.overlap;
    if (index + 1 < blocks) {
      for (int lane = Math.max(firstLane[index], firstLane[index + 1]);
          lane <= lastLane[index];
          lane++) {
        long cost = toNextBlock(index, lane * lanes.width);
        best[slot + lane] =
            Math.min(best[slot + lane], best[slot + lanes.overlap + lane] + entry(cost));
      }
    }
    int stretch = row.stretch[firstBlock + index];
    int gap =
        stretch == SingleRow.BENT ? 0 : entry(crossings.at(page, kind, stretch) * lanes.width);
    int later = best[slot + lastLane[index]];
    for (int lane = lastLane[index] - 1; lane >= firstLane[index]; lane--) {
      if (stretch == SingleRow.BENT) {
        long x = origin[index] + lane * lanes.width;
        gap = entry(crossings.integral(page, kind, x, x + lanes.width));
      }
      later = Math.min(best[slot + lane], later + gap);
      best[slot + lane] = later;
    }
  }

  private long toNextBlock(int index, long shift) {
    int block = firstBlock + index;
    long from = origin[index] + shift;
    long to = origin[index + 1] + shift;
    long cost = 0;
    if (row.stretch[block] != SingleRow.BENT) {
      long end = row.from[block] + row.capacity[block] - row.clearance / 2;
      cost += crossings.at(page, kind, row.stretch[block]) * (end - from);
      from = end;
    }
    if (row.stretch[block + 1] != SingleRow.BENT) {
      long start = row.from[block + 1] + row.clearance / 2;
      cost += crossings.at(page, kind, row.stretch[block + 1]) * (to - start);
      to = start;
    }
    return cost + crossings.integral(page, kind, from, to);
  }

  private void store(char[] shelf, int start) {
    for (int slot = 0; slot < best.length; slot++) {
      shelf[start + slot] = (char) Math.max(0, best[slot]);
    }
  }

  private int entry(long cost) {
    return (int) Math.max(-BEYOND, Math.min(BEYOND, cost >> table.droppedBits));
  }
}
