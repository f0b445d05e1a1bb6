package org.weberlayout.solver.lines.corridor;

import java.util.Optional;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.shop.Arrangement;

/**
 * The objects by their centres from left to right, the side of each, and the least cost of that on
 * lines without ends.
 */
record Sequence(int[] order, int[] side, long cost) {
  /** Both sides packed to the left, if they fit their blocks. */
  Optional<Arrangement> packed(Floor floor) {
    int[] block = new int[order.length];
    long[] centre = new long[order.length];
    long[] edge = floor.from.clone();
    for (int place = 0; place < order.length; place++) {
      int object = order[place];
      block[object] = side[place];
      centre[object] = edge[side[place]] + floor.half[object];
      edge[side[place]] += floor.size[object];
      if (edge[side[place]] > floor.to[side[place]] || !floor.shop.fits[object][side[place]]) {
        return Optional.empty();
      }
    }
    return Optional.of(new Arrangement(block, centre));
  }
}
