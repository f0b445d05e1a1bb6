package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/** What the tests of this package need to know of a shop. */
final class Placed {
  private Placed() {}

  static Arrangement well(Shop shop) {
    Options options = Options.defaults().withThreads(1).withIterations(15_000);
    return shop.toArrangement(Solver.solve(shop.problem(), options).placement());
  }

  static int links(Shop shop) {
    return (int) Arrays.stream(shop.weight).flatMapToLong(Arrays::stream).filter(w -> w > 0).count()
        / 2;
  }

  static long clearance(Shop shop) {
    long least = shop.clearance;
    for (int block = 1; block < shop.blocks; block++) {
      if (shop.blockLine[block] == shop.blockLine[block - 1]) {
        least = Math.min(least, shop.blockFrom[block] - shop.blockTo[block - 1]);
      }
    }
    return least & ~1L;
  }
}
