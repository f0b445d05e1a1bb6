package org.weberlayout.solver.lines;

import org.weberlayout.solver.lines.anneal.LocalSearch;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.lines.tree.InsertionTree;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/** The {@code auto} method for any shop: local search and exact search in turns. */
public final class SeveralLinesEngine {
  private static final int MOST_OBJECTS_FOR_TREE = 24;

  private SeveralLinesEngine() {}

  public static void run(Shop shop, Search search) {
    Floor floor = new Floor(shop);
    Ledger ledger = new Ledger(shop, search);
    LocalSearch local = new LocalSearch(floor, ledger, search.options().seed());
    local.start();
    if (shop.objects == 0) {
      ledger.exhausted();
    }
    InsertionTree tree =
        shop.objects <= MOST_OBJECTS_FOR_TREE ? new InsertionTree(floor, ledger) : null;
    for (long moves = 20L * shop.objects * Math.min(shop.objects, 10);
        !ledger.isOver();
        moves *= 2) {
      local.anneal(moves, ledger.threads());
      if (tree != null) {
        tree.advance(shop.objects <= 14 ? moves : moves / 64);
      }
    }
    ledger.flush();
  }
}
