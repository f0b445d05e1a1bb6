package org.weberlayout.solver.lines.corridor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Ledger;

/**
 * The exact sweep over all sets of objects, in time and memory of the order of 2^n. A front is
 * dropped once its bound reaches the best cost.
 */
final class CorridorProof {
  private static final int FRONTS_PER_TURN = 64;

  /** A front takes about as long as this many entries of the table. */
  private static final int SETS_PER_FRONT = 256;

  private static final int UNFINISHED_FRONT_BYTES = 320;

  private final Ledger ledger;
  private final Lineup lineup;
  private final long sets;
  private final long mostBytes;
  private final AtomicLong bytes = new AtomicLong();

  CorridorProof(Floor floor, Ledger ledger, long mostBytes) {
    this.ledger = ledger;
    this.mostBytes = mostBytes;
    lineup = new Lineup(floor);
    lineup.arrange(floor.longestFirst());
    sets = 1L << lineup.count;
  }

  /**
   * Raises the bound, and returns the best sequence if it beats this cost. Gives up when time,
   * iterations or memory run out.
   */
  Optional<Sequence> run(long costToBeat) {
    try {
      return sweep(costToBeat);
    } catch (OutOfMemoryError heapTakenByOthers) {
      return Optional.empty();
    }
  }

  private Optional<Sequence> sweep(long costToBeat) {
    if (bytes.addAndGet(sets * Long.BYTES) > mostBytes || !spend(sets / SETS_PER_FRONT)) {
      return Optional.empty();
    }
    BoundGuide guide = new BoundGuide(lineup);
    if (!guide.fill(0, lineup.count - 1, ledger)) {
      return Optional.empty();
    }
    long toBeat = Math.min(costToBeat, Guide.CLOSED / 8);
    long ceiling = 2 * toBeat - 1;
    Sweep sweep = new Sweep(lineup, guide);
    List<Front> layer = Sweep.start();
    for (int size = 1; size <= lineup.count; size++) {
      Optional<List<Front>> next = sweep.below(layer, ceiling, this::hasRoomFor);
      if (next.isEmpty() || !spend(next.get().size()) || !complete(next.get(), ceiling)) {
        return Optional.empty();
      }
      layer = next.get();
      layer.removeIf(front -> front.count == 0);
      long least = 2 * toBeat;
      for (Front front : layer) {
        least = Math.min(least, front.behind + front.rest);
      }
      ledger.raiseBound((least + 1) / 2);
      if (layer.isEmpty() || !teach(guide, layer, size)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Stepper(lineup).trace(layer.get(0)));
  }

  /** The table is filled anew only where that is quicker than the layers that it will thin out. */
  private boolean teach(BoundGuide guide, List<Front> layer, int size) {
    if (2 * size >= lineup.count) {
      return true;
    }
    guide.learn(layer, size);
    if (layer.size() < sets / SETS_PER_FRONT) {
      return true;
    }
    return spend(sets / SETS_PER_FRONT) && guide.fill(size + 1, lineup.count - size - 1, ledger);
  }

  private boolean complete(List<Front> layer, long ceiling) {
    AtomicInteger taken = new AtomicInteger();
    ledger.inParallel(
        Math.min(ledger.threads(), 1 + layer.size() / FRONTS_PER_TURN / 4),
        thread -> {
          try {
            completeInTurns(layer, taken, ceiling);
          } catch (OutOfMemoryError heapTakenByOthers) {
            bytes.set(mostBytes + 1);
          }
        });
    return hasRoomFor(0);
  }

  private void completeInTurns(List<Front> layer, AtomicInteger taken, long ceiling) {
    Stepper stepper = new Stepper(lineup);
    int first = taken.getAndAdd(FRONTS_PER_TURN);
    for (; first < layer.size() && hasRoomFor(0); first = taken.getAndAdd(FRONTS_PER_TURN)) {
      long used = 0;
      for (Front front : layer.subList(first, Math.min(layer.size(), first + FRONTS_PER_TURN))) {
        used += stepper.complete(front, ceiling);
      }
      bytes.addAndGet(used);
    }
  }

  private boolean spend(long iterations) {
    if (iterations > ledger.iterationsLeft()) {
      return false;
    }
    ledger.spend(iterations);
    return true;
  }

  private boolean hasRoomFor(int newFronts) {
    return bytes.get() + (long) newFronts * UNFINISHED_FRONT_BYTES <= mostBytes
        && !ledger.mustStop();
  }
}
