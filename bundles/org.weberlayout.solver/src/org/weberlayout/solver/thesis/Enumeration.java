package org.weberlayout.solver.thesis;

import java.util.List;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;

/** The two stages of §3.3: A1 lists the assignments, and a method arranges the blocks of each. */
final class Enumeration {
  /** The second stage. */
  interface Arranger {
    /** Offers what it finds; true if nothing with these blocks can now beat the record. */
    boolean arrange(int[] blockOf, List<BlockProblem> blocks);
  }

  final PaddedShop padded;
  final IterationQuota quota;

  private final Shop shop;
  private final Search search;
  private long record = Long.MAX_VALUE;

  Enumeration(Shop shop, Search search) {
    this.shop = shop;
    this.search = search;
    padded = new PaddedShop(shop);
    quota = IterationQuota.of(search);
    search.best().map(shop::toArrangement).ifPresent(this::offer);
  }

  /** Returns whether every assignment was seen. */
  boolean run(Arranger arranger) {
    Assignments assignments = new Assignments(padded);
    boolean proven = true;
    while (assignments.next(quota)) {
      proven &= arranger.arrange(assignments.block, BlockProblem.of(padded, assignments.block));
    }
    if (assignments.isExhausted() && record == Long.MAX_VALUE) {
      search.proveInfeasible(Reasons.infeasible(search.problem()));
    } else if (assignments.isExhausted() && proven) {
      search.raiseBound(shop.toCost(record));
    }
    return assignments.isExhausted();
  }

  /** The least cost so far, in the shop's units. */
  long record() {
    return record;
  }

  /** Offers the blocks in these orders, and returns the cost, taken from the coordinates. */
  long offer(int[] blockOf, List<BlockProblem> blocks, List<int[]> orders) {
    long[] centre = new long[padded.objects];
    for (int block = 0; block < blocks.size(); block++) {
      blocks.get(block).place(orders.get(block), centre);
    }
    return offer(new Arrangement(blockOf, centre));
  }

  long offer(Arrangement arrangement) {
    long cost = shop.cost(arrangement);
    if (cost < record) {
      boolean first = record == Long.MAX_VALUE;
      record = cost;
      search.offer(shop.toPlacement(arrangement));
      // Not sooner: in a large shop it takes a while, and a placement is worth more.
      if (first && !search.shouldStop()) {
        search.raiseBound(shop.toCost(LowerBound.quick(shop)));
      }
    }
    return cost;
  }
}
