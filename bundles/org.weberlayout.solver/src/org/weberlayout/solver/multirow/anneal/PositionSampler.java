package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.PaddedShop;

/** Draws places near a given one: short steps often, long ones seldom. */
public final class PositionSampler {
  private final PaddedShop padded;
  private final SplitMix random;
  private final long meanSize;
  private final int doublings;

  /** The first block of each line that has any, from the lowest line to the highest. */
  private final int[] firstBlock;

  private final int[] lastBlock;

  /** By block, the place of its line in that order. */
  private final int[] level;

  public PositionSampler(PaddedShop padded, SplitMix random) {
    this.padded = padded;
    this.random = random;
    meanSize = Math.max(2, (long) padded.meanSize());
    long width = 0;
    double[] heights = new double[padded.blocks];
    for (int block = 0; block < padded.blocks; block++) {
      width = Math.max(width, padded.to[block]);
      heights[block] = padded.blockY[block];
    }
    doublings = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(width / meanSize / 4));
    level = new int[padded.blocks];
    int[] first = new int[padded.blocks];
    lastBlock = new int[padded.blocks];
    int levels = 0;
    for (int block : Indices.ascending(heights)) {
      if (levels == 0 || padded.shop.blockLine[block] != padded.shop.blockLine[first[levels - 1]]) {
        first[levels++] = block;
      }
      lastBlock[levels - 1] = block;
      level[block] = levels - 1;
    }
    firstBlock = Arrays.copyOf(first, levels);
  }

  long meanSize() {
    return meanSize;
  }

  public long smallStep() {
    return within(meanSize);
  }

  long step() {
    return within(meanSize << 1 + random.below(doublings));
  }

  /** The block at x, or the nearest, on the line of the given block or one close to it. */
  public int blockNear(int block, long x) {
    int reach = firstBlock.length > 2 && random.below(4) == 0 ? firstBlock.length / 2 + 1 : 1;
    int chosen = level[block] + random.below(2 * reach + 1) - reach;
    if (chosen < 0 || chosen >= firstBlock.length) {
      chosen = random.below(firstBlock.length);
    }
    return nearest(chosen, x);
  }

  /** The block at x, or the nearest, on the line of the given block. */
  public int blockOnLineOf(int block, long x) {
    return nearest(level[block], x);
  }

  private int nearest(int chosen, long x) {
    int low = firstBlock[chosen];
    int high = lastBlock[chosen];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x - padded.to[middle] > padded.from[middle + 1] - x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long within(long reach) {
    return (long) ((2 * random.fraction() - 1) * reach);
  }
}
