package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.search.SafeRounding;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.WindowWidths;

/** How close together a number of objects can stand at best, whichever they are. */
final class MinimumSpan {
  /** About how many windows {@link #pairDistances} measures, but one for each object at least. */
  private static final int WINDOWS_MEASURED = 400;

  /** The clearance that holds between any two objects on a line, across zones too. */
  final long clearance;

  /** The least distance between two lines; with one line, the largest long. */
  final long lineDistance;

  private final Shop shop;
  private final WindowWidths windows;

  /** The sum of the first so many sizes, from the shortest up. */
  private final long[] shortest;

  /** By the number of objects. */
  private final long[] span;

  MinimumSpan(Shop shop) {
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
    windows = new WindowWidths(shop, clearance);
    for (int count = 0; count <= shop.objects; count++) {
      span[count] = windows.narrowest(covered(count));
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

  /**
   * The least sum of the distances in x of all pairs: the integral of k(n − k), with k centres left
   * of x. Here each object counts towards k bit by bit along its size, so that none hangs out of a
   * window for free. That adds at most 1/12 of each size, once and once for each line, and a
   * quarter of the longest size for each object and other line.
   */
  double pairDistances() {
    int objects = shop.objects;
    int parts = Math.max(1, WINDOWS_MEASURED / objects);
    double sum = 0;
    for (int count = 0; count < objects; count++) {
      long size = shortest[count + 1] - shortest[count];
      for (int part = 0; part < parts; part++) {
        long width = Math.max(0, windows.narrowest(shortest[count] + size * part / parts) - 1);
        sum += width * (count + (part + 0.5) / parts) / parts / 2;
      }
    }
    double longest = shortest[objects] - shortest[objects - 1];
    double blur =
        shortest[objects] * (shop.lines + 1.0) / 12 + longest * objects * (shop.lines - 1) / 4;
    return Math.max(0, sum * (1 - SafeRounding.ERROR) - blur);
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
}
