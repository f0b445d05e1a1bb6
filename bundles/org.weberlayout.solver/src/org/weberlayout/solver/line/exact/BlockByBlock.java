package org.weberlayout.solver.line.exact;

import java.util.Arrays;
import java.util.Optional;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.search.Search;

/**
 * The exact search where no object can change its block. The blocks are then independent (Theorem
 * 3.1 of the thesis), so only their own sizes matter, not the row's.
 */
public final class BlockByBlock {
  private BlockByBlock() {}

  /** Improves the ledger's best, which must exist, and proves it if every block can be proven. */
  public static void run(Row row, Search search, Ledger ledger) {
    Order start = ledger.best().orElseThrow().order();
    Order order = new Order(start.object().clone(), start.block());
    boolean proven = true;
    for (int first = 0, end = 0; first < row.objects; first = end) {
      while (end < row.objects && order.block()[end] == order.block()[first]) {
        end++;
      }
      proven &= !ledger.isOver() && solve(row, order, first, end, search, ledger);
    }
    ledger.offer(order);
    if (proven) {
      ledger.raiseBound(ledger.ceiling());
    }
  }

  /** Reorders these places, and says whether their order is now proven best. */
  private static boolean solve(
      Row row, Order order, int first, int end, Search search, Ledger whole) {
    Row part = row.part(order, first, end);
    Ledger ledger = new Ledger(part, whole.budget, Ledger.Listener.NONE);
    int[] present = new int[part.objects];
    Arrays.setAll(present, place -> place);
    ledger.offer(new Order(present, new int[part.objects]));
    Optional<SubsetSearch> exact = SubsetSearch.of(part, search, ledger);
    while (exact.isPresent() && !ledger.isOver() && exact.get().nextSteps() > 0) {
      exact.get().advance();
    }
    int[] objects = Arrays.copyOfRange(order.object(), first, end);
    int[] best = ledger.best().orElseThrow().order().object();
    for (int place = 0; place < best.length; place++) {
      order.object()[first + place] = objects[best[place]];
    }
    return ledger.isProven();
  }
}
