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
final class MetropolisChain {
  static final int MOVES_PER_STRIDE = 64;
  static final int MOVES_PER_OBJECT_AND_PRICE = 32;

  final ArrangementState state;
  final QuadraticPenalties prices;

  private final SplitMix random;
  private final CompoundMove move;
  private final RowMoveGenerator proposals;
  private Subproblem patch;
  private Optional<CostedArrangement> best = Optional.empty();
  private long bestCost = Long.MAX_VALUE;
  private long movesSinceAdapting;

  MetropolisChain(AdjacencyLists adjacency, SplitMix random) {
    this.random = random;
    state = new ArrangementState(adjacency);
    move = new CompoundMove(state);
    prices = new QuadraticPenalties(state);
    proposals = new RowMoveGenerator(state, move, prices, random);
  }

  /** Goes on from here, where blocks may be too full. */
  void load(Arrangement arrangement) {
    state.load(arrangement);
    move.restart();
  }

  /**
   * Starts afresh, and returns the scale of temperatures and prices: the lower quartile of what so
   * many random moves change.
   */
  double start(Arrangement arrangement, Subproblem part, boolean overflow, int samples) {
    patch = part;
    movesSinceAdapting = 0;
    load(arrangement);
    forgetBest();
    proposals.focus(patch);
    prices.forbidOverflow();
    long[] rises = new long[samples];
    int count = 0;
    for (int each = 0; each < samples; each++) {
      proposals.draw(Double.POSITIVE_INFINITY);
      rises[count] = Math.abs(move.change(Double.NEGATIVE_INFINITY));
      count += rises[count] > 0 ? 1 : 0;
      move.discard();
    }
    Arrays.sort(rises, 0, count);
    double rise = count == 0 ? 1 : rises[count / 4];
    prices.restart(rise / state.padded.meanSize(), overflow || state.overfullBlocks > 0);
    return rise;
  }

  /** Tries {@link #MOVES_PER_STRIDE} moves. */
  void stride(double temperature) {
    for (int each = 0; each < MOVES_PER_STRIDE; each++) {
      double limit = temperature * random.exponential();
      double price = proposals.draw(limit + temperature);
      if (!move.isEmpty()) {
        decide(price, limit - price);
      }
    }
  }

  /** Takes a member of a population through about so many moves at one temperature. */
  PopulationAnnealing.Walk<Arrangement> walk(
      Arrangement start, double temperature, long moves, DoubleConsumer costs, WorkBudget budget) {
    load(start);
    long strides = 1 + moves / MOVES_PER_STRIDE;
    for (long stride = 0; stride == 0 || stride < strides && !budget.mustStop(); stride++) {
      stride(temperature);
      costs.accept(state.cost + prices.total());
      movesSinceAdapting += MOVES_PER_STRIDE;
      if (movesSinceAdapting >= (long) MOVES_PER_OBJECT_AND_PRICE * state.padded.objects) {
        movesSinceAdapting = 0;
        prices.adapt(false);
      }
    }
    return new PopulationAnnealing.Walk<>(state.toArrangement(), strides * MOVES_PER_STRIDE);
  }

  /** A stride for just the objects of the blocks that are too full, whose prices then rise. */
  void squeeze(double temperature) {
    proposals.focus(Subproblem.overfull(state));
    stride(temperature);
    proposals.focus(patch);
    prices.adapt(true);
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
    if (state.cost < bestCost && state.overfullBlocks == 0) {
      bestCost = state.cost;
      best = Optional.of(new CostedArrangement(state.toArrangement(), bestCost));
    }
  }
}
