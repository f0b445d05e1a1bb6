package org.weberlayout.solver.line.exact;

import static org.weberlayout.solver.line.exact.StepCosts.FACTORS;
import static org.weberlayout.solver.line.exact.StepCosts.FIXED;
import static org.weberlayout.solver.line.exact.StepCosts.KINK;
import static org.weberlayout.solver.line.exact.StepCosts.PER_BALANCE;
import static org.weberlayout.solver.line.exact.StepCosts.PER_CUT;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * For every set of objects at the left of the line, a lower bound on the cost of the rest: the
 * cheapest order under the {@link StepCosts}. Each is rounded down to 16 bits.
 */
final class RestTable {
  private static final int SHELF_BITS = 24;

  private final Subsets subsets;
  private final StepCosts steps;
  private final int dropped;
  private final long largest;
  private final int pageBitsOfShelf;
  private final char[][] shelves;

  /** Bounds above the ceiling may be cut off there. */
  RestTable(Subsets subsets, long ceiling) {
    this.subsets = subsets;
    steps = new StepCosts(subsets);
    dropped = Long.SIZE - Long.numberOfLeadingZeros(ceiling / Character.MAX_VALUE);
    largest = (long) Character.MAX_VALUE << dropped;
    int shelfBits = Math.min(SHELF_BITS, subsets.bits);
    pageBitsOfShelf = shelfBits - subsets.lowBits;
    shelves = new char[1 << (subsets.bits - shelfBits)][];
  }

  static long bytes(int objects) {
    return (long) Character.BYTES << objects;
  }

  int shelfCount() {
    return shelves.length;
  }

  /** Apart from the constructor, since clearing gigabytes takes time. */
  void allocate(int shelf) {
    shelves[shelf] = new char[subsets.pageSize << pageBitsOfShelf];
  }

  /** Fills pages on one thread; those with more high bits must be done. */
  IntPredicate newFiller() {
    return new Filler()::fill;
  }

  /**
   * The bound on the rest in the sense of {@link org.weberlayout.solver.line.row.Row}'s sum, if no
   * room was left empty so far. Each unit that was adds the set's cut.
   */
  long rest(int high, int low, long size, int cells, long cut) {
    return ((long) shelf(high)[start(high) + low] << dropped) + steps.origin(size, cells) * cut;
  }

  private char[] shelf(int high) {
    return shelves[high >>> pageBitsOfShelf];
  }

  private int start(int high) {
    return (high & ((1 << pageBitsOfShelf) - 1)) << subsets.lowBits;
  }

  /** Without a branch, which would be mispredicted half the time. */
  private static long min(long one, long other) {
    long difference = one - other;
    return other + (difference & (difference >> 63));
  }

  private static long step(long[] factors, int at, long cut, long balance) {
    return factors[at + FIXED]
        + factors[at + PER_CUT] * cut
        + factors[at + PER_BALANCE] * balance
        + factors[at + KINK] * (balance & (balance >> 63));
  }

  private final class Filler {
    private final Page page = new Page(subsets);
    private final long[] least = new long[subsets.pageSize];

    boolean fill(int high) {
      page.turnTo(high);
      Arrays.fill(least, largest);
      int missing = ~high & ((1 << subsets.highBits) - 1);
      if (missing == 0) {
        least[least.length - 1] = 0;
      }
      for (; missing != 0; missing &= missing - 1) {
        int next = high | missing & -missing;
        stepHigh(
            subsets.lowBits + Integer.numberOfTrailingZeros(missing), shelf(next), start(next));
      }
      stepLow(shelf(high), start(high));
      return true;
    }

    private void stepHigh(int bit, char[] shelf, int start) {
      long[] factors = steps.factors[bit];
      long[] pull = subsets.lowPull[bit];
      int[] lowCells = subsets.lowCells;
      long[] cut = page.cut;
      long balance = page.balance[bit];
      int cells = page.cells;
      for (int low = 0; low < least.length; low++) {
        long step = step(factors, FACTORS * (cells + lowCells[low]), cut[low], balance + pull[low]);
        least[low] = min(least[low], step + ((long) shelf[start + low] << dropped));
      }
    }

    private void stepLow(char[] shelf, int start) {
      int all = least.length - 1;
      for (int low = all; low >= 0; low--) {
        long best = least[low];
        long cut = page.cut[low];
        int at = FACTORS * (page.cells + subsets.lowCells[low]);
        for (int missing = all & ~low; missing != 0; missing &= missing - 1) {
          int next = low | missing & -missing;
          long[] factors = steps.factors[Integer.numberOfTrailingZeros(missing)];
          best = min(best, step(factors, at, cut, cut - page.cut[next]) + least[next]);
        }
        best &= ~(best >> 63);
        least[low] = best;
        shelf[start + low] = (char) (best >> dropped);
      }
    }
  }
}
