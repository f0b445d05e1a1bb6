package org.weberlayout.solver.line.exact;

import java.util.Arrays;

/**
 * The labels of one page while it is built: for each set, those that no other beats.
 *
 * <p>A label is an order of the set whose last run of touching objects can slide to the right. With
 * {@code FIRST} units of room left empty it costs {@code COST}; each further unit up to {@code
 * LAST} adds {@code SLOPE}, which is never positive. So no gap is ever enumerated, and decimals
 * cost nothing.
 */
final class Front {
  static final int FIELDS = 4;
  static final int FIRST = 0;
  static final int LAST = 1;
  static final int COST = 2;
  static final int SLOPE = 3;

  private static final int TRAIL = 4;
  private static final int NEXT = 5;
  private static final int STRIDE = 6;

  /** Where each set's list starts in the pool; 0 ends a list. */
  private final int[] head;

  private long[] pool = new long[64 * STRIDE];
  private int used = STRIDE;
  private int free;

  Front(int sets) {
    head = new int[sets];
  }

  boolean isEmpty(int low) {
    return head[low] == 0;
  }

  /** Returns how many labels it was compared with. */
  int add(int low, long first, long last, long cost, long slope, long trail) {
    long lastCost = cost + slope * (last - first);
    int compared = 0;
    int previous = 0;
    for (int at = head[low]; at != 0; compared++) {
      int next = (int) pool[at + NEXT];
      if (pool[at + FIRST] <= first && costAt(at, first) <= cost && costAt(at, last) <= lastCost) {
        return compared;
      }
      if (first <= pool[at + FIRST] && beats(first, last, cost, slope, at)) {
        unlink(low, previous, at);
      } else {
        previous = at;
      }
      at = next;
    }
    int at = allocate();
    pool[at + FIRST] = first;
    pool[at + LAST] = last;
    pool[at + COST] = cost;
    pool[at + SLOPE] = slope;
    pool[at + TRAIL] = trail;
    pool[at + NEXT] = head[low];
    head[low] = at;
    return compared;
  }

  void moveTo(int low, Labels labels) {
    while (head[low] != 0) {
      labels.add(low, pool, head[low], pool[head[low] + TRAIL]);
      unlink(low, 0, head[low]);
    }
  }

  private long costAt(int at, long empty) {
    return pool[at + COST] + pool[at + SLOPE] * (Math.min(empty, pool[at + LAST]) - pool[at]);
  }

  private boolean beats(long first, long last, long cost, long slope, int at) {
    long otherLast = pool[at + LAST];
    return cost + slope * (Math.min(pool[at + FIRST], last) - first) <= pool[at + COST]
        && cost + slope * (Math.min(otherLast, last) - first) <= costAt(at, otherLast);
  }

  private void unlink(int low, int previous, int at) {
    if (previous == 0) {
      head[low] = (int) pool[at + NEXT];
    } else {
      pool[previous + NEXT] = pool[at + NEXT];
    }
    pool[at + NEXT] = free;
    free = at;
  }

  private int allocate() {
    int at = free;
    if (at != 0) {
      free = (int) pool[at + NEXT];
      return at;
    }
    if (used == pool.length) {
      pool = Arrays.copyOf(pool, 2 * used);
    }
    used += STRIDE;
    return used - STRIDE;
  }
}
