package org.weberlayout.solver.search;

/** Quick seeded random numbers (SplitMix64) for one thread. */
public final class SplitMix {
  private static final int TABLE_BITS = 10;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final double[] EXPONENTIAL = new double[TABLE_SIZE];
  private static final double[] GUMBEL = new double[TABLE_SIZE];

  /** No value of {@link #gumbel} is larger. */
  public static final double LARGEST_GUMBEL = 8;

  static {
    for (int index = 0; index < TABLE_SIZE; index++) {
      EXPONENTIAL[index] = -StrictMath.log((index + 0.5) / TABLE_SIZE);
      GUMBEL[index] = -StrictMath.log(EXPONENTIAL[index]);
    }
  }

  private long state;

  public SplitMix(long seed) {
    state = seed;
    state = next();
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  public boolean flip() {
    return next() < 0;
  }

  public double fraction() {
    return (next() >>> 11) * 0x1p-53;
  }

  /** From 1 to {@code most}, with every doubling about as likely. */
  public int reach(int most) {
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(most);
    return 1 + below(Math.min(most, 2 << below(doublings)));
  }

  public double exponential() {
    return EXPONENTIAL[(int) (next() >>> -TABLE_BITS)];
  }

  /** The least of cost − temperature × this falls on each choice with its Boltzmann odds. */
  public double gumbel() {
    return GUMBEL[(int) (next() >>> -TABLE_BITS)];
  }
}
