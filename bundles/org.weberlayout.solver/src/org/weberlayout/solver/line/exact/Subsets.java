package org.weberlayout.solver.line.exact;

import java.math.BigInteger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;

/**
 * Sets of objects as bits, the shortest object lowest. The sets that share their high bits form a
 * {@link Page}, and sums over the low bits are tabulated once.
 *
 * <p>Sizes are also counted in whole <i>cells</i>, so that a table by the size of a set stays small
 * however many decimals the lengths have.
 */
final class Subsets {
  private static final int MOST_LOW_BITS = 10;
  private static final int MOST_CELLS = 1024;

  final Row row;
  final int bits;
  final int lowBits;
  final int highBits;
  final int pageSize;

  // By bit.
  final int[] object;
  final long[] size;
  final int[] cells;

  final long cellSize;
  final int allCells;

  // By the low bits of a set.
  final long[] lowSize;
  final int[] lowCells;

  /** Twice the weight to the low bits of a set; by bit, then by those. */
  final long[][] lowPull;

  Subsets(Row row) {
    this.row = row;
    bits = row.objects;
    lowBits = Math.min(MOST_LOW_BITS, (bits + 1) / 2);
    highBits = bits - lowBits;
    pageSize = 1 << lowBits;
    object = Order.sorted(new int[bits], row.size).object();
    size = new long[bits];
    BigInteger divisor = BigInteger.ZERO;
    for (int bit = 0; bit < bits; bit++) {
      size[bit] = row.size[object[bit]];
      divisor = divisor.gcd(BigInteger.valueOf(size[bit]));
    }
    long total = row.roomBefore[row.blocks] - row.spare;
    cellSize = Math.max(divisor.longValue(), total / Math.min(MOST_CELLS, 1L << bits));
    cells = new int[bits];
    int sum = 0;
    for (int bit = 0; bit < bits; bit++) {
      cells[bit] = (int) ((size[bit] + cellSize / 2) / cellSize);
      sum += cells[bit];
    }
    allCells = sum;
    lowSize = new long[pageSize];
    lowCells = new int[pageSize];
    lowPull = new long[bits][pageSize];
    for (int low = 1; low < pageSize; low++) {
      int added = Integer.numberOfTrailingZeros(low);
      int rest = low & (low - 1);
      lowSize[low] = lowSize[rest] + size[added];
      lowCells[low] = lowCells[rest] + cells[added];
      for (int bit = 0; bit < bits; bit++) {
        lowPull[bit][low] = lowPull[bit][rest] + 2 * weight(bit, added);
      }
    }
  }

  long weight(int bit, int other) {
    return row.weight[object[bit]][object[other]];
  }

  /** The pages with so many high bits set, ascending. */
  int[] level(int count) {
    long pages = 1;
    for (int chosen = 0; chosen < count; chosen++) {
      pages = pages * (highBits - chosen) / (chosen + 1);
    }
    int[] level = new int[(int) pages];
    level[0] = (1 << count) - 1;
    for (int index = 1; index < level.length; index++) {
      int last = level[index - 1];
      int carried = last + (last & -last);
      level[index] = carried | (last ^ carried) >>> (2 + Integer.numberOfTrailingZeros(last));
    }
    return level;
  }
}
