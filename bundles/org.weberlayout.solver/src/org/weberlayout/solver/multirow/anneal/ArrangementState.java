package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The layout that an annealer works on. Objects never overlap, but a block may hold too many: they
 * then stand in one run that hangs over both its ends.
 */
public final class ArrangementState {
  public final PaddedShop padded;
  public final AdjacencyLists adjacency;

  // By end. An anchor has the block that is nearest to it.
  public final int[] block;
  public final long[] x;
  public final long[] y;

  /** By block, its objects from left to right. */
  public final int[][] row;

  public final int[] count;
  public final long[] load;

  /** Each object's place in its row. */
  public final int[] index;

  /** The weight of each object's links to the left, less that of its links to the right. */
  final long[] slope;

  public long cost;
  int overfullBlocks;

  public ArrangementState(AdjacencyLists adjacency) {
    this.adjacency = adjacency;
    padded = adjacency.padded;
    block = new int[adjacency.ends];
    x = new long[adjacency.ends];
    y = new long[adjacency.ends];
    System.arraycopy(adjacency.anchorBlock, 0, block, padded.objects, padded.shop.anchors);
    System.arraycopy(padded.shop.anchorX, 0, x, padded.objects, padded.shop.anchors);
    System.arraycopy(padded.shop.anchorY, 0, y, padded.objects, padded.shop.anchors);
    row = new int[padded.blocks][0];
    count = new int[padded.blocks];
    load = new long[padded.blocks];
    index = new int[padded.objects];
    slope = new long[adjacency.ends];
  }

  void load(Arrangement arrangement) {
    Arrays.fill(count, 0);
    Arrays.fill(load, 0);
    overfullBlocks = 0;
    for (int object = 0; object < padded.objects; object++) {
      block[object] = arrangement.block()[object];
      x[object] = arrangement.centre()[object];
      y[object] = padded.blockY[block[object]];
      enter(object);
    }
    Arrays.fill(slope, 0);
    cost = 0;
    for (int object = 0; object < padded.objects; object++) {
      int[] partners = adjacency.partner[object];
      long[] weights = adjacency.weight[object];
      for (int link = partners.length - 1; link >= 0 && partners[link] > object; link--) {
        int other = partners[link];
        long along = x[object] - x[other];
        slope[object] += weights[link] * Long.signum(along);
        slope[other] -= weights[link] * Long.signum(along);
        cost += weights[link] * (Math.abs(along) + Math.abs(y[object] - y[other]));
      }
    }
  }

  Arrangement toArrangement() {
    return new Arrangement(Arrays.copyOf(block, padded.objects), Arrays.copyOf(x, padded.objects));
  }

  /** By how much the block would be too full with this change to its load. */
  public long overflow(int ofBlock, long change) {
    return Math.max(0, load[ofBlock] + change - padded.capacity(ofBlock));
  }

  long leftEdge(int object) {
    return x[object] - padded.half[object];
  }

  long rightEdge(int object) {
    return x[object] + padded.half[object];
  }

  /** Where the free length before this place in the row begins. */
  long gapStart(int inBlock, int place) {
    return place == 0 ? padded.from[inBlock] : rightEdge(row[inBlock][place - 1]);
  }

  long gapEnd(int inBlock, int place) {
    return place == count[inBlock] ? padded.to[inBlock] : leftEdge(row[inBlock][place]);
  }

  long gap(int inBlock, int place) {
    return gapEnd(inBlock, place) - gapStart(inBlock, place);
  }

  /** The number of objects in the block whose centres lie left of the position. */
  int placeOf(int inBlock, long position) {
    int[] objects = row[inBlock];
    int low = 0;
    int high = count[inBlock];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x[objects[middle]] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void leave(int object) {
    int from = block[object];
    int[] objects = row[from];
    count[from]--;
    for (int place = index[object]; place < count[from]; place++) {
      objects[place] = objects[place + 1];
      index[objects[place]] = place;
    }
    addLoad(from, -padded.size[object]);
  }

  /** Sorts the object into the row of its block. */
  void enter(int object) {
    int into = block[object];
    if (count[into] == row[into].length) {
      row[into] = Arrays.copyOf(row[into], 2 * count[into] + 4);
    }
    int[] objects = row[into];
    int place = count[into]++;
    for (; place > 0 && x[objects[place - 1]] > x[object]; place--) {
      objects[place] = objects[place - 1];
      index[objects[place]] = place;
    }
    objects[place] = object;
    index[object] = place;
    addLoad(into, padded.size[object]);
  }

  public void addLoad(int toBlock, long change) {
    overfullBlocks += Long.signum(overflow(toBlock, change)) - Long.signum(overflow(toBlock, 0));
    load[toBlock] += change;
  }
}
