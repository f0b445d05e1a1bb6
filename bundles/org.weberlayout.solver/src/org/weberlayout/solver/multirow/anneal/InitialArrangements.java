package org.weberlayout.solver.multirow.anneal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/** Arrangements to start from. */
public final class InitialArrangements {
  private InitialArrangements() {}

  /**
   * Puts the longest objects first, each into the block with the most room, even if that is too
   * little. Empty if some object fits no block at all.
   */
  static Optional<int[]> roomiestFirst(PaddedShop padded) {
    int[] blocks = new int[padded.objects];
    long[] load = new long[padded.blocks];
    for (int object : padded.longestFirst()) {
      int roomiest = -1;
      long most = Long.MIN_VALUE;
      for (int block = 0; block < padded.blocks; block++) {
        if (padded.shop.fits[object][block] && padded.capacity(block) - load[block] > most) {
          most = padded.capacity(block) - load[block];
          roomiest = block;
        }
      }
      if (roomiest < 0) {
        return Optional.empty();
      }
      blocks[object] = roomiest;
      load[roomiest] += padded.size[object];
    }
    return Optional.of(blocks);
  }

  /** Whether no block is too full. */
  public static boolean fit(PaddedShop padded, int[] blocks) {
    long[] load = new long[padded.blocks];
    for (int object = 0; object < padded.objects; object++) {
      load[blocks[object]] += padded.size[object];
    }
    return IntStream.range(0, padded.blocks)
        .allMatch(block -> load[block] <= padded.capacity(block));
  }

  /** Stands the objects of each block in one run in its middle. */
  static Arrangement centred(PaddedShop padded, int[] blocks) {
    long[] edge = new long[padded.blocks];
    for (int object = 0; object < padded.objects; object++) {
      edge[blocks[object]] += padded.size[object];
    }
    for (int block = 0; block < padded.blocks; block++) {
      edge[block] = padded.from[block] + (padded.capacity(block) - edge[block]) / 2;
    }
    long[] centres = new long[padded.objects];
    for (int object = 0; object < padded.objects; object++) {
      centres[object] = edge[blocks[object]] + padded.half[object];
      edge[blocks[object]] += padded.size[object];
    }
    return new Arrangement(blocks, centres);
  }
}
