package org.weberlayout.solver.lines.anneal;

import java.util.Optional;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.shop.Arrangement;

/** Arrangements to start from. */
final class FirstDraft {
  private FirstDraft() {}

  /**
   * Puts the longest objects first, each into the block with the most room, even if that is too
   * little. Empty if some object fits no block at all.
   */
  static Optional<int[]> roomiestFirst(Floor floor) {
    int[] blocks = new int[floor.objects];
    long[] load = new long[floor.blocks];
    for (int object : floor.longestFirst()) {
      int roomiest = -1;
      long most = Long.MIN_VALUE;
      for (int block = 0; block < floor.blocks; block++) {
        if (floor.shop.fits[object][block] && floor.capacity(block) - load[block] > most) {
          most = floor.capacity(block) - load[block];
          roomiest = block;
        }
      }
      if (roomiest < 0) {
        return Optional.empty();
      }
      blocks[object] = roomiest;
      load[roomiest] += floor.size[object];
    }
    return Optional.of(blocks);
  }

  /** Stands the objects of each block in one run in its middle. */
  static Arrangement centred(Floor floor, int[] blocks) {
    long[] edge = new long[floor.blocks];
    for (int object = 0; object < floor.objects; object++) {
      edge[blocks[object]] += floor.size[object];
    }
    for (int block = 0; block < floor.blocks; block++) {
      edge[block] = floor.from[block] + (floor.capacity(block) - edge[block]) / 2;
    }
    long[] centres = new long[floor.objects];
    for (int object = 0; object < floor.objects; object++) {
      centres[object] = edge[blocks[object]] + floor.half[object];
      edge[blocks[object]] += floor.size[object];
    }
    return new Arrangement(blocks, centres);
  }
}
