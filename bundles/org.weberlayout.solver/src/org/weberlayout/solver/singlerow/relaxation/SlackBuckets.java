package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * Sorts the room that was left empty into lanes of one width. A set of some size reaches each block
 * in a run of lanes, and each pair of a block and a lane has its slot in the {@link RestTable}.
 */
final class SlackBuckets {
  final long width;
  final int count;

  /** How far the room left empty can lie past the start of its lane. */
  final long inside;

  /** How far a set can end to the right of where its kind and lane say. */
  final long blur;

  /** For each kind of set. */
  final int slots;

  /** The most blocks that a set reaches. */
  final int mostBlocks;

  /** How many lanes neighbouring blocks can share. */
  final int overlap;

  private final SingleRow row;

  /** The width is a multiple of the row's grain; the spread is that of the {@link Kinds}. */
  SlackBuckets(SingleRow row, long grain, long width, long spread) {
    this.row = row;
    this.width = width;
    count = (int) (row.spare / width) + 1;
    inside = Math.min(width - grain, row.spare);
    blur = inside + spread;
    overlap = (int) (blur / width) + 1;
    int most = 1;
    for (int block = 0; block < row.blocks; block++) {
      most = Math.max(most, lastBlock(row.roomBefore[block + 1], block) - block + 1);
    }
    mostBlocks = most;
    slots = count + overlap * (most - 1);
  }

  int firstBlock(long size) {
    return row.blockAt(size - 1);
  }

  int lastBlock(long size, int firstBlock) {
    long reach = size + (count - 1) * width + blur;
    int block = firstBlock;
    while (block + 1 < row.blocks && row.roomBefore[block + 1] <= reach) {
      block++;
    }
    return block;
  }

  int firstLane(long largestSize, int block) {
    long needed = row.roomBefore[block] - largestSize - inside;
    return needed <= 0 ? 0 : (int) ((needed - 1) / width) + 1;
  }

  /** Negative if the set has passed the block. */
  int lastLane(long size, int block) {
    long free = row.roomBefore[block + 1] - size;
    return (int) Math.min(count, (Math.max(-1, free) + width) / width) - 1;
  }

  /**
   * The stretch whose crossing counts at x. A block under no anchor keeps its one stretch beyond
   * its ends, where only origins lie and never a centre.
   */
  int stretchAt(int block, long x) {
    return row.stretch[block] == SingleRow.BENT ? row.pulls.stretchAt(x) : row.stretch[block];
  }

  /** No origin or centre in the block lies further left. */
  long leftmost(int block) {
    return row.from[block] - row.clearance / 2 - blur;
  }

  long rightmost(int block) {
    return row.from[block] + row.capacity[block] + blur;
  }

  /** The x from which lane 0 counts its costs; no later object has its centre left of it. */
  long origin(long size, int block) {
    return row.from[block] - row.roomBefore[block] + size - row.clearance / 2;
  }
}
