package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CostedArrangement;

/**
 * A random walk over blocks, orders and centres at the temperatures that it is given. It remembers
 * the best valid layout on its way. An instance serves one thread.
 */
public class MetropolisChain {
  static final int MOVES_PER_BATCH = 64;
  static final int MOVES_PER_OBJECT_AND_UPDATE = 32;

  final ArrangementState state;
  final QuadraticPenalties penalties;

  private final SplitMix random;
  private final CompoundMove move;
  private final RowMoveGenerator generator;
  private Subproblem subproblem;
  private Optional<CostedArrangement> best = Optional.empty();
  private long bestCost = Long.MAX_VALUE;
  private long movesSinceAdapting;

  protected MetropolisChain(
      ArrangementState state,
      CompoundMove move,
      RowEditor edits,
      QuadraticPenalties penalties,
      SplitMix random) {
    this.state = state;
    this.move = move;
    this.penalties = penalties;
    this.random = random;
    generator = new RowMoveGenerator(state, edits, penalties, random);
  }

  static MetropolisChain of(AdjacencyLists adjacency, SplitMix random) {
    ArrangementState state = new ArrangementState(adjacency);
    CompoundMove move = new CompoundMove(state);
    return new MetropolisChain(
        state, move, new RowEdits(state, move, random), new QuadraticPenalties(state), random);
  }

  /** Goes on from here, where blocks may be too full. */
  protected void load(Arrangement arrangement) {
    state.load(arrangement);
    move.restart();
  }

  /**
   * Starts afresh, and returns the scale of temperatures and penalties: what a typical one of so
   * many random moves changes.
   */
  double start(Arrangement arrangement, Subproblem part, boolean overflow, int samples) {
    subproblem = part;
    movesSinceAdapting = 0;
    load(arrangement);
    forgetBest();
    generator.focus(subproblem);
    penalties.forbidOverflow();
    long[] rises = new long[samples];
    int count = 0;
    for (int each = 0; each < samples; each++) {
      generator.draw(Double.POSITIVE_INFINITY);
      rises[count] = Math.abs(move.change(Double.NEGATIVE_INFINITY));
      count += rises[count] > 0 ? 1 : 0;
      move.discard();
    }
    Arrays.sort(rises, 0, count);
    double rise = count == 0 ? 1 : rises[(int) (count * move.typicalQuantile())];
    penalties.restart(rise / state.padded.meanSize(), overflow || state.overfullBlocks > 0);
    return rise;
  }

  /** Tries {@link #MOVES_PER_BATCH} moves. */
  void batch(double temperature) {
    for (int each = 0; each < MOVES_PER_BATCH; each++) {
      double limit = temperature * random.exponential();
      double penalty = draw(limit + temperature);
      if (!move.isEmpty()) {
        decide(penalty, limit - penalty);
      }
    }
  }

  /** Takes a member of a population through about so many moves at one temperature. */
  PopulationAnnealing.Walk<Arrangement> walk(
      Arrangement start, double temperature, long moves, DoubleConsumer costs, WorkBudget budget) {
    load(start);
    long batches = 1 + moves / MOVES_PER_BATCH;
    for (long batch = 0; batch == 0 || batch < batches && !budget.mustStop(); batch++) {
      batch(temperature);
      costs.accept(state.cost + penalties.total());
      movesSinceAdapting += MOVES_PER_BATCH;
      if (movesSinceAdapting >= (long) MOVES_PER_OBJECT_AND_UPDATE * state.padded.objects) {
        movesSinceAdapting = 0;
        penalties.adapt(false);
      }
    }
    return new PopulationAnnealing.Walk<>(state.toArrangement(), batches * MOVES_PER_BATCH);
  }

  /** A batch for just the objects that make the state infeasible, whose penalties then rise. */
  void reduceOverflow(double temperature) {
    generator.focus(Subproblem.infeasible(state, penalties));
    batch(temperature);
    generator.focus(subproblem);
    penalties.adapt(true);
  }

  /** Since the start or {@link #forgetBest}, with the present layout. */
  Optional<CostedArrangement> best() {
    keepIfBest();
    return best;
  }

  void forgetBest() {
    best = Optional.empty();
    bestCost = Long.MAX_VALUE;
  }

  /** Fills the move, or leaves it empty, and returns the change in the penalties. */
  protected double draw(double hopeless) {
    return generator.draw(hopeless);
  }

  /** What {@link #draw} left out of the penalties, as few moves get far enough to need it. */
  protected double surcharge() {
    return 0;
  }

  /** Fills the move with one that takes the object to about this place, if there is one. */
  protected final void drawTowards(int object, int block, long x) {
    generator.drawTowards(object, block, x);
  }

  private void decide(double penalty, double limit) {
    long change = move.change(limit);
    double surcharge = change > limit ? 0 : surcharge();
    if (change > limit - surcharge) {
      move.discard();
      return;
    }
    if (change > 0 || penalty + surcharge > 0) {
      keepIfBest();
    }
    move.apply(change);
  }

  private void keepIfBest() {
    if (state.cost < bestCost && penalties.isFeasible()) {
      bestCost = state.cost;
      best = Optional.of(new CostedArrangement(state.toArrangement(), bestCost));
    }
  }
}
