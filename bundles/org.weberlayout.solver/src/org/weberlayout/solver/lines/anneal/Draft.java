package org.weberlayout.solver.lines.anneal;

import java.util.Arrays;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.shop.Arrangement;

/**
 * The layout that an annealer works on. Objects never overlap, but a block may hold too many: they
 * then stand in one run that hangs over both its ends.
 */
final class Draft {
  final Floor floor;
  final Wiring wiring;

  // By end. An anchor has the block that is nearest to it.
  final int[] block;
  final long[] x;
  final long[] y;

  /** By block, its objects from left to right. */
  final int[][] row;

  final int[] count;
  final long[] load;

  /** Each object's place in its row. */
  final int[] index;

  /** The weight of each object's links to the left, less that of its links to the right. */
  final long[] slope;

  long cost;
  int overfullBlocks;

  Draft(Wiring wiring) {
    this.wiring = wiring;
    floor = wiring.floor;
    block = new int[wiring.ends];
    x = new long[wiring.ends];
    y = new long[wiring.ends];
    System.arraycopy(wiring.anchorBlock, 0, block, floor.objects, floor.shop.anchors);
    System.arraycopy(floor.shop.anchorX, 0, x, floor.objects, floor.shop.anchors);
    System.arraycopy(floor.shop.anchorY, 0, y, floor.objects, floor.shop.anchors);
    row = new int[floor.blocks][0];
    count = new int[floor.blocks];
    load = new long[floor.blocks];
    index = new int[floor.objects];
    slope = new long[wiring.ends];
  }

  void load(Arrangement arrangement) {
    Arrays.fill(count, 0);
    Arrays.fill(load, 0);
    overfullBlocks = 0;
    for (int object = 0; object < floor.objects; object++) {
      block[object] = arrangement.block()[object];
      x[object] = arrangement.centre()[object];
      y[object] = floor.blockY[block[object]];
      enter(object);
    }
    Arrays.fill(slope, 0);
    cost = 0;
    for (int object = 0; object < floor.objects; object++) {
      int[] partners = wiring.partner[object];
      long[] weights = wiring.weight[object];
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
    return new Arrangement(Arrays.copyOf(block, floor.objects), Arrays.copyOf(x, floor.objects));
  }

  /** By how much the block would be too full with this change to its load. */
  long overflow(int ofBlock, long change) {
    return Math.max(0, load[ofBlock] + change - floor.capacity(ofBlock));
  }

  long leftEdge(int object) {
    return x[object] - floor.half[object];
  }

  long rightEdge(int object) {
    return x[object] + floor.half[object];
  }

  /** Where the free length before this place in the row begins. */
  long gapStart(int inBlock, int place) {
    return place == 0 ? floor.from[inBlock] : rightEdge(row[inBlock][place - 1]);
  }

  long gapEnd(int inBlock, int place) {
    return place == count[inBlock] ? floor.to[inBlock] : leftEdge(row[inBlock][place]);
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
    addLoad(from, -floor.size[object]);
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
    addLoad(into, floor.size[object]);
  }

  private void addLoad(int toBlock, long change) {
    overfullBlocks += Long.signum(overflow(toBlock, change)) - Long.signum(overflow(toBlock, 0));
    load[toBlock] += change;
  }
}
