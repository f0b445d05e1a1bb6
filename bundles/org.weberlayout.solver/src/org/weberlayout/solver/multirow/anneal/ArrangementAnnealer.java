package org.weberlayout.solver.multirow.anneal;

import java.util.Optional;
import java.util.function.Consumer;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CostedArrangement;

/** Cools one layout from start to end. An instance serves one thread. */
final class ArrangementAnnealer {
  /**
   * What a run is to do.
   *
   * @param heat 1 forgets the start, 0 keeps its overall order, and -1 is nearly a descent
   * @param overflow whether blocks may be too full on the way
   */
  record Plan(
      Subproblem subproblem, double heat, boolean overflow, TemperatureSchedule.Pace schedule) {}

  private static final int SAMPLES = 128;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 2.5;

  private static final double COLD = 0.06;
  private static final double FROZEN = 0.001;

  /** Only layouts from here on are worth freezing: the start would hide those not yet as good. */
  private static final double SETTLED = 0.6;

  /** From here on, the penalties of overflow only rise. */
  private static final double CLOSING = 0.86;

  /** From here on, the run returns to its best layout and freezes it. */
  private static final double FREEZING = 0.92;

  /** Up to here, a run that is still too full works on that instead of freezing. */
  private static final double LAST_REPAIR = 0.98;

  private static final int LEAST_PENALTY_UPDATES = 400;

  final MetropolisChain chain;

  private long moves;
  private boolean hasOwnResult;

  ArrangementAnnealer(MetropolisChain chain) {
    this.chain = chain;
  }

  /**
   * Cools from the start, whose blocks may be too full, and returns a valid layout if it met one.
   *
   * @param interim is shown the best layout now and then
   */
  Optional<CostedArrangement> run(
      Arrangement start, Plan plan, Consumer<CostedArrangement> interim) {
    double rise = chain.start(start, plan.subproblem(), plan.overflow(), SAMPLES);
    long startCost = costOf(chain.best());
    moves = 0;
    double hottest = rise * temperature(plan.heat());
    double coldest = Math.min(hottest, rise * COLD);
    TemperatureSchedule temperatures = new TemperatureSchedule(hottest, coldest);
    cool(temperatures, SETTLED, plan, interim);
    Optional<CostedArrangement> early = chain.best();
    chain.forgetBest();
    cool(temperatures, FREEZING, plan, interim);
    TemperatureSchedule.Pace schedule = plan.schedule();
    while (!chain.penalties.isFeasible() && schedule.progress(moves) < LAST_REPAIR) {
      chain.reduceOverflow(coldest);
      moves += MetropolisChain.MOVES_PER_BATCH;
    }
    hasOwnResult = chain.best().isPresent() || costOf(early) < startCost;
    Optional<CostedArrangement> valid = chain.best().or(() -> early);
    if (valid.isPresent()) {
      chain.load(valid.get().arrangement());
      chain.penalties.forbidOverflow();
    }
    for (double progress = schedule.progress(moves); progress < 1; ) {
      double left = (1 - progress) / (1 - FREEZING);
      batch(coldest * StrictMath.pow(FROZEN / COLD, 1 - left));
      progress = schedule.progress(moves);
    }
    Optional<CostedArrangement> late = chain.best();
    return costOf(early) < Math.min(startCost, costOf(late)) || late.isEmpty() ? early : late;
  }

  /** Where a run of this heat begins, as a part of what a typical move changes. */
  static double temperature(double heat) {
    return COLD * StrictMath.pow(HOT / COLD, heat);
  }

  /** False if the last run found nothing valid, and fell back on its start. */
  boolean hasOwnResult() {
    return hasOwnResult;
  }

  /** The number of moves that the last run tried. */
  long moves() {
    return moves;
  }

  private void cool(
      TemperatureSchedule temperatures,
      double until,
      Plan plan,
      Consumer<CostedArrangement> interim) {
    TemperatureSchedule.Pace schedule = plan.schedule();
    long epoch =
        (long) MetropolisChain.MOVES_PER_OBJECT_AND_UPDATE * plan.subproblem().objects().length
            + chain.state.padded.blocks;
    long nextEpoch = 0;
    for (double progress = schedule.progress(moves); progress < until; ) {
      batch(temperatures.at(progress / FREEZING));
      progress = schedule.progress(moves);
      if (moves >= nextEpoch) {
        nextEpoch = moves + Math.min(epoch, (long) (moves / progress / LEAST_PENALTY_UPDATES));
        chain.penalties.adapt(progress > CLOSING);
        chain.best().ifPresent(interim);
      }
    }
  }

  private void batch(double temperature) {
    chain.batch(temperature);
    moves += MetropolisChain.MOVES_PER_BATCH;
  }

  static long costOf(Optional<CostedArrangement> layout) {
    return layout.isPresent() ? layout.get().cost() : Long.MAX_VALUE;
  }
}
