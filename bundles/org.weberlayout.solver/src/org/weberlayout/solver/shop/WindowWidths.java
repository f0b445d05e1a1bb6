package org.weberlayout.solver.shop;

import java.util.Map;
import java.util.TreeMap;

/** How narrow a range of x can be that holds so much room, on all lines together. */
public final class WindowWidths {
  /** The room before each edge of a block, and the lines open after it, in one direction. */
  private record Profile(long[] edge, long[] before, int[] open) {
    /** Of the windows that start on an edge; the largest long if there is none. */
    long narrowest(long room) {
      long least = Long.MAX_VALUE;
      int end = 0;
      for (int start = 0; start < edge.length; start++) {
        while (end < edge.length && before[end] - before[start] < room) {
          end++;
        }
        if (end < edge.length) {
          long surplus = before[end] - before[start] - room;
          least = Math.min(least, edge[end] - edge[start] - surplus / open[end - 1]);
        }
      }
      return least;
    }
  }

  private final Profile rightwards;
  private final Profile leftwards;

  /** Each block grows by half the clearance at both ends. */
  public WindowWidths(Shop shop, long clearance) {
    rightwards = profile(shop, clearance, 1);
    leftwards = profile(shop, clearance, -1);
  }

  /** Rounded up; 0 if the shop has less room. A narrowest window has one end on a block's edge. */
  public long narrowest(long room) {
    long width = room <= 0 ? 0 : Math.min(rightwards.narrowest(room), leftwards.narrowest(room));
    return width == Long.MAX_VALUE ? 0 : width;
  }

  private static Profile profile(Shop shop, long clearance, int direction) {
    Map<Long, Integer> opened = new TreeMap<>();
    for (int block = 0; block < shop.blocks; block++) {
      opened.merge(direction * (shop.blockFrom[block] - clearance / 2), direction, Integer::sum);
      opened.merge(direction * (shop.blockTo[block] + clearance / 2), -direction, Integer::sum);
    }
    long[] edge = new long[opened.size()];
    long[] before = new long[edge.length];
    int[] open = new int[edge.length];
    int next = 0;
    for (Map.Entry<Long, Integer> entry : opened.entrySet()) {
      edge[next] = entry.getKey();
      open[next] = entry.getValue();
      if (next > 0) {
        before[next] = before[next - 1] + open[next - 1] * (edge[next] - edge[next - 1]);
        open[next] += open[next - 1];
      }
      next++;
    }
    return new Profile(edge, before, open);
  }
}
