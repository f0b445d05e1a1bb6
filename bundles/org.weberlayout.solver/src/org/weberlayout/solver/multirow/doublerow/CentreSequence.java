package org.weberlayout.solver.multirow.doublerow;

import java.util.Optional;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The objects by their centres from left to right, the side of each, and the least cost of that on
 * lines without ends.
 */
record CentreSequence(int[] order, int[] side, long cost) {
  /** Both sides packed to the left, if they fit their blocks. */
  Optional<Arrangement> packed(PaddedShop padded) {
    int[] block = new int[order.length];
    long[] centre = new long[order.length];
    long[] edge = padded.from.clone();
    for (int place = 0; place < order.length; place++) {
      int object = order[place];
      block[object] = side[place];
      centre[object] = edge[side[place]] + padded.half[object];
      edge[side[place]] += padded.size[object];
      if (edge[side[place]] > padded.to[side[place]] || !padded.shop.fits[object][side[place]]) {
        return Optional.empty();
      }
    }
    return Optional.of(new Arrangement(block, centre));
  }
}
