package org.weberlayout.solver.singlerow.exact;

import java.util.List;
import org.weberlayout.solver.singlerow.relaxation.Subsets;

/**
 * Which objects must come before which, and which must be neighbours. Whether an object may come
 * next depends only on the set before it, so these rules only take sets out of the search.
 */
public final class OrderRules {
  // By bit of the subsets.
  private final long[] predecessors;
  private final long[] neighbours;

  private long withNeighbours;

  /** Two objects, by their numbers in the row. */
  public record Pair(int first, int second) {}

  OrderRules(Subsets subsets, List<Pair> before, List<Pair> adjacent) {
    predecessors = new long[subsets.bits];
    neighbours = new long[subsets.bits];
    int[] bitOf = new int[subsets.bits];
    for (int bit = 0; bit < subsets.bits; bit++) {
      bitOf[subsets.object[bit]] = bit;
    }
    for (Pair pair : before) {
      predecessors[bitOf[pair.second]] |= 1L << bitOf[pair.first];
    }
    for (Pair pair : adjacent) {
      int first = bitOf[pair.first];
      int second = bitOf[pair.second];
      neighbours[first] |= 1L << second;
      neighbours[second] |= 1L << first;
      withNeighbours |= 1L << first | 1L << second;
    }
  }

  static OrderRules none(Subsets subsets) {
    return new OrderRules(subsets, List.of(), List.of());
  }

  /** Whether the object may follow just this set. */
  boolean allows(int bit, long set) {
    if ((predecessors[bit] & ~set) != 0) {
      return false;
    }
    long awaited = 0;
    for (long rest = set & withNeighbours; rest != 0; rest &= rest - 1) {
      awaited |= neighbours[Long.numberOfTrailingZeros(rest)];
    }
    return (awaited & ~set & ~(1L << bit)) == 0;
  }
}
