package org.weberlayout.solver.bound;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.weberlayout.solver.shop.Shop;

/** How close together a number of objects can stand at best, whichever they are. */
final class Room {
  /** The clearance that holds between any two objects on a line, across zones too. */
  final long clearance;

  /** The least distance between two lines; with one line, the largest long. */
  final long lineDistance;

  private final Shop shop;

  /** The sum of the first so many sizes, from the shortest up. */
  private final long[] shortest;

  /** By the number of objects. */
  private final long[] span;

  Room(Shop shop) {
    this.shop = shop;
    long least = shop.clearance;
    for (int block = 1; block < shop.blocks; block++) {
      if (shop.blockLine[block] == shop.blockLine[block - 1]) {
        least = Math.min(least, shop.blockFrom[block] - shop.blockTo[block - 1]);
      }
    }
    clearance = least & ~1L;
    long[] heights = shop.lineY.clone();
    Arrays.sort(heights);
    long nearest = Long.MAX_VALUE;
    for (int line = 1; line < heights.length; line++) {
      nearest = Math.min(nearest, heights[line] - heights[line - 1]);
    }
    lineDistance = nearest;
    long[] lengths = shop.length.clone();
    Arrays.sort(lengths);
    shortest = new long[shop.objects + 1];
    for (int count = 0; count < shop.objects; count++) {
      shortest[count + 1] = shortest[count] + lengths[count] + clearance;
    }
    span = new long[shop.objects + 1];
    Arrays.fill(span, Long.MAX_VALUE);
    narrowSpans(1);
    narrowSpans(-1);
    for (int count = 0; count <= shop.objects; count++) {
      span[count] = span[count] == Long.MAX_VALUE ? 0 : span[count];
    }
  }

  long size(int object) {
    return shop.length[object] + clearance;
  }

  /** The least distance between two objects. */
  long contact(int one, int other) {
    return Math.min(lineDistance, (size(one) + size(other)) / 2);
  }

  /** The least range in x of the centres of so many objects. */
  long span(int count) {
    return span[count];
  }

  /** The most objects that the lines up to this height hold, or else those above it. */
  int mostObjects(long height, boolean above) {
    long capacity = 0;
    for (int block = 0; block < shop.blocks; block++) {
      if (shop.lineY[shop.blockLine[block]] > height == above) {
        capacity += shop.blockTo[block] - shop.blockFrom[block] + clearance;
      }
    }
    int found = Arrays.binarySearch(shortest, capacity);
    return found >= 0 ? found : -found - 2;
  }

  /** The room that so many objects cover between their outermost centres. */
  private long covered(int count) {
    if (shop.lines == 1 && count >= 2) {
      return (shortest[count] + shortest[count - 2]) / 2;
    }
    return shortest[Math.max(0, count - shop.lines)];
  }

  /** A narrowest window has one end on a block's edge; this tries one of the two ends. */
  private void narrowSpans(int direction) {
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
    for (int count = 0; count <= shop.objects; count++) {
      long needed = covered(count);
      int end = 0;
      for (int start = 0; start < edge.length && needed > 0; start++) {
        while (end < edge.length && before[end] - before[start] < needed) {
          end++;
        }
        if (end < edge.length) {
          long surplus = before[end] - before[start] - needed;
          long width = edge[end] - edge[start] - surplus / open[end - 1];
          span[count] = Math.min(span[count], width);
        }
      }
    }
  }
}
