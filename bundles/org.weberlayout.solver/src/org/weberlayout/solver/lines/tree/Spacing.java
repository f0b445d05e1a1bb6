package org.weberlayout.solver.lines.tree;

import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Rows;
import org.weberlayout.solver.shop.Shop;

/** The least cost of each link between objects: they stand side by side, or on two lines. */
final class Spacing {
  private final long[][] leastCost;

  Spacing(Floor floor) {
    Shop shop = floor.shop;
    long leastGap = shop.clearance;
    long leastRise = Long.MAX_VALUE;
    for (int block = 1; block < floor.blocks; block++) {
      if (shop.blockLine[block] == shop.blockLine[block - 1]) {
        leastGap = Math.min(leastGap, shop.blockFrom[block] - shop.blockTo[block - 1]);
      } else {
        for (int earlier = 0; earlier < block; earlier++) {
          leastRise = Math.min(leastRise, Math.abs(floor.blockY[block] - floor.blockY[earlier]));
        }
      }
    }
    leastCost = new long[floor.objects][floor.objects];
    for (int object = 0; object < floor.objects; object++) {
      for (int other = 0; other < object; other++) {
        long beside = (shop.length[object] + shop.length[other]) / 2 + leastGap;
        leastCost[object][other] = shop.weight[object][other] * Math.min(beside, leastRise);
      }
    }
  }

  long amongUnplaced(Rows rows) {
    long sum = 0;
    for (int object = 0; object < leastCost.length; object++) {
      if (rows.block[object] == Rows.NOWHERE) {
        for (int other = 0; other < object; other++) {
          sum += rows.block[other] == Rows.NOWHERE ? leastCost[object][other] : 0;
        }
      }
    }
    return sum;
  }
}
