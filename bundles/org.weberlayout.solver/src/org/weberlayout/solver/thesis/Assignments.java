package org.weberlayout.solver.thesis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Algorithm A1 of §3.3: lists every way to share the objects out among the blocks.
 *
 * <p>The longest object comes first, and each tries the blocks from the longest down. One addition
 * changes nothing in the list: a branch ends once more room is lost in remnants too short for any
 * object than there is to spare. There are up to rⁿ assignments.
 */
final class Assignments {
  /** So much searching counts as an iteration even if it finds nothing, so that a limit holds. */
  private static final int LOOKS_IN_ITERATION = 100_000;

  /** The block of each object, after {@link #next} has returned true. */
  final int[] block;

  private final PaddedShop padded;
  private final int[] objectOrder;
  private final int[] blockOrder;

  /** By depth, the place in the order of blocks that is being tried, or -1. */
  private final int[] tried;

  private final long[] room;
  private final long shortest;
  private long spare;
  private int depth;
  private boolean started;

  Assignments(PaddedShop padded) {
    this.padded = padded;
    block = new int[padded.objects];
    room = IntStream.range(0, padded.blocks).mapToLong(padded::capacity).toArray();
    objectOrder = padded.longestFirst();
    blockOrder = Indices.descending(room);
    tried = new int[padded.objects];
    Arrays.fill(tried, -1);
    shortest = Arrays.stream(padded.size).min().orElse(0);
    spare = Arrays.stream(room).map(this::usable).sum() - Arrays.stream(padded.size).sum();
  }

  /** Moves to the next assignment; false if there is none, or the quota is over. */
  boolean next(IterationQuota quota) {
    depth -= started ? 1 : 0;
    started = true;
    long looks = 0;
    while (depth >= 0 && depth < padded.objects) {
      looks += padded.blocks + 1;
      if (looks > LOOKS_IN_ITERATION) {
        looks = 0;
        if (!quota.take()) {
          return false;
        }
      }
      depth += moveOn(objectOrder[depth]) ? 1 : -1;
    }
    return depth >= 0 && quota.take();
  }

  /** Whether every assignment has been listed. */
  boolean isExhausted() {
    return depth < 0;
  }

  /** Moves the object to the next block that takes it, or out of all. */
  private boolean moveOn(int object) {
    if (tried[depth] >= 0) {
      occupy(block[object], -padded.size[object]);
    }
    for (int place = tried[depth] + 1; place < padded.blocks && spare >= 0; place++) {
      int candidate = blockOrder[place];
      if (padded.shop.fits[object][candidate] && room[candidate] >= padded.size[object]) {
        tried[depth] = place;
        block[object] = candidate;
        occupy(candidate, padded.size[object]);
        return true;
      }
    }
    tried[depth] = -1;
    return false;
  }

  private void occupy(int taken, long size) {
    spare += size - usable(room[taken]) + usable(room[taken] - size);
    room[taken] -= size;
  }

  private long usable(long length) {
    return length >= shortest ? length : 0;
  }
}
