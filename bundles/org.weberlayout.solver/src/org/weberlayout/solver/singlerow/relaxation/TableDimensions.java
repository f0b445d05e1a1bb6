package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * How fine a {@link RestTable} is, and what it will take. Each set of the objects that are not
 * hidden has a <i>page</i>, with slots for each kind of set of the hidden ones.
 */
public final class TableDimensions {
  private static final int LANES_PER_OBJECT = 8;

  /** Cells and lanes are no finer than the objects' total size over this. */
  private static final int RESOLUTION = 300;

  /** A {@link Half} holds no more than half as many. */
  private static final int MOST_HIDDEN = 30;

  private static final int MOST_PAGE_BITS = 22;

  /** Where many blocks or lanes make nodes dearer than this, a design has fewer. */
  private static final int MOST_STEPS_PER_NODE = 5000;

  private static final int STEPS_PER_HIDDEN_SET = 10;
  private static final int STEPS_PER_CROSSING = 40;
  private static final int STEPS_PER_RUN_OF_LANES = 15;

  final Subsets subsets;

  /** The number of objects that are not hidden. */
  final int pageBits;

  final long grain;
  final SubsetClasses kinds;
  final SlackBuckets lanes;
  final ReachableSizes reach;

  private TableDimensions(Subsets subsets, int pageBits, boolean counted) {
    this.subsets = subsets;
    this.pageBits = pageBits;
    SingleRow row = subsets.row;
    long filled = subsets.sizes.of(subsets.all());
    long[] hidden = Arrays.copyOf(subsets.size, subsets.bits - pageBits);
    long sizeGrain = Math.max(1, gcd(0, hidden));
    kinds = new SubsetClasses(hidden, sizeGrain, multiple(sizeGrain, filled / RESOLUTION), counted);
    grain = grain(row);
    long width =
        multiple(
            grain, Math.max(filled / RESOLUTION, row.spare / (LANES_PER_OBJECT * subsets.bits)));
    lanes = new SlackBuckets(row, grain, width, kinds.spread);
    reach = new ReachableSizes(row, lanes, subsets.size[subsets.bits - 1]);
  }

  /**
   * The finest design that is acceptable, if any is.
   *
   * @param counted whether its {@link SubsetClasses} tell the number of hidden objects
   * @param nodes the most kinds on all pages together
   */
  public static Optional<TableDimensions> finest(
      Subsets subsets, boolean counted, long nodes, Predicate<TableDimensions> acceptable) {
    int least = Math.max(0, subsets.bits - MOST_HIDDEN);
    int bits = Long.SIZE - 1 - Long.numberOfLeadingZeros(nodes);
    for (bits = Math.min(bits, Math.min(subsets.bits, MOST_PAGE_BITS)); bits >= least; bits--) {
      if ((subsets.bits - bits + 1L) << bits <= nodes) {
        TableDimensions design = new TableDimensions(subsets, bits, counted);
        boolean isLight = bits == least || design.fillSteps() / MOST_STEPS_PER_NODE <= nodes;
        if (design.nodes() <= nodes && isLight && acceptable.test(design)) {
          return Optional.of(design);
        }
      }
    }
    return Optional.empty();
  }

  public long nodes() {
    return (long) kinds.count << pageBits;
  }

  /** An estimate of the work to build the table. */
  public long steps() {
    return censusSteps() + fillSteps();
  }

  /** The most memory that building the table takes. */
  public long bytes() {
    long halves = (long) Integer.BYTES * (stretches() + pageBits + 8) << kinds.hidden / 2 + 2;
    return halves + nodes() * (Character.BYTES * lanes.slots + (Integer.BYTES << reach.bits));
  }

  long censusSteps() {
    // The more bits are undecided, the fewer sets are ruled out at once.
    long perSet = STEPS_PER_HIDDEN_SET * stretches() + pageBits * pageBits * (1L + reach.bits);
    long gathering = perSet << kinds.hidden;
    return gathering + STEPS_PER_CROSSING * nodes() * (1 + (1 << reach.bits) / 2);
  }

  long fillSteps() {
    long arcs =
        pageBits / 2 + Math.min(kinds.hidden * (kinds.spread > 0 ? 2 : 1), kinds.count / 8 + 1);
    long perArc = STEPS_PER_RUN_OF_LANES * (lanes.mostBlocks + 1) / 2 + lanes.count;
    return nodes() * (arcs + 4) * perArc;
  }

  int pages() {
    return 1 << pageBits;
  }

  /** The least size of a set of this kind on this page. */
  long size(int page, int kind) {
    return subsets.sizes.of((long) page << kinds.hidden) + kinds.size[kind];
  }

  private int stretches() {
    return subsets.row.pulls.end.length;
  }

  private static long multiple(long grain, long wanted) {
    return grain * Math.max(1, wanted / grain);
  }

  /** Some optimum leaves only multiples of this empty before each object. */
  private static long grain(SingleRow row) {
    long grain = gcd(gcd(0, row.size), row.capacity);
    for (int block = 0; block < row.blocks; block++) {
      int stretch = row.pulls.stretchAt(row.from[block]);
      long end = row.from[block] + row.capacity[block];
      for (; row.stretch[block] == SingleRow.BENT && row.pulls.end[stretch] < end; stretch++) {
        for (long size : row.size) {
          grain = gcd(grain, Math.abs(row.pulls.end[stretch] - row.from[block] - size / 2));
        }
      }
    }
    return grain;
  }

  private static long gcd(long first, long... others) {
    long divisor = first;
    for (long other : others) {
      for (long rest = other; rest != 0; ) {
        long remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
      }
    }
    return divisor;
  }
}
