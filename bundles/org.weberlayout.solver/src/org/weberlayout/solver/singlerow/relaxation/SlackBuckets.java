package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * Discretises the slack used so far into buckets of one width. A set of some size reaches each
 * block in a range of buckets, and each pair of a block and a bucket has one table entry.
 */
final class SlackBuckets {
  final long width;
  final int count;

  /** How far the slack used can lie past the start of its bucket. */
  final long inside;

  /** How far a set can end to the right of where its subset class and bucket say. */
  final long uncertainty;

  /** For each subset class of set. */
  final int slots;

  /** The most blocks that a set reaches. */
  final int mostBlocks;

  /** How many buckets neighbouring blocks can share. */
  final int overlap;

  private final SingleRow row;

  /**
   * The width is a multiple of the row's grain; the spread is that of the {@link SubsetClasses}.
   */
  SlackBuckets(SingleRow row, long grain, long width, long spread) {
    this.row = row;
    this.width = width;
    count = (int) (row.spare / width) + 1;
    inside = Math.min(width - grain, row.spare);
    uncertainty = inside + spread;
    overlap = (int) (uncertainty / width) + 1;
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
    long reach = size + (count - 1) * width + uncertainty;
    int block = firstBlock;
    while (block + 1 < row.blocks && row.roomBefore[block + 1] <= reach) {
      block++;
    }
    return block;
  }

  int firstBucket(long largestSize, int block) {
    long needed = row.roomBefore[block] - largestSize - inside;
    return needed <= 0 ? 0 : (int) ((needed - 1) / width) + 1;
  }

  /** Negative if the set has passed the block. */
  int lastBucket(long size, int block) {
    long free = row.roomBefore[block + 1] - size;
    return (int) Math.min(count, (Math.max(-1, free) + width) / width) - 1;
  }

  /**
   * The interval whose crossing counts at x. A block under no anchor keeps its one interval beyond
   * its ends, where only origins lie and never a centre.
   */
  int intervalAt(int block, long x) {
    return row.interval[block] == SingleRow.UNDER_ANCHOR
        ? row.anchorCosts.intervalAt(x)
        : row.interval[block];
  }

  /** No origin or centre in the block lies further left. */
  long leftmost(int block) {
    return row.from[block] - row.clearance / 2 - uncertainty;
  }

  long rightmost(int block) {
    return row.from[block] + row.capacity[block] + uncertainty;
  }

  /** The x from which bucket 0 counts its costs; no later object has its centre left of it. */
  long origin(long size, int block) {
    return row.from[block] - row.roomBefore[block] + size - row.clearance / 2;
  }
}
