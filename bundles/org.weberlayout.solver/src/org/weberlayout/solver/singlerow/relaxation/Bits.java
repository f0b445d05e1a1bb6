package org.weberlayout.solver.singlerow.relaxation;

/** Lists sets of bits. */
final class Bits {
  private Bits() {}

  /** The sets of {@code count} out of so many bits, ascending. */
  static int[] choose(int bits, int count) {
    long ways = 1;
    for (int chosen = 0; chosen < count; chosen++) {
      ways = ways * (bits - chosen) / (chosen + 1);
    }
    int[] sets = new int[(int) ways];
    sets[0] = (1 << count) - 1;
    for (int index = 1; index < sets.length; index++) {
      int last = sets[index - 1];
      int carried = last + (last & -last);
      sets[index] = carried | (last ^ carried) >>> (2 + Integer.numberOfTrailingZeros(last));
    }
    return sets;
  }
}
