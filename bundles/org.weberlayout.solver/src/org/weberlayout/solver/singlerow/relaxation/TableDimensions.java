package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * How fine a table of {@link CompletionBounds} is, and what it will take. It has entries for each
 * set of explicit objects, each class of sets of aggregated objects, and each slack bucket.
 */
public final class TableDimensions {
  private static final int BUCKETS_PER_OBJECT = 8;

  /** Cells and buckets are no finer than the objects' total size over this. */
  private static final int RESOLUTION = 300;

  /** A {@link HalfSubsets} holds no more than half as many. */
  private static final int MOST_AGGREGATED = 30;

  private static final int MOST_EXPLICIT_SET_BITS = 22;

  /** Where many blocks or buckets make nodes dearer than this, a table has fewer. */
  private static final int MOST_STEPS_PER_NODE = 5000;

  private static final int STEPS_PER_AGGREGATED_SET = 10;
  private static final int STEPS_PER_CROSSING = 40;
  private static final int STEPS_PER_RUN_OF_BUCKETS = 15;

  final Subsets subsets;

  /** The number of explicit objects. */
  final int explicitSetBits;

  final long grain;
  final SubsetClasses classes;
  final SlackBuckets buckets;
  final ReachableSizes reach;

  private TableDimensions(Subsets subsets, int explicitSetBits, boolean counted) {
    this.subsets = subsets;
    this.explicitSetBits = explicitSetBits;
    SingleRow row = subsets.row;
    long filled = subsets.sizes.of(subsets.all());
    long[] aggregated = Arrays.copyOf(subsets.size, subsets.bits - explicitSetBits);
    Arrays.sort(aggregated);
    long sizeGrain = Math.max(1, gcd(0, aggregated));
    classes =
        new SubsetClasses(aggregated, sizeGrain, multiple(sizeGrain, filled / RESOLUTION), counted);
    grain = grain(row);
    long width =
        multiple(
            grain, Math.max(filled / RESOLUTION, row.spare / (BUCKETS_PER_OBJECT * subsets.bits)));
    buckets = new SlackBuckets(row, grain, width, classes.spread);
    reach = new ReachableSizes(row, buckets, Arrays.stream(subsets.size).max().orElseThrow());
  }

  /**
   * The finest table that is acceptable, if any is.
   *
   * @param counted whether its {@link SubsetClasses} tell the number of aggregated objects
   * @param nodes the most classes on all explicit sets together
   */
  public static Optional<TableDimensions> finest(
      Subsets subsets, boolean counted, long nodes, Predicate<TableDimensions> acceptable) {
    int least = Math.max(0, subsets.bits - MOST_AGGREGATED);
    int bits = Long.SIZE - 1 - Long.numberOfLeadingZeros(nodes);
    for (bits = Math.min(bits, Math.min(subsets.bits, MOST_EXPLICIT_SET_BITS));
        bits >= least;
        bits--) {
      if ((subsets.bits - bits + 1L) << bits <= nodes) {
        TableDimensions dimensions = new TableDimensions(subsets, bits, counted);
        boolean isLight = bits == least || dimensions.fillSteps() / MOST_STEPS_PER_NODE <= nodes;
        if (dimensions.nodes() <= nodes && isLight && acceptable.test(dimensions)) {
          return Optional.of(dimensions);
        }
      }
    }
    return Optional.empty();
  }

  public long nodes() {
    return (long) classes.count << explicitSetBits;
  }

  /** An estimate of the work to build the table. */
  public long steps() {
    return enumerationSteps() + fillSteps();
  }

  /** The most memory that building the table takes. */
  public long bytes() {
    long halves =
        (long) Integer.BYTES * (intervals() + explicitSetBits + 8) << classes.aggregated / 2 + 2;
    return halves + nodes() * (Character.BYTES * buckets.slots + (Integer.BYTES << reach.bits));
  }

  long enumerationSteps() {
    // The more bits are undecided, the fewer sets are ruled out at once.
    long perSet =
        STEPS_PER_AGGREGATED_SET * intervals()
            + explicitSetBits * explicitSetBits * (1L + reach.bits);
    long gathering = perSet << classes.aggregated;
    return gathering + STEPS_PER_CROSSING * nodes() * (1 + (1 << reach.bits) / 2);
  }

  long fillSteps() {
    long arcs =
        explicitSetBits / 2
            + Math.min(classes.aggregated * (classes.spread > 0 ? 2 : 1), classes.count / 8 + 1);
    long perArc = STEPS_PER_RUN_OF_BUCKETS * (buckets.mostBlocks + 1) / 2 + buckets.count;
    return nodes() * (arcs + 4) * perArc;
  }

  int explicitSets() {
    return 1 << explicitSetBits;
  }

  /** The least size of a set of this subset class on this explicit set. */
  long size(int explicitSet, int subsetClass) {
    return subsets.sizes.of((long) explicitSet << classes.aggregated) + classes.size[subsetClass];
  }

  private int intervals() {
    return subsets.row.anchorCosts.end.length;
  }

  private static long multiple(long grain, long wanted) {
    return grain * Math.max(1, wanted / grain);
  }

  /** Some optimum leaves only multiples of this empty before each object. */
  private static long grain(SingleRow row) {
    long grain = gcd(gcd(0, row.size), row.capacity);
    for (int block = 0; block < row.blocks; block++) {
      int interval = row.anchorCosts.intervalAt(row.from[block]);
      long end = row.from[block] + row.capacity[block];
      for (;
          row.interval[block] == SingleRow.UNDER_ANCHOR && row.anchorCosts.end[interval] < end;
          interval++) {
        for (long size : row.size) {
          grain = gcd(grain, Math.abs(row.anchorCosts.end[interval] - row.from[block] - size / 2));
        }
      }
    }
    return grain;
  }

  private static long gcd(long first, long... others) {
    long divisor = first;
    for (long other : others) {
      for (long remaining = other; remaining != 0; ) {
        long remainder = divisor % remaining;
        divisor = remaining;
        remaining = remainder;
      }
    }
    return divisor;
  }
}
