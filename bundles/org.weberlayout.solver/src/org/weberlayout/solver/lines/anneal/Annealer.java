package org.weberlayout.solver.lines.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.shop.Arrangement;

/** Simulated annealing over blocks, orders and centres. An instance serves one thread. */
final class Annealer {
  /** The course of one run. */
  interface Schedule {
    /** How far the run has come after these moves: from 0, and 1 or more at its end. */
    double progress(long moves);
  }

  /**
   * What a run is to do.
   *
   * @param heat 1 forgets the start, 0 keeps its outline, and -1 is nearly a descent
   * @param overflow whether blocks may be too full on the way
   */
  record Plan(Patch patch, double heat, boolean overflow, Schedule schedule) {}

  private static final int MOVES_BETWEEN_POLLS = 32;
  private static final int SAMPLES = 128;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 2.5;

  private static final double COLD = 0.06;
  private static final double FROZEN = 0.001;

  /** Only layouts from here on are worth freezing: the start would hide those not yet as good. */
  private static final double SETTLED = 0.6;

  /** From here on, the prices of overflow only rise. */
  private static final double CLOSING = 0.86;

  /** From here on, the run returns to its best layout and freezes it. */
  private static final double FREEZING = 0.92;

  private static final int MOVES_PER_OBJECT_AND_PRICE = 32;
  private static final int LEAST_PRICE_CHANGES = 400;

  private final Floor floor;
  private final SplittableRandom random;
  private final Draft draft;
  private final Move move;
  private final Prices prices;
  private final Proposals proposals;
  private Optional<Layout> best = Optional.empty();
  private long bestCost;
  private long moves;

  Annealer(Floor floor, SplittableRandom random) {
    this.floor = floor;
    this.random = random;
    draft = new Draft(floor);
    move = new Move(draft);
    prices = new Prices(draft);
    proposals = new Proposals(draft, move, prices, random);
  }

  /**
   * Cools from the start, whose blocks may be too full, and returns a valid layout if it met one.
   *
   * @param interim is shown the best layout now and then
   */
  Optional<Layout> run(Arrangement start, Plan plan, Consumer<Layout> interim) {
    load(start);
    long startCost = bestCost;
    Schedule schedule = plan.schedule();
    proposals.focus(plan.patch());
    double rise = typicalRise();
    prices.restart(rise / floor.meanSize(), plan.overflow() || draft.overfullBlocks > 0);
    moves = 0;
    double hottest = rise * COLD * StrictMath.pow(HOT / COLD, plan.heat());
    double coldest = Math.min(hottest, rise * COLD);
    cool(hottest, coldest, SETTLED, plan, interim);
    Optional<Layout> early = best;
    forgetBest();
    cool(hottest, coldest, FREEZING, plan, interim);
    best.or(() -> early).ifPresent(layout -> load(layout.arrangement()));
    for (double progress = schedule.progress(moves); progress < 1; ) {
      double left = (1 - progress) / (1 - FREEZING);
      tryMoves(coldest * StrictMath.pow(FROZEN / COLD, 1 - left));
      progress = schedule.progress(moves);
    }
    keepIfBest();
    return early.isPresent() && early.get().cost() < Math.min(startCost, bestCost) ? early : best;
  }

  /** The number of moves that the last run tried. */
  long moves() {
    return moves;
  }

  /** Where the last run ended; blocks may be too full. */
  int[] lastBlocks() {
    return draft.block.clone();
  }

  private void load(Arrangement arrangement) {
    draft.load(arrangement);
    move.restart();
    prices.forbidOverflow();
    forgetBest();
    keepIfBest();
  }

  private void forgetBest() {
    best = Optional.empty();
    bestCost = Long.MAX_VALUE;
  }

  private void cool(double from, double to, double until, Plan plan, Consumer<Layout> interim) {
    Schedule schedule = plan.schedule();
    long epoch = (long) MOVES_PER_OBJECT_AND_PRICE * plan.patch().objects().length + floor.blocks;
    long nextEpoch = 0;
    for (double progress = schedule.progress(moves); progress < until; ) {
      tryMoves(from * StrictMath.pow(to / from, progress / FREEZING));
      progress = schedule.progress(moves);
      if (moves >= nextEpoch) {
        nextEpoch = moves + Math.min(epoch, (long) (moves / progress / LEAST_PRICE_CHANGES));
        prices.adapt(progress > CLOSING);
        keepIfBest();
        best.ifPresent(interim);
      }
    }
    keepIfBest();
  }

  private void tryMoves(double temperature) {
    for (int each = 0; each < MOVES_BETWEEN_POLLS; each++) {
      double price = proposals.draw();
      if (!move.isEmpty()) {
        decide(price, temperature * random.nextExponential() - price);
      }
    }
    moves += MOVES_BETWEEN_POLLS;
  }

  private void decide(double price, double limit) {
    long change = move.change(limit);
    if (change > limit) {
      move.discard();
      return;
    }
    if (change > 0 || price > 0) {
      keepIfBest();
    }
    move.apply(change);
  }

  private void keepIfBest() {
    if (draft.cost < bestCost && draft.overfullBlocks == 0) {
      bestCost = draft.cost;
      best = Optional.of(new Layout(draft.toArrangement(), bestCost));
    }
  }

  /** The scale of temperatures and prices: the lower quartile of what random moves change. */
  private double typicalRise() {
    long[] rises = new long[SAMPLES];
    int count = 0;
    for (int each = 0; each < SAMPLES; each++) {
      proposals.draw();
      rises[count] = Math.abs(move.change(Double.NEGATIVE_INFINITY));
      count += rises[count] > 0 ? 1 : 0;
      move.discard();
    }
    Arrays.sort(rises, 0, count);
    return count == 0 ? 1 : rises[count / 4];
  }
}
