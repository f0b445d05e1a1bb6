package org.weberlayout.solver.singlerow;

import java.util.Optional;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** A first order for the annealing, whose blocks may overflow. */
final class InitialOrder {
  private InitialOrder() {}

  /** Each object in the emptiest block that it fits; empty if there plainly is no placement. */
  static Optional<Order> of(SingleRow row) {
    long[] slack = row.capacity.clone();
    int[] blockOf = new int[row.objects];
    int[] ascending = Indices.ascending(row.size);
    for (int rank = row.objects - 1; rank >= 0; rank--) {
      int object = ascending[rank];
      int best = -1;
      for (int block = 0; block < row.blocks; block++) {
        if (row.fits(object, block) && (best < 0 || slack[block] > slack[best])) {
          best = block;
        }
      }
      if (best < 0 || row.spare < 0) {
        return Optional.empty();
      }
      blockOf[object] = best;
      slack[best] -= row.size[object];
    }
    return Optional.of(Order.sorted(blockOf, new long[row.objects]));
  }
}
