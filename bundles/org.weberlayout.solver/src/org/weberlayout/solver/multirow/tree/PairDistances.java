package org.weberlayout.solver.multirow.tree;

import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;

/** The least cost of each link between objects: they stand side by side, or on two lines. */
final class PairDistances {
  private final long[][] leastCost;

  PairDistances(PaddedShop padded) {
    Shop shop = padded.shop;
    long leastGap = shop.clearance;
    long leastRise = Long.MAX_VALUE;
    for (int block = 1; block < padded.blocks; block++) {
      if (shop.blockLine[block] == shop.blockLine[block - 1]) {
        leastGap = Math.min(leastGap, shop.blockFrom[block] - shop.blockTo[block - 1]);
      } else {
        for (int earlier = 0; earlier < block; earlier++) {
          leastRise = Math.min(leastRise, Math.abs(padded.blockY[block] - padded.blockY[earlier]));
        }
      }
    }
    leastCost = new long[padded.objects][padded.objects];
    for (int object = 0; object < padded.objects; object++) {
      for (int other = 0; other < object; other++) {
        long beside = (shop.length[object] + shop.length[other]) / 2 + leastGap;
        leastCost[object][other] = shop.weight[object][other] * Math.min(beside, leastRise);
        leastCost[other][object] = leastCost[object][other];
      }
    }
  }

  long leastCost(int object, int other) {
    return leastCost[object][other];
  }

  long amongUnplaced(BlockOrders rows) {
    long sum = 0;
    for (int object = 0; object < leastCost.length; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        for (int other = 0; other < object; other++) {
          sum += rows.block[other] == BlockOrders.NOWHERE ? leastCost[object][other] : 0;
        }
      }
    }
    return sum;
  }
}
