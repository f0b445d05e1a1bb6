package org.weberlayout.solver.lines.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.shop.Arrangement;

/** Simulated annealing over blocks, orders and centres. An instance serves one thread. */
public final class Annealer {
  /** The course of one run. */
  public interface Schedule {
    /** How far the run has come after these moves: from 0, and 1 or more at its end. */
    double progress(long moves);
  }

  private static final int MOVES_BETWEEN_POLLS = 32;
  private static final int SAMPLES = 256;
  private static final double CLOSING = 0.93;
  private static final double HOT = 0.3;
  private static final double COLD = 0.003;
  private static final int EPOCH = 8;

  private final Floor floor;
  private final SplittableRandom random;
  private final Draft draft;
  private final Move move;
  private final Prices prices;
  private final Proposals proposals;
  private Optional<Layout> best = Optional.empty();
  private long bestCost;
  private long moves;

  public Annealer(Floor floor, SplittableRandom random) {
    this.floor = floor;
    this.random = random;
    draft = new Draft(floor);
    move = new Move(draft);
    prices = new Prices(draft);
    proposals = new Proposals(draft, move, prices, random);
  }

  /**
   * Cools from the start, whose blocks may be too full, and returns the best valid layout it met.
   *
   * @param heat from 0, a descent, to 1, which forgets the start
   * @param overflow whether blocks may be too full on the way
   * @param interim is shown the best layout now and then
   */
  public Optional<Layout> run(
      Arrangement start,
      double heat,
      boolean overflow,
      Schedule schedule,
      Consumer<Layout> interim) {
    draft.load(start);
    move.restart();
    best = Optional.empty();
    bestCost = Long.MAX_VALUE;
    keepIfBest();
    prices.restart(0, false);
    double rise = typicalRise();
    prices.restart(rise / floor.meanSize(), overflow || draft.overfullBlocks > 0);
    long epoch = (long) EPOCH * floor.objects + floor.blocks;
    long nextEpoch = epoch;
    moves = 0;
    for (double progress = schedule.progress(0); progress < 1; ) {
      double temperature = rise * COLD * StrictMath.pow(HOT / COLD, heat * (1 - progress));
      for (int each = 0; each < MOVES_BETWEEN_POLLS; each++) {
        tryMove(temperature);
      }
      moves += MOVES_BETWEEN_POLLS;
      if (moves >= nextEpoch) {
        nextEpoch = moves + Math.min(epoch, (long) (moves / Math.max(progress, 1e-9) / 400));
        prices.adapt(progress > CLOSING);
        keepIfBest();
        best.ifPresent(interim);
      }
      progress = schedule.progress(moves);
    }
    keepIfBest();
    return best;
  }

  /** The number of moves that the last run tried. */
  public long moves() {
    return moves;
  }

  /** Where the last run ended; blocks may be too full. */
  public Arrangement last() {
    return draft.toArrangement();
  }

  private void tryMove(double temperature) {
    double price = proposals.draw();
    if (move.isEmpty()) {
      return;
    }
    double limit = temperature * random.nextExponential() - price;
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
