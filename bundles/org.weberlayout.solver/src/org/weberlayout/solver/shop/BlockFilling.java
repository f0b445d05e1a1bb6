package org.weberlayout.solver.shop;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.search.Indices;

/**
 * Exact bin packing that fills one block after another, the smallest first, and wastes no more room
 * in all than is spare. Where next to nothing is spare and lengths are fine, few sets fill a small
 * block, so this ends where the search by objects does not. An instance serves one search.
 */
final class BlockFilling {
  /** The search recurses once for each object and each block. */
  static final int MOST_OBJECTS_AND_BLOCKS = 400;

  private static final int STEPS_BETWEEN_POLLS = 1 << 16;
  private static final int UNPLACED = -1;

  private final long[] sizes;
  private final long[] capacities;
  private final boolean[][] fits;
  private final int[] smallestFirst;
  private final int[] blockOf;

  /** By the rank of the block to fill, the objects still to place, from long to short. */
  private final int[][] open;

  /** The total size of those from each place on. */
  private final long[][] tail;

  private long stepsLeft;
  private long nextPoll;
  private BooleanSupplier stop;

  BlockFilling(long[] sizes, long[] capacities, boolean[][] fits) {
    this.sizes = sizes;
    this.capacities = capacities;
    this.fits = fits;
    smallestFirst = Indices.ascending(capacities);
    blockOf = new int[sizes.length];
    Arrays.fill(blockOf, UNPLACED);
    open = new int[capacities.length + 1][sizes.length];
    tail = new long[capacities.length + 1][sizes.length + 1];
  }

  /** Searches until it knows, has looked at an object so often, or is told to stop. */
  Packing.Outcome search(long steps, BooleanSupplier told) {
    stepsLeft = steps;
    nextPoll = steps;
    stop = told;
    long spare = Arrays.stream(capacities).sum() - Arrays.stream(sizes).sum();
    boolean packed = spare >= 0 && begin(0, Indices.descending(sizes), sizes.length, spare);
    return new Packing.Outcome(
        packed ? Optional.of(blockOf) : Optional.empty(), !packed && stepsLeft >= 0);
  }

  /** Goes on to a block with those of the listed objects that are not placed. */
  private boolean begin(int rank, int[] listed, int listedCount, long spare) {
    int count = 0;
    for (int place = 0; place < listedCount; place++) {
      open[rank][count] = listed[place];
      count += blockOf[listed[place]] == UNPLACED ? 1 : 0;
    }
    if (count == 0 || rank == capacities.length) {
      return count == 0;
    }
    tail[rank][count] = 0;
    for (int place = count - 1; place >= 0; place--) {
      tail[rank][place] = tail[rank][place + 1] + sizes[open[rank][place]];
    }
    stepsLeft -= listedCount;
    return fill(rank, 0, count, capacities[smallestFirst[rank]], spare);
  }

  /** Adds objects from this place on to the block, or closes it. */
  private boolean fill(int rank, int from, int count, long room, long spare) {
    int block = smallestFirst[rank];
    int tried = UNPLACED;
    for (int place = from; place < count && room - tail[rank][place] <= spare; place++) {
      if (--stepsLeft < nextPoll && isSpent()) {
        return false;
      }
      int object = open[rank][place];
      if (sizes[object] <= room && fits[object][block] && !isAlike(object, tried)) {
        tried = object;
        blockOf[object] = block;
        if (fill(rank, place + 1, count, room - sizes[object], spare)) {
          return true;
        }
        blockOf[object] = UNPLACED;
      }
    }
    return room <= spare && stepsLeft >= 0 && begin(rank + 1, open[rank], count, spare - room);
  }

  private boolean isAlike(int object, int other) {
    return other != UNPLACED
        && sizes[object] == sizes[other]
        && Arrays.equals(fits[object], fits[other]);
  }

  private boolean isSpent() {
    if (stepsLeft >= 0 && stop.getAsBoolean()) {
      stepsLeft = -1;
    }
    nextPoll = Math.max(0, stepsLeft - STEPS_BETWEEN_POLLS);
    return stepsLeft < 0;
  }
}
