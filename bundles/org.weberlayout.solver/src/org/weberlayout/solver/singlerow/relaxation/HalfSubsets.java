package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import org.weberlayout.solver.singlerow.model.Order;

/**
 * Every set of one half of the aggregated objects, with its sums. The sets stand in groups,
 * ascending by size: one group for each number of objects if the classes are counted, and else just
 * one.
 */
final class HalfSubsets {
  /** Sets are cut in two at this bit to look up the weight between halves. */
  private static final int PIECE_BITS = 8;

  private static final int PIECES = 1 << PIECE_BITS;

  /** Each group's first set, and the number of sets at the end. */
  final int[] groupStart;

  final long[] size;

  /** The weight to each object that is not aggregated, set after set. */
  final int[] toExplicit;

  /**
   * What the set adds to a crossing while each explicit object counts as half on either side; by
   * interval, then by set.
   */
  final int[][] gain;

  private final int[] bits;
  private final int firstBit;
  private final int bitCount;
  private final IntWeights weights;

  HalfSubsets(TableDimensions dimensions, IntWeights weights, int firstBit, int endBit) {
    this.weights = weights;
    this.firstBit = firstBit;
    bitCount = endBit - firstBit;
    int count = 1 << bitCount;
    boolean counted = dimensions.classes.counted;
    groupStart = new int[counted ? bitCount + 2 : 2];
    int[] group = new int[count];
    long[] sizeOfBits = new long[count];
    for (int set = 0; set < count; set++) {
      sizeOfBits[set] = dimensions.subsets.sizes.of((long) set << firstBit);
      group[set] = counted ? Integer.bitCount(set) : 0;
      groupStart[group[set] + 1]++;
    }
    for (int each = 1; each < groupStart.length; each++) {
      groupStart[each] += groupStart[each - 1];
    }
    bits = Order.sorted(group, sizeOfBits).object();
    size = new long[count];
    toExplicit = new int[count * dimensions.explicitSetBits];
    gain = new int[weights.gain.length][count];
    int[] indexOf = new int[count];
    for (int index = 1; index < count; index++) {
      indexOf[bits[index]] = index;
      size[index] = sizeOfBits[bits[index]];
      derive(index, indexOf[bits[index] & (bits[index] - 1)], dimensions);
    }
  }

  int groups() {
    return groupStart.length - 1;
  }

  /** The group's first set of at least this size, or its end. */
  int firstFrom(int group, long least) {
    int low = groupStart[group];
    int high = groupStart[group + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (size[middle] < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** For {@link #weight}: by a piece of the other half's sets, then by a piece of this one's. */
  int[][] weightsTo(HalfSubsets other) {
    int[][] table = new int[2 * PIECES][];
    Arrays.fill(table, new int[2 * PIECES]);
    for (int bit = 0; bit < other.bitCount; bit++) {
      int[] own = new int[2 * PIECES];
      for (int each = 0; each < bitCount; each++) {
        int weight = weights.between[other.firstBit + bit][firstBit + each];
        for (int lower = start(each); lower < start(each) + mask(each); lower++) {
          own[lower + mask(each)] = own[lower] + weight;
        }
      }
      for (int lower = start(bit); lower < start(bit) + mask(bit); lower++) {
        table[lower + mask(bit)] = sum(table[lower], own);
      }
    }
    return table;
  }

  /** Between a set of this half and one of the other. */
  int weight(int set, int[][] table, HalfSubsets other, int otherSet) {
    int[] low = table[other.bits[otherSet] & (PIECES - 1)];
    int[] high = table[PIECES + (other.bits[otherSet] >> PIECE_BITS)];
    int lowPiece = bits[set] & (PIECES - 1);
    int highPiece = PIECES + (bits[set] >> PIECE_BITS);
    return low[lowPiece] + low[highPiece] + high[lowPiece] + high[highPiece];
  }

  /** From the same set without its lowest object. */
  private void derive(int index, int smaller, TableDimensions dimensions) {
    int bit = firstBit + Integer.numberOfTrailingZeros(bits[index]);
    int explicit = dimensions.explicitSetBits;
    int saved = 2 * weights.to(bit, (long) bits[smaller] << firstBit);
    for (int each = 0; each < explicit; each++) {
      int weight = weights.between[bit][dimensions.classes.aggregated + each];
      toExplicit[index * explicit + each] = toExplicit[smaller * explicit + each] + weight;
      saved += weight;
    }
    for (int interval = 0; interval < gain.length; interval++) {
      gain[interval][index] = gain[interval][smaller] + weights.gain[interval][bit] - saved;
    }
  }

  private static int start(int bit) {
    return bit / PIECE_BITS * PIECES;
  }

  private static int mask(int bit) {
    return 1 << bit % PIECE_BITS;
  }

  private static int[] sum(int[] one, int[] other) {
    int[] sum = new int[one.length];
    for (int index = 0; index < sum.length; index++) {
      sum[index] = one[index] + other[index];
    }
    return sum;
  }
}
