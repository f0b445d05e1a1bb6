package org.weberlayout.solver.thesis;

import java.util.function.BooleanSupplier;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.IterationQuota;

/** §3.3's branch and bound within one block: depth first, the child of least bound first. */
final class BlockSearch {
  /** No order of the block costs less. */
  final long lowerBound;

  /** What the order that it started from costs. */
  final long startCost;

  private final BlockProblem block;
  private final PartialOrder partial;
  private int[] best;
  private long cutoff;
  private boolean finished;

  BlockSearch(BlockProblem block, int[] start, BooleanSupplier stop) {
    this.block = block;
    best = start;
    startCost = block.cost(start);
    cutoff = startCost;
    partial = new PartialOrder(block, stop);
    lowerBound = bound();
  }

  int objects() {
    return block.gap;
  }

  int[] best() {
    return best;
  }

  /** Whether the last search ran to its end. */
  boolean isFinished() {
    return finished;
  }

  /** Looks for the best order that costs less than the lower bound and the leeway together. */
  void search(long leeway, IterationQuota quota) {
    cutoff = Math.min(cutoff, lowerBound + leeway);
    finished = lowerBound >= cutoff || branch(quota);
  }

  private boolean branch(IterationQuota quota) {
    if (partial.isComplete()) {
      cutoff = partial.known();
      best = partial.order();
      return true;
    }
    int[] free = partial.freeItems();
    long[] bounds = new long[free.length];

    for (int child = 0; child < free.length; child++) {
      if (!quota.take()) {
        return false;
      }
      partial.glue(free[child]);
      bounds[child] = bound();

      partial.unglue();
    }
    for (int child : Indices.ascending(bounds)) {
      if (bounds[child] < cutoff) {
        partial.glue(free[child]);
        if (!branch(quota)) {
          return false;
        }
        partial.unglue();
      }
    }
    return true;
  }

  /** The second form of ξ2 is tried on what the first lets through. */
  private long bound() {
    long rest = partial.known() + partial.amongFree();
    long first = rest + partial.sidesApart();
    return first >= cutoff ? first : rest + partial.sidesTogether();
  }
}
