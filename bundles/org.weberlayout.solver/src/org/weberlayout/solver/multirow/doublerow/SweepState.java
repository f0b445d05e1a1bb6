package org.weberlayout.solver.multirow.doublerow;

import java.util.Arrays;

/**
 * A state of the dynamic program: the set of objects whose centres the sweep has passed. It holds
 * all before {@link #base}, not that one, and those of the next 63 that {@link #mask} marks.
 * Estimates are twice the cost, to keep them whole.
 */
final class SweepState {
  final int base;
  final long mask;

  /** The weight of the links between the set and the rest. */
  final long cut;

  /** The estimate for the rest, from the mean of the two lines' last edges on. */
  long rest;

  /** The least cost up to the mean of the two lines' last edges. */
  long behind;

  /** The objects that may come last, and the state without each. */
  int[] last = new int[2];

  SweepState[] before = new SweepState[2];
  int count;

  /**
   * For each last object: the least cost up to its centre, by how far the other line's last edge
   * lies behind that centre at least. Each curve includes those before it; see {@link
   * SweepRecurrence}.
   */
  long[][] curve;

  SweepState(int base, long mask, long cut) {
    this.base = base;
    this.mask = mask;
    this.cut = cut;
  }

  boolean holds(int offset) {
    return (mask >>> offset & 1) != 0;
  }

  void addPredecessor(SweepState from, int object) {
    if (count == last.length) {
      last = Arrays.copyOf(last, 2 * count);
      before = Arrays.copyOf(before, 2 * count);
    }
    last[count] = object;
    before[count++] = from;
  }

  /** Puts the last objects in order from long to short. */
  void sortPredecessors(long[] half) {
    for (int way = 1; way < count; way++) {
      int object = last[way];
      SweepState from = before[way];
      int at = way;
      for (; at > 0 && half[last[at - 1]] < half[object]; at--) {
        last[at] = last[at - 1];
        before[at] = before[at - 1];
      }
      last[at] = object;
      before[at] = from;
    }
  }
}
