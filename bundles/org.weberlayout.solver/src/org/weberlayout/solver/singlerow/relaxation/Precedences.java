package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.OrderRules;

/**
 * {@link OrderRules} on the bits of {@link Subsets}. Whether an object may come next depends only
 * on the set before it, so these rules only take sets out of the search.
 */
public final class Precedences {
  // By bit.
  private final long[] predecessors;
  private final long[] neighbours;

  private long withNeighbours;

  Precedences(OrderRules rules, int[] objectOfBit) {
    predecessors = new long[objectOfBit.length];
    neighbours = new long[objectOfBit.length];
    int[] bitOf = new int[objectOfBit.length];
    for (int bit = 0; bit < bitOf.length; bit++) {
      bitOf[objectOfBit[bit]] = bit;
    }
    for (OrderRules.Pair pair : rules.before()) {
      predecessors[bitOf[pair.second()]] |= 1L << bitOf[pair.first()];
    }
    for (OrderRules.Pair pair : rules.adjacent()) {
      int first = bitOf[pair.first()];
      int second = bitOf[pair.second()];
      neighbours[first] |= 1L << second;
      neighbours[second] |= 1L << first;
      withNeighbours |= 1L << first | 1L << second;
    }
  }

  /** Whether the object may follow just this set, by the rules among the known objects. */
  public boolean allows(int bit, long set, long known) {
    return (predecessors[bit] & ~set & known) == 0 && (awaited(set) & known & ~(1L << bit)) == 0;
  }

  /** Whether no object of the set lacks a predecessor among the known objects. */
  boolean isClosed(long set, long known) {
    long needed = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      needed |= predecessors[Long.numberOfTrailingZeros(rest)];
    }
    return (needed & ~set & known) == 0;
  }

  /** The objects that must come next, as they are to be neighbours of some in the set. */
  long awaited(long set) {
    long awaited = 0;
    for (long rest = set & withNeighbours; rest != 0; rest &= rest - 1) {
      awaited |= neighbours[Long.numberOfTrailingZeros(rest)];
    }
    return awaited & ~set;
  }
}
