package org.weberlayout.solver.singlerow.exact;

/** Packs a label's parent label, last object and that object's block into a long. */
final class Predecessor {
  private static final int BIT_BITS = 8;

  private Predecessor() {}

  static long of(int parent, int block, int bit) {
    return (long) parent << Integer.SIZE | (long) block << BIT_BITS | bit;
  }

  static int parent(long predecessor) {
    return (int) (predecessor >>> Integer.SIZE);
  }

  static int block(long predecessor) {
    return (int) predecessor >>> BIT_BITS;
  }

  static int bit(long predecessor) {
    return (int) predecessor & ((1 << BIT_BITS) - 1);
  }
}
