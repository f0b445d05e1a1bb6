package org.weberlayout.solver.singlerow.exact;

/** Packs how a label came about into a long. */
final class Predecessor {
  private static final int BIT_BITS = 8;

  private Predecessor() {}

  static long of(int parent, int block, int bit) {
    return (long) parent << Integer.SIZE | (long) block << BIT_BITS | bit;
  }

  static int parent(long trail) {
    return (int) (trail >>> Integer.SIZE);
  }

  static int block(long trail) {
    return (int) trail >>> BIT_BITS;
  }

  static int bit(long trail) {
    return (int) trail & ((1 << BIT_BITS) - 1);
  }
}
