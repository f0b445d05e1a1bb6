package org.weberlayout.core.feasibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Exact bin packing with bins of different sizes, not all open to every item.
 *
 * <p>Depth first: the longest item goes into the tightest bin first. Of bins that are alike only
 * one is tried, and a branch ends once the room that no item fits exceeds the spare room. The time
 * is exponential at worst, so each search has a budget. An instance serves one search.
 */
public final class Packing {
  /** Which bins an item may use. */
  public interface Access {
    boolean allows(int item, int bin);
  }

  /**
   * What a search found. With neither bins nor a proof, it was undecided.
   *
   * @param bins the bin of each item
   */
  public record Outcome(Optional<int[]> bins, boolean isImpossible) {}

  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  private final long[] sizes;
  private final long[] room;
  private final int[] longestFirst;
  private final BitSet[] admits;

  /** Bins of one kind admit the same items. */
  private final int[] kind;

  public Packing(long[] sizes, long[] capacities, Access access) {
    this.sizes = sizes.clone();
    room = capacities.clone();
    longestFirst =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingLong(item -> -sizes[item]))
            .mapToInt(Integer::intValue)
            .toArray();
    admits = new BitSet[room.length];
    kind = new int[room.length];
    Map<BitSet, Integer> kinds = new HashMap<>();
    for (int bin = 0; bin < room.length; bin++) {
      admits[bin] = new BitSet(sizes.length);
      for (int item = 0; item < sizes.length; item++) {
        admits[bin].set(item, access.allows(item, bin));
      }
      kind[bin] = kinds.computeIfAbsent(admits[bin], unused -> kinds.size());
    }
  }

  /** Searches until it knows, has looked at a bin {@code steps} times, or is told to stop. */
  public Outcome search(long steps, BooleanSupplier stop) {
    int[] bins = new int[sizes.length];
    Arrays.fill(bins, -1);
    long toPlace = Arrays.stream(sizes).sum();
    long nextPoll = STEPS_BETWEEN_POLLS;
    int depth = 0;
    for (long spent = 0; depth >= 0 && depth < sizes.length; spent += room.length + 1) {
      if (spent > steps || spent > nextPoll && stop.getAsBoolean()) {
        return new Outcome(Optional.empty(), false);
      }
      nextPoll += spent > nextPoll ? STEPS_BETWEEN_POLLS : 0;
      int item = longestFirst[depth];
      int tried = bins[item];
      if (tried >= 0) {
        room[tried] += sizes[item];
        toPlace += sizes[item];
      }
      bins[item] = tried < 0 && usableRoom() < toPlace ? -1 : nextBin(item, tried);
      if (bins[item] < 0) {
        depth--;
      } else {
        room[bins[item]] -= sizes[item];
        toPlace -= sizes[item];
        depth++;
      }
    }
    return new Outcome(depth < 0 ? Optional.empty() : Optional.of(bins), depth < 0);
  }

  private long usableRoom() {
    long shortest = sizes[longestFirst[sizes.length - 1]];
    long usable = 0;
    for (long left : room) {
      usable += left >= shortest ? left : 0;
    }
    return usable;
  }

  /** The bin after {@code tried} by room and then by kind, or -1. */
  private int nextBin(int item, int tried) {
    int best = -1;
    for (int bin = 0; bin < room.length; bin++) {
      if (room[bin] >= sizes[item]
          && admits[bin].get(item)
          && (tried < 0 || precedes(tried, bin))
          && (best < 0 || precedes(bin, best))) {
        best = bin;
      }
    }
    return best;
  }

  private boolean precedes(int bin, int other) {
    return room[bin] != room[other] ? room[bin] < room[other] : kind[bin] < kind[other];
  }
}
