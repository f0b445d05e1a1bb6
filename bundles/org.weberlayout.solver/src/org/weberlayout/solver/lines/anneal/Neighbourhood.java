package org.weberlayout.solver.lines.anneal;

import java.util.Arrays;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.search.Dice;

/** Draws places near a given one: short steps often, long ones seldom. */
final class Neighbourhood {
  private final Floor floor;
  private final Dice dice;
  private final long meanSize;
  private final int doublings;

  /** The first block of each line that has any, from the lowest line to the highest. */
  private final int[] firstBlock;

  private final int[] lastBlock;

  /** By block, the place of its line in that order. */
  private final int[] level;

  Neighbourhood(Floor floor, Dice dice) {
    this.floor = floor;
    this.dice = dice;
    meanSize = Math.max(2, (long) floor.meanSize());
    long width = 0;
    double[] heights = new double[floor.blocks];
    for (int block = 0; block < floor.blocks; block++) {
      width = Math.max(width, floor.to[block]);
      heights[block] = floor.blockY[block];
    }
    doublings = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(width / meanSize / 4));
    level = new int[floor.blocks];
    int[] first = new int[floor.blocks];
    lastBlock = new int[floor.blocks];
    int levels = 0;
    for (int block : Floor.ascending(heights)) {
      if (levels == 0 || floor.shop.blockLine[block] != floor.shop.blockLine[first[levels - 1]]) {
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

  long smallStep() {
    return within(meanSize);
  }

  long step() {
    return within(meanSize << 1 + dice.below(doublings));
  }

  /** The block at x, or the nearest, on the line of the given block or one close to it. */
  int blockNear(int block, long x) {
    int reach = firstBlock.length > 2 && dice.below(4) == 0 ? firstBlock.length / 2 + 1 : 1;
    int chosen = level[block] + dice.below(2 * reach + 1) - reach;
    if (chosen < 0 || chosen >= firstBlock.length) {
      chosen = dice.below(firstBlock.length);
    }
    int low = firstBlock[chosen];
    int high = lastBlock[chosen];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x - floor.to[middle] > floor.from[middle + 1] - x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long within(long reach) {
    return (long) ((2 * dice.fraction() - 1) * reach);
  }
}
