package org.weberlayout.solver.multirow.doublerow;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.weberlayout.solver.search.TaskPool;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * The exact sweep over all sets of objects, in time and memory of the order of 2^n. A front is
 * dropped once its bound reaches the best cost.
 */
final class DoubleRowProof {
  private static final int FRONTS_PER_TURN = 64;

  /** A front takes about as long as this many entries of the table. */
  private static final int SETS_PER_FRONT = 256;

  private static final int UNFINISHED_FRONT_BYTES = 320;

  private final ShopIncumbent incumbent;
  private final Renumbering lineup;
  private final long sets;
  private final long mostBytes;
  private final AtomicLong bytes = new AtomicLong();

  DoubleRowProof(PaddedShop padded, ShopIncumbent incumbent, long mostBytes) {
    this.incumbent = incumbent;
    this.mostBytes = mostBytes;
    lineup = new Renumbering(padded);
    lineup.arrange(padded.longestFirst());
    sets = 1L << lineup.count;
  }

  /**
   * Raises the bound, and returns the best sequence if it beats this cost. Gives up when time,
   * iterations or memory run out.
   */
  Optional<CentreSequence> run(long costToBeat) {
    try {
      return sweep(costToBeat);
    } catch (OutOfMemoryError heapTakenByOthers) {
      return Optional.empty();
    }
  }

  private Optional<CentreSequence> sweep(long costToBeat) {
    if (bytes.addAndGet(sets * Long.BYTES) > mostBytes || !spend(sets / SETS_PER_FRONT)) {
      return Optional.empty();
    }
    BoundingEstimate guide = new BoundingEstimate(lineup);
    if (!guide.fill(0, lineup.count - 1, incumbent)) {
      return Optional.empty();
    }
    long toBeat = Math.min(costToBeat, CompletionEstimate.CLOSED / 8);
    long ceiling = 2 * toBeat - 1;
    LayerExpansion sweep = new LayerExpansion(lineup, guide);
    List<SweepState> layer = LayerExpansion.start();
    for (int size = 1; size <= lineup.count; size++) {
      Optional<List<SweepState>> next = sweep.below(layer, ceiling, this::hasRoomFor);
      if (next.isEmpty() || !spend(next.get().size()) || !complete(next.get(), ceiling)) {
        return Optional.empty();
      }
      layer = next.get();
      layer.removeIf(front -> front.count == 0);
      long least = 2 * toBeat;
      for (SweepState front : layer) {
        least = Math.min(least, front.behind + front.rest);
      }
      incumbent.raiseBound((least + 1) / 2);
      if (layer.isEmpty() || !teach(guide, layer, size)) {
        return Optional.empty();
      }
    }
    return Optional.of(new SweepRecurrence(lineup).trace(layer.get(0)));
  }

  /** The table is filled anew only where that is quicker than the layers that it will thin out. */
  private boolean teach(BoundingEstimate guide, List<SweepState> layer, int size) {
    if (2 * size >= lineup.count) {
      return true;
    }
    guide.learn(layer, size);
    if (layer.size() < sets / SETS_PER_FRONT) {
      return true;
    }
    return spend(sets / SETS_PER_FRONT) && guide.fill(size + 1, lineup.count - size - 1, incumbent);
  }

  private boolean complete(List<SweepState> layer, long ceiling) {
    TaskPool pool = incumbent.budget.pool(1 + layer.size() / FRONTS_PER_TURN / 4);
    List<SweepRecurrence> recurrences =
        Stream.generate(() -> new SweepRecurrence(lineup)).limit(pool.threads).toList();
    return pool.forEach(
        (layer.size() + FRONTS_PER_TURN - 1) / FRONTS_PER_TURN,
        (thread, turn) -> {
          long used = 0;
          int first = turn * FRONTS_PER_TURN;
          for (SweepState front :
              layer.subList(first, Math.min(layer.size(), first + FRONTS_PER_TURN))) {
            used += recurrences.get(thread).complete(front, ceiling);
          }
          bytes.addAndGet(used);
          return hasRoomFor(0);
        });
  }

  private boolean spend(long iterations) {
    if (iterations > incumbent.budget.countedStepsLeft()) {
      return false;
    }
    incumbent.spend(iterations);
    return true;
  }

  private boolean hasRoomFor(int newFronts) {
    return bytes.get() + (long) newFronts * UNFINISHED_FRONT_BYTES <= mostBytes
        && !incumbent.budget.mustStop();
  }
}
