package org.weberlayout.solver.multirow.doublerow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * One thread's search for a good sequence: it anneals the objects on a single row, from scratch or
 * from its best order warmed up, and lets a narrow sweep find the best two rows near the result.
 */
final class SequenceSearch {
  /** How far ahead in the order a sweep looks, and how many steps it keeps in each layer. */
  private static final int WINDOW = 12;

  private static final int STEPS = 64;

  /** The first trials are short, so that a good layout comes early. */
  private static final int MORE_PASSES_PER_TRIAL = 20;

  private static final int MOST_PASSES = 200;
  private static final int FAILURES_BEFORE_RESTART = 20;
  private static final int MOST_KICKS = 3;

  /** Noise, in multiples of what a swap of neighbours changes. */
  private static final double HOT = 60;

  private static final double WARM = 20;
  private static final double COLD = 0.4;

  private final PaddedShop padded;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final SingleRowSurrogate row;
  private final Renumbering renumbering;
  private final SweepRecurrence recurrence;
  private final LayerExpansion sweep;
  private Optional<CentreSequence> current = Optional.empty();

  /** Where the searches from scratch have ended, since these were last taken. */
  private final List<Long> endCosts = new ArrayList<>();

  private int failures;
  private int passes;
  private long work;

  SequenceSearch(PaddedShop padded, SplittableRandom random, BooleanSupplier stop) {
    this.padded = padded;
    this.random = random;
    this.stop = stop;
    row = new SingleRowSurrogate(padded, random);
    renumbering = new Renumbering(padded);
    recurrence = new SweepRecurrence(renumbering);
    sweep = new LayerExpansion(renumbering, new SingleRowEstimate(renumbering, WINDOW));
    row.load(padded.longestFirst());
  }

  /** The best sequence of as many trials as it takes to spend these iterations. */
  Optional<CentreSequence> explore(long iterations) {
    Optional<CentreSequence> best = Optional.empty();
    for (work = 0; work < iterations && !stop.getAsBoolean(); ) {
      Optional<CentreSequence> found = trial();
      if (isBetter(found, best)) {
        best = found;
      }
    }
    return best;
  }

  void takeEndCosts(LongConsumer taker) {
    endCosts.forEach(taker::accept);
    endCosts.clear();
  }

  long work() {
    return work;
  }

  private Optional<CentreSequence> trial() {
    shake();
    Optional<CentreSequence> found = sweepNear(row.order());
    while (found.isPresent()) {
      if (current.isPresent() && found.get().cost() == current.get().cost()) {
        break;
      }
      Optional<CentreSequence> again = sweepNear(reversed(found.get().order()));
      if (!isBetter(again, found)) {
        break;
      }
      found = again;
    }
    failures = isBetter(found, current) ? 0 : failures + 1;
    if (!isBetter(current, found)) {
      current = found;
    }
    return found;
  }

  /** Leaves a new order in the row: afresh, or the current one kicked or warmed up. */
  private void shake() {
    passes = Math.min(MOST_PASSES, passes + MORE_PASSES_PER_TRIAL);
    if (current.isEmpty() || failures > FAILURES_BEFORE_RESTART) {
      current.ifPresent(ended -> endCosts.add(ended.cost()));
      current = Optional.empty();
      cool(HOT, passes);
      return;
    }
    row.load(current.get().order());
    if (random.nextBoolean()) {
      for (int kicks = 1 + random.nextInt(MOST_KICKS); kicks > 0; kicks--) {
        row.kick();
      }
      cool(COLD, random.nextInt(MOST_KICKS + 1));
    } else {
      cool(WARM * random.nextDouble() + COLD, passes / 2);
    }
  }

  private void cool(double heat, int count) {
    for (int pass = 0; pass < count && !stop.getAsBoolean(); pass++) {
      row.reinsertAll(row.meanSwap() * heat * StrictMath.pow(COLD / heat, (pass + 1.0) / count));
      work += padded.objects;
    }
  }

  private Optional<CentreSequence> sweepNear(int[] order) {
    renumbering.arrange(order);
    List<SweepState> layer = LayerExpansion.start();
    for (int size = 0; size < order.length; size++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      layer = sweep.best(layer, STEPS);
      for (SweepState state : layer) {
        recurrence.complete(state, CompletionEstimate.CLOSED);
        work += state.count;
      }
    }
    return Optional.of(recurrence.trace(layer.get(0)));
  }

  private static boolean isBetter(Optional<CentreSequence> one, Optional<CentreSequence> other) {
    return one.isPresent() && (other.isEmpty() || one.get().cost() < other.get().cost());
  }

  private static int[] reversed(int[] order) {
    int[] reversed = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      reversed[order.length - 1 - place] = order[place];
    }
    return reversed;
  }
}
