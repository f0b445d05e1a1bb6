package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.shop.Shop;

/** What one object's links to anchors cost, wherever it stands. */
final class AnchorCost {
  private final Shop shop;
  private final int object;

  /** Of the anchors that it is linked to, ascending. */
  final long[] anchorX;

  // Over the first so many of those anchors.
  private final long[] weightBefore;
  private final long[] momentBefore;

  private final long[] lineCost;

  AnchorCost(Shop shop, int object) {
    this.shop = shop;
    this.object = object;
    long[] weight = shop.anchorWeight[object];
    long[] xs = new long[shop.anchors];
    weightBefore = new long[shop.anchors + 1];
    momentBefore = new long[shop.anchors + 1];
    lineCost = new long[shop.lines];
    int count = 0;
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      if (weight[anchor] > 0) {
        xs[count] = shop.anchorX[anchor];
        weightBefore[count + 1] = weightBefore[count] + weight[anchor];
        momentBefore[count + 1] = momentBefore[count] + weight[anchor] * xs[count];
        count++;
        for (int line = 0; line < shop.lines; line++) {
          lineCost[line] += weight[anchor] * Math.abs(shop.lineY[line] - shop.anchorY[anchor]);
        }
      }
    }
    anchorX = Arrays.copyOf(xs, count);
  }

  long at(int line, long x) {
    int found = Arrays.binarySearch(anchorX, x);
    int left = found >= 0 ? found : -found - 1;
    int all = anchorX.length;
    return lineCost[line]
        + x * (2 * weightBefore[left] - weightBefore[all])
        + (momentBefore[all] - 2 * momentBefore[left]);
  }

  /** With the shop to itself; 0 if it fits nowhere. */
  long least() {
    if (anchorX.length == 0) {
      return 0;
    }
    int median = 0;
    while (2 * weightBefore[median + 1] < weightBefore[anchorX.length]) {
      median++;
    }
    long half = shop.length[object] / 2;
    long least = Long.MAX_VALUE;
    for (int block = 0; block < shop.blocks; block++) {
      if (shop.fits[object][block]) {
        long x = Math.max(anchorX[median], shop.blockFrom[block] + half);
        least = Math.min(least, at(shop.blockLine[block], Math.min(x, shop.blockTo[block] - half)));
      }
    }
    return least == Long.MAX_VALUE ? 0 : least;
  }
}
