package org.weberlayout.solver.lines.anneal;

import java.util.Arrays;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.shop.Arrangement;

/** The part of a shop that a run works on: the objects that it moves, and where they may go. */
record Patch(int[] objects, long x, long y, long radius) {
  static Patch whole(Floor floor) {
    int[] objects = new int[floor.objects];
    for (int object = 0; object < objects.length; object++) {
      objects[object] = object;
    }
    return new Patch(objects, 0, 0, Long.MAX_VALUE);
  }

  static Patch overfull(Draft draft) {
    int[] objects = new int[draft.floor.objects];
    int count = 0;
    for (int block = 0; block < draft.floor.blocks; block++) {
      if (draft.overflow(block, 0) > 0) {
        System.arraycopy(draft.row[block], 0, objects, count, draft.count[block]);
        count += draft.count[block];
      }
    }
    return new Patch(Arrays.copyOf(objects, count), 0, 0, Long.MAX_VALUE);
  }

  /** This many objects around a random one. */
  static Patch around(Floor floor, Arrangement layout, int count, Dice dice) {
    int middle = dice.below(floor.objects);
    long x = layout.centre()[middle];
    long y = floor.blockY[layout.block()[middle]];
    double[] distance = new double[floor.objects];
    for (int object = 0; object < floor.objects; object++) {
      distance[object] =
          Math.abs(layout.centre()[object] - x)
              + Math.abs(floor.blockY[layout.block()[object]] - y);
    }
    int[] nearest = Arrays.copyOf(Floor.ascending(distance), count);
    return new Patch(nearest, x, y, (long) (distance[nearest[count - 1]] + floor.meanSize()));
  }

  boolean covers(long atX, long atY) {
    return Math.abs(atX - x) + Math.abs(atY - y) <= radius;
  }
}
