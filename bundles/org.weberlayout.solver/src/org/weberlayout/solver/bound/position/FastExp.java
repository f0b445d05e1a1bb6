package org.weberlayout.solver.bound.position;

import java.util.stream.IntStream;

/** Exponentials and logarithms from tables, to about three digits. No proof rests on them. */
final class FastExp {
  /** Lower exponents count as this one, which keeps products clear of subnormal numbers. */
  static final double LEAST_EXPONENT = -560;

  private static final int BITS = 11;
  private static final int ENTRIES = 1 << BITS;
  private static final int FRACTION_BITS = 52;
  private static final double LN_2 = StrictMath.log(2);
  private static final double ENTRIES_PER_UNIT = ENTRIES / LN_2;

  private static final long[] POWER =
      IntStream.range(0, ENTRIES)
          .mapToLong(entry -> Double.doubleToLongBits(StrictMath.exp(entry / ENTRIES_PER_UNIT)))
          .toArray();

  private static final double[] LOGARITHM =
      IntStream.range(0, ENTRIES)
          .mapToDouble(entry -> StrictMath.log(1 + (entry + 0.5) / ENTRIES) - 1023 * LN_2)
          .toArray();

  private FastExp() {}

  /** For an exponent of at most 0. */
  static double exp(double exponent) {
    long entry = (long) (Math.max(exponent, LEAST_EXPONENT) * ENTRIES_PER_UNIT);
    return Double.longBitsToDouble(
        POWER[(int) entry & ENTRIES - 1] + (entry >> BITS << FRACTION_BITS));
  }

  /** About −709 for 0. */
  static double log(double value) {
    int top = (int) (Double.doubleToRawLongBits(value) >> FRACTION_BITS - BITS);
    return (top >> BITS) * LN_2 + LOGARITHM[top & ENTRIES - 1];
  }
}
