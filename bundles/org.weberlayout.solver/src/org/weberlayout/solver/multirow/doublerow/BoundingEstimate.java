package org.weberlayout.solver.multirow.doublerow;

import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * A lower bound on the rest, from a table over all sets. The renumbering must run from long to
 * short.
 *
 * <p>Each object moves the mean of the two lines' last edges on by half its length, so a step costs
 * half of what it does on a single row. The error is the change in the cut times the distance from
 * the object's centre to the other line's edge, which is at most the longest half.
 *
 * <p>The cut changes most near the ends. But the end of a layout is the mirror image of a start, so
 * the table can learn the true cost of short rests from the first layers of the sweep.
 */
final class BoundingEstimate implements CompletionEstimate {
  /** Pages of the table whose numbers have equally many bits set can be filled together. */
  private static final int PAGE_BITS = 14;

  private final Renumbering renumbering;
  private final long[] table;
  private final int all;

  /** Counting down takes one object out of a set and puts all before it in. */
  private final long[][] turn;

  BoundingEstimate(Renumbering renumbering) {
    this.renumbering = renumbering;
    table = new long[1 << renumbering.count];
    all = table.length - 1;
    Arrays.fill(table, 0, all, -CLOSED);
    turn = new long[renumbering.count][renumbering.count];
    for (int out = 0; out < renumbering.count; out++) {
      for (int object = 0; object < renumbering.count; object++) {
        turn[out][object] =
            renumbering.weightToFirst[object][out] - renumbering.weight[object][out];
      }
    }
  }

  /** Raises the bounds of the sets of these sizes by those of larger ones; false if stopped. */
  boolean fill(int smallest, int largest, ShopIncumbent incumbent) {
    int bits = Math.min(PAGE_BITS, renumbering.count);
    int pages = 1 << renumbering.count - bits;
    for (int level = renumbering.count - bits; level >= 0; level--) {
      int objects = level;
      incumbent
          .budget
          .pool(1 + pages / 8)
          .forEach(
              pages,
              (thread, page) -> {
                if (Integer.bitCount(page) == objects) {
                  fillPage(page << bits, (page + 1 << bits) - 1, smallest, largest);
                }
                return true;
              });
    }
    return !incumbent.budget.mustStop();
  }

  /** Takes a finished layer as the only rests of that size that can lead to a better layout. */
  void learn(List<SweepState> layer, int size) {
    long[] known = new long[layer.size()];
    for (int each = 0; each < known.length; each++) {
      known[each] = Math.max(layer.get(each).behind, table[all - setOf(layer.get(each))]);
    }
    for (int set = (1 << size) - 1; set <= all; set = nextOfSameSize(set)) {
      table[all - set] = CLOSED;
    }
    for (int each = 0; each < known.length; each++) {
      table[all - setOf(layer.get(each))] = known[each];
    }
  }

  @Override
  public int window() {
    return renumbering.count;
  }

  @Override
  public long through(SweepState state, int offset, long[] toState) {
    return through(setOf(state), state.cut, state.base + offset, toState[offset]);
  }

  @Override
  public long rest(SweepState from, int offset, long through, SweepState to) {
    return table[setOf(to)];
  }

  private void fillPage(int first, int last, int smallest, int largest) {
    long[] toSet = new long[renumbering.count];
    for (int held = last; held != 0; held &= held - 1) {
      add(toSet, renumbering.weight[Integer.numberOfTrailingZeros(held)]);
    }
    for (int set = last; set >= first; set--) {
      if (set < last) {
        add(toSet, turn[Integer.numberOfTrailingZeros(~set)]);
      }
      int size = Integer.bitCount(set);
      if (size >= smallest && size <= largest) {
        table[set] = Math.max(table[set], leastStep(set, toSet));
      }
    }
  }

  private long leastStep(int set, long[] toSet) {
    long cut = 0;
    for (int open = all - set; open != 0; open &= open - 1) {
      cut += toSet[Integer.numberOfTrailingZeros(open)];
    }
    long least = CLOSED;
    for (int open = all - set; open != 0; open &= open - 1) {
      int object = Integer.numberOfTrailingZeros(open);
      least = Math.min(least, through(set, cut, object, toSet[object]));
    }
    return least;
  }

  private long through(int set, long cut, int object, long toSet) {
    int next = set | 1 << object;
    long rise = renumbering.degree(object) - 2 * toSet;
    long ahead = renumbering.longestHalf[Integer.numberOfTrailingZeros(~next)];
    long behind = renumbering.longestHalf[Integer.numberOfTrailingZeros(next)];
    long error = Math.max(rise * ahead, -rise * behind);
    return renumbering.half[object] * (2 * cut + rise) - error + table[next];
  }

  private static void add(long[] sums, long[] terms) {
    for (int each = 0; each < sums.length; each++) {
      sums[each] += terms[each];
    }
  }

  private static int setOf(SweepState state) {
    return (int) (state.mask + 1 << state.base) - 1;
  }

  private static int nextOfSameSize(int set) {
    int carried = set + Integer.lowestOneBit(set);
    return carried | (set ^ carried) >>> Integer.numberOfTrailingZeros(set) + 2;
  }
}
