package org.weberlayout.solver.multirow.doublerow;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.weberlayout.solver.search.TaskPool;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * The exact sweep over all sets of objects, in time and memory of the order of 2^n. A state is
 * dropped once its bound reaches the best cost.
 */
final class DoubleRowProof {
  private static final int STATES_PER_TURN = 64;

  /** A state takes about as long as this many entries of the table. */
  private static final int SETS_PER_STATE = 256;

  private static final int UNFINISHED_STATE_BYTES = 320;

  private final ShopIncumbent incumbent;
  private final Renumbering renumbering;
  private final long sets;
  private final long mostBytes;
  private final AtomicLong bytes = new AtomicLong();

  DoubleRowProof(PaddedShop padded, ShopIncumbent incumbent, long mostBytes) {
    this.incumbent = incumbent;
    this.mostBytes = mostBytes;
    renumbering = new Renumbering(padded);
    renumbering.arrange(padded.longestFirst());
    sets = 1L << renumbering.count;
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
    if (bytes.addAndGet(sets * Long.BYTES) > mostBytes || !spend(sets / SETS_PER_STATE)) {
      return Optional.empty();
    }
    BoundingEstimate completion = new BoundingEstimate(renumbering);
    if (!completion.fill(0, renumbering.count - 1, incumbent)) {
      return Optional.empty();
    }
    long toBeat = Math.min(costToBeat, CompletionEstimate.CLOSED / 8);
    long upperBound = 2 * toBeat - 1;
    LayerExpansion sweep = new LayerExpansion(renumbering, completion);
    List<SweepState> layer = LayerExpansion.start();
    for (int size = 1; size <= renumbering.count; size++) {
      Optional<List<SweepState>> next = sweep.below(layer, upperBound, this::hasRoomFor);
      if (next.isEmpty() || !spend(next.get().size()) || !complete(next.get(), upperBound)) {
        return Optional.empty();
      }
      layer = next.get();
      layer.removeIf(state -> state.count == 0);
      long least = 2 * toBeat;
      for (SweepState state : layer) {
        least = Math.min(least, state.behind + state.rest);
      }
      incumbent.raiseBound((least + 1) / 2);
      if (layer.isEmpty() || !strengthen(completion, layer, size)) {
        return Optional.empty();
      }
    }
    return Optional.of(new SweepRecurrence(renumbering).trace(layer.get(0)));
  }

  /** The table is filled anew only where that is quicker than the layers that it will thin out. */
  private boolean strengthen(BoundingEstimate completion, List<SweepState> layer, int size) {
    if (2 * size >= renumbering.count) {
      return true;
    }
    completion.learn(layer, size);
    if (layer.size() < sets / SETS_PER_STATE) {
      return true;
    }
    return spend(sets / SETS_PER_STATE)
        && completion.fill(size + 1, renumbering.count - size - 1, incumbent);
  }

  private boolean complete(List<SweepState> layer, long upperBound) {
    TaskPool pool = incumbent.budget.pool(1 + layer.size() / STATES_PER_TURN / 4);
    List<SweepRecurrence> recurrences =
        Stream.generate(() -> new SweepRecurrence(renumbering)).limit(pool.threads).toList();
    return pool.forEach(
        (layer.size() + STATES_PER_TURN - 1) / STATES_PER_TURN,
        (thread, turn) -> {
          long used = 0;
          int first = turn * STATES_PER_TURN;
          for (SweepState state :
              layer.subList(first, Math.min(layer.size(), first + STATES_PER_TURN))) {
            used += recurrences.get(thread).complete(state, upperBound);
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

  private boolean hasRoomFor(int newStates) {
    return bytes.get() + (long) newStates * UNFINISHED_STATE_BYTES <= mostBytes
        && !incumbent.budget.mustStop();
  }
}
