package org.weberlayout.solver.thesis;

import java.util.stream.IntStream;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Solves model (3.28)–(3.32) for an assignment whose blocks depend on each other.
 *
 * <p>It fixes the model's order variables an object at a time, by trying each place among those
 * already in the block. The bound is the linear program of the objects placed so far, plus every
 * other link at the least length that the blocks allow.
 */
final class JointSearch {
  private final Enumeration enumeration;
  private final PaddedShop padded;
  private final Search search;
  private final OptimalCentres centres;
  private final BlockOrders rows;
  private final int[] heaviestFirst;

  /** By depth, a bound on the links of the objects that are yet to come. */
  private final long[] toCome;

  private int[] blockOf;

  JointSearch(Enumeration enumeration, Search search) {
    this.enumeration = enumeration;
    this.search = search;
    padded = enumeration.padded;
    centres = new OptimalCentres(padded);
    rows = centres.rows();
    heaviestFirst =
        Indices.descending(
            IntStream.range(0, padded.objects).mapToLong(padded::totalWeight).toArray());
    toCome = new long[padded.objects + 1];
  }

  /** Offers each placement with these blocks that beats the record; true if it ran to its end. */
  boolean solve(int[] assignment) {
    blockOf = assignment;
    for (int depth = padded.objects - 1; depth >= 0; depth--) {
      int object = heaviestFirst[depth];
      toCome[depth] = toCome[depth + 1] + leastToAnchors(object);
      for (int earlier = 0; earlier < depth; earlier++) {
        int other = heaviestFirst[earlier];
        toCome[depth] += padded.shop.weight[object][other] * leastDistance(object, other);
      }
    }
    rows.clear();
    return branch(0);
  }

  private boolean branch(int depth) {
    if (rows.cost() + toCome[depth] >= enumeration.record()) {
      return true;
    }
    if (depth == padded.objects) {
      enumeration.offer(rows.toCosted().arrangement());
      return true;
    }
    int object = heaviestFirst[depth];
    int end = rows.end(blockOf[object]);
    int slot = end;
    do {
      slot = rows.next[slot];
      rows.insert(object, slot);
      if (!enumeration.quota.take() || !centres.settle(search::shouldStop) || !branch(depth + 1)) {
        return false;
      }
      rows.removeLast();
    } while (slot != end);
    return true;
  }

  private long leastToAnchors(int object) {
    long x = padded.anchors[object].bestCentre(leftmost(object), rightmost(object));
    return padded.anchorCost(object, blockOf[object], x);
  }

  private long leastDistance(int object, int other) {
    if (blockOf[object] == blockOf[other]) {
      return padded.half[object] + padded.half[other];
    }
    long along = Math.max(leftmost(object) - rightmost(other), leftmost(other) - rightmost(object));
    return Math.max(0, along)
        + Math.abs(padded.blockY[blockOf[object]] - padded.blockY[blockOf[other]]);
  }

  private long leftmost(int object) {
    return padded.from[blockOf[object]] + padded.half[object];
  }

  private long rightmost(int object) {
    return padded.to[blockOf[object]] - padded.half[object];
  }
}
