package org.weberlayout.solver.linerules;

import java.util.Arrays;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.shop.Shop;

/** Levels that the largest weight × distance cannot fall below, in the shop's units. */
final class MinimaxBound {
  private MinimaxBound() {}

  /** Takes a sort of each object's links. */
  static double level(AdjacencyLists links) {
    Shop shop = links.padded.shop;
    long leastRise = Long.MAX_VALUE;
    for (int line = 0; line < shop.lines; line++) {
      for (int other = 0; other < line; other++) {
        leastRise = Math.min(leastRise, Math.abs(shop.lineY[line] - shop.lineY[other]));
      }
    }
    double level = 0;
    long count = 0;
    for (int object = 0; object < shop.objects; object++) {
      level = Math.max(level, star(links, object, leastRise));
      for (int link = 0; link < links.partner[object].length; link++) {
        count += links.partner[object][link] > object && links.weight[object][link] > 0 ? 1 : 0;
      }
    }
    return count == 0 ? 0 : Math.max(level, (double) LowerBound.quick(shop) / count);
  }

  /**
   * The k heaviest partners all lie as near as the lightest of them must, and some line holds its
   * share of their lengths.
   */
  private static double star(AdjacencyLists links, int object, long leastRise) {
    Shop shop = links.padded.shop;
    long[] weight = links.weight[object];
    double level = 0;
    double lengths = shop.length[object];
    long longest = shop.length[object];
    for (int link : Indices.ascending(Arrays.stream(weight).mapToDouble(each -> -each).toArray())) {
      int end = links.partner[object][link];
      if (end < shop.objects && weight[link] > 0) {
        lengths += shop.length[end];
        longest = Math.max(longest, shop.length[end]);
        double alone = Math.min(leastRise, (shop.length[object] + shop.length[end]) / 2);
        level =
            Math.max(level, weight[link] * Math.max(alone, (lengths / shop.lines - longest) / 2));
      }
    }
    return level;
  }
}
