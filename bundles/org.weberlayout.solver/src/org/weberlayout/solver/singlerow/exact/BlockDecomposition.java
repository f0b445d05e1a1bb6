package org.weberlayout.solver.singlerow.exact;

import java.util.Arrays;
import java.util.Optional;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.RowIncumbent;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * The exact search where no object can change its block. The blocks are then independent (Theorem
 * 3.1 of the thesis), so only their own sizes matter, not the row's.
 */
public final class BlockDecomposition {
  private BlockDecomposition() {}

  /** Improves the incumbent, which must exist, and proves it if every block can be proven. */
  public static void run(SingleRow row, Search search, RowIncumbent incumbent) {
    Order start = incumbent.best().orElseThrow().order();
    Order order = new Order(start.object().clone(), start.block());
    boolean proven = true;
    for (int first = 0, end = 0; first < row.objects; first = end) {
      while (end < row.objects && order.block()[end] == order.block()[first]) {
        end++;
      }
      proven &= !incumbent.isOver() && solve(row, order, first, end, search, incumbent);
    }
    incumbent.offer(order);
    if (proven) {
      incumbent.raiseBound(incumbent.upperBound());
    }
  }

  /** Reorders these places, and says whether their order is now proven best. */
  private static boolean solve(
      SingleRow row, Order order, int first, int end, Search search, RowIncumbent whole) {
    SingleRow part = row.part(order, first, end);
    RowIncumbent incumbent = new RowIncumbent(part, whole.budget, Optional.empty());
    int[] present = new int[part.objects];
    Arrays.setAll(present, place -> place);
    incumbent.offer(new Order(present, new int[part.objects]));
    Optional<SubsetSearch> exact = SubsetSearch.of(part, search, incumbent);
    while (exact.isPresent() && !incumbent.isOver() && exact.get().nextSteps() > 0) {
      exact.get().advance();
    }
    int[] objects = Arrays.copyOfRange(order.object(), first, end);
    int[] best = incumbent.best().orElseThrow().order().object();
    for (int place = 0; place < best.length; place++) {
      order.object()[first + place] = objects[best[place]];
    }
    return incumbent.isProven();
  }
}
