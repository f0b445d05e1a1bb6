package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;

/**
 * Gives each set of the aggregated objects a key: its size in cells and, if they are
 * <i>counted</i>, its number of objects. A set with one object more never has a smaller key.
 */
final class SizeBuckets {
  /** By key, limits on the sizes of some sets. Where there is none, the least exceeds the most. */
  record Ranges(long[] least, long[] most) {
    Ranges(int keys) {
      this(new long[keys], new long[keys]);
      Arrays.fill(least, Long.MAX_VALUE);
      Arrays.fill(most, Long.MIN_VALUE);
    }

    boolean has(int key) {
      return least[key] <= most[key];
    }
  }

  final long total;
  final int keys;

  private final long[] objectSize;
  private final long width;
  private final long grain;
  private final int cells;

  /** What each object adds to a key besides its cells. */
  private final int keysPerObject;

  /** The sizes are multiples of the grain, as the width of a cell is. */
  SizeBuckets(long[] objectSize, long grain, long width, boolean counted) {
    this.objectSize = objectSize;
    this.grain = grain;
    this.width = width;
    total = Arrays.stream(objectSize).sum();
    cells = (int) (total / width) + 1;
    keysPerObject = counted ? cells : 0;
    keys = objectSize.length * keysPerObject + cells;
  }

  int key(int objects, long size) {
    return objects * keysPerObject + (int) (size / width);
  }

  /** The number of objects of a key; 0 if they are not counted. */
  int objects(int key) {
    return key / cells;
  }

  int cell(int key) {
    return key % cells;
  }

  /**
   * Of the sets without this object, or of all for -1. Adding to the empty set is exact for sets of
   * few objects, and taking from the full set for those that lack few.
   */
  Ranges without(int absent) {
    Ranges ranges = reach(absent, 0, 0, 1);
    if (width > grain) {
      int others = absent < 0 ? objectSize.length : objectSize.length - 1;
      Ranges taken = reach(absent, others, absent < 0 ? total : total - objectSize[absent], -1);
      for (int key = 0; key < keys; key++) {
        ranges.least[key] = Math.max(ranges.least[key], taken.least[key]);
        ranges.most[key] = Math.min(ranges.most[key], taken.most[key]);
      }
    }
    return ranges;
  }

  private Ranges reach(int absent, int objects, long size, int sign) {
    Ranges ranges = new Ranges(keys);
    int start = key(objects, size);
    ranges.least[start] = size;
    ranges.most[start] = size;
    int farthest = start;
    for (int object = 0; object < objectSize.length; object++) {
      int from = object == absent ? start - sign : farthest;
      for (; from != start - sign; from -= sign) {
        if (ranges.has(from)) {
          int to = spread(ranges, from, sign, sign * objectSize[object]);
          farthest = sign > 0 ? Math.max(farthest, to) : Math.min(farthest, to);
        }
      }
    }
    return ranges;
  }

  /**
   * Moves one key's range by an object into the one or two keys it meets, and gives the farther.
   */
  private int spread(Ranges ranges, int from, int sign, long change) {
    int firstKey = from - cell(from) + sign * keysPerObject;
    long least = ranges.least[from] + change;
    long most = ranges.most[from] + change;
    int firstCell = (int) (least / width);
    int lastCell = most - firstCell * width < width ? firstCell : firstCell + 1;
    for (int cell = firstCell; cell <= lastCell; cell++) {
      int to = firstKey + cell;
      ranges.least[to] = Math.min(ranges.least[to], Math.max(least, cell * width));
      ranges.most[to] = Math.max(ranges.most[to], Math.min(most, (cell + 1) * width - grain));
    }
    return firstKey + (sign > 0 ? lastCell : firstCell);
  }
}
