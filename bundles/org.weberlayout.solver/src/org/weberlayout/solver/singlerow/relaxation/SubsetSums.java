package org.weberlayout.solver.singlerow.relaxation;

/** Adds up a value of each object over any set, a byte of the set at a time. */
public final class SubsetSums {
  private static final int BYTE_VALUES = 1 << Byte.SIZE;

  private final long[] table;

  SubsetSums(long[] byBit) {
    table = new long[(byBit.length + Byte.SIZE - 1) / Byte.SIZE * BYTE_VALUES];
    for (int bit = 0; bit < byBit.length; bit++) {
      int start = bit / Byte.SIZE * BYTE_VALUES;
      int mask = 1 << bit % Byte.SIZE;
      for (int lower = 0; lower < mask; lower++) {
        table[start + mask + lower] = table[start + lower] + byBit[bit];
      }
    }
  }

  public long of(long set) {
    long sum = 0;
    long remaining = set;
    for (int start = 0; start != table.length; start += BYTE_VALUES) {
      sum += table[start + ((int) remaining & (BYTE_VALUES - 1))];
      remaining >>>= Byte.SIZE;
    }
    return sum;
  }
}
