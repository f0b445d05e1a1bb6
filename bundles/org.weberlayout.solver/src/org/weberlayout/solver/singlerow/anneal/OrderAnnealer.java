package org.weberlayout.solver.singlerow.anneal;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.anneal.OverflowPenalties;
import org.weberlayout.solver.anneal.PopulationAnnealing.Walk;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.singlerow.model.CostedOrder;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** One cooling at a time, which can be paused. An instance serves one thread. */
final class OrderAnnealer {
  private static final double EXCHANGES = 0.8;
  private static final int LEAST_STAGES = 1000;
  private static final int LEAST_STAGES_OF_PART = 16;
  private static final int STEPS_PER_OBJECT = 200;
  private static final double PENALTY_RISE = 0.03;
  private static final double PENALTY_RANGE = 100;

  private final SingleRow row;
  private final OrderState state;
  private final OverflowPenalties penalties;
  private final Reinsertion reinsertion;
  private final SegmentExchange exchange;
  private final RowTemperatures temperatures;
  private final Order best;
  private final boolean canExchange;

  private long bestCost = Long.MAX_VALUE;
  private long startCost;
  private double progress = 1;
  private double end = 1;
  private double progressPerStep;
  private double toleratedOverflow;
  private long stageSteps;

  OrderAnnealer(SingleRow row, RowTemperatures temperatures, SplitMix random) {
    this.temperatures = temperatures;
    this.row = row;
    state = new OrderState(row);
    penalties = new OverflowPenalties(row.blocks);
    reinsertion = new Reinsertion(state, random);
    exchange = new SegmentExchange(state, penalties, random);
    best = state.order();
    canExchange = row.blocks > 1 && !row.isSplit();
  }

  /**
   * Starts a cooling of so many steps.
   *
   * @param heat 1 forgets the order, 0 polishes it
   * @param overflowing about how many blocks may overflow at a time while it is hot
   */
  void start(Order order, double heat, double overflowing, long steps) {
    toleratedOverflow = overflowing;
    state.load(order);
    double usual = (row.totalWeight() + 1) / 2.0;
    penalties.reset(usual, usual / PENALTY_RANGE / PENALTY_RANGE, usual * PENALTY_RANGE);
    bestCost = Long.MAX_VALUE;
    startCost = presentCost();
    plan(RowTemperatures.QUENCH * (1 - heat), 1, steps);
    stageSteps = Math.min((long) STEPS_PER_OBJECT * row.objects, steps / LEAST_STAGES + 1);
  }

  /** Takes an order through a population's stage, and keeps the penalties and the best so far. */
  Walk<Order> walk(Order order, int stage, long steps, DoubleConsumer costs, WorkBudget budget) {
    state.load(order);
    plan(RowTemperatures.atStage(stage), RowTemperatures.atStage(stage + 1), steps);
    stageSteps = Math.min((long) STEPS_PER_OBJECT * row.objects, steps / LEAST_STAGES_OF_PART + 1);
    long spent = 0;
    do {
      spent += stage();
      costs.accept(penalisedCost());
    } while (!isDone() && !budget.mustStop());
    return new Walk<>(current(), spent);
  }

  /** Cools faster if that is needed to end within so many steps. */
  void endWithin(long steps) {
    progressPerStep = Math.max(progressPerStep, (1 - progress) / Math.max(1, steps));
  }

  boolean isDone() {
    return progress >= end;
  }

  /** With the price of all overflow. */
  private double penalisedCost() {
    double cost = state.cost();
    for (int block = 0; block < row.blocks; block++) {
      cost += penalties.penalty(block, state.slack[block]);
    }
    return cost;
  }

  /** Makes some moves at one temperature, and returns the steps spent. */
  long stage() {
    double temperature = temperatures.temperature(progress);
    long steps = 0;
    if (canExchange) {
      while (steps < stageSteps * EXCHANGES) {
        steps += exchange.attempt(temperature);
        keepIfBest();
      }
      adaptPenalties(toleratedOverflow * (1 - progress) * (1 - progress));
    }
    long enough = canExchange ? steps + (long) (steps * (1 - EXCHANGES) / EXCHANGES) : stageSteps;
    while (steps < enough) {
      steps += reinsertion.attempt(temperature);
      keepIfBest();
    }
    steps += 2L * row.blocks + 50;
    progress += steps * progressPerStep;
    return steps;
  }

  /** The best of this cooling. */
  Optional<CostedOrder> best() {
    return bestCost == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(
            new CostedOrder(new Order(best.object().clone(), best.block().clone()), bestCost));
  }

  /** What this cooling has reached itself: its best, unless that may just be its start. */
  long ownCost() {
    return bestCost < startCost ? bestCost : presentCost();
  }

  private long presentCost() {
    return state.isFeasible() ? state.cost() : Long.MAX_VALUE;
  }

  Order current() {
    return state.order();
  }

  /** The weights settle where about so many blocks overflow at a time. */
  private void adaptPenalties(double overflowing) {
    double fall = PENALTY_RISE * overflowing / (row.blocks + 2);
    for (int block = 0; block < row.blocks; block++) {
      // A block that overflows at any weight must at least outweigh the others.
      fall = state.slack[block] < 0 && penalties.isAtLimit(block) ? PENALTY_RISE : fall;
    }
    penalties.adapt(block -> state.slack[block] < 0, 1 + PENALTY_RISE, 1 - fall);
  }

  private void plan(double from, double to, long steps) {
    progress = from;
    end = to;
    progressPerStep = (to - from) / steps;
  }

  private void keepIfBest() {
    if (state.cost() < bestCost && state.isFeasible()) {
      bestCost = state.cost();
      System.arraycopy(state.object, 0, best.object(), 0, row.objects);
      System.arraycopy(state.block, 0, best.block(), 0, row.objects);
    }
  }
}
