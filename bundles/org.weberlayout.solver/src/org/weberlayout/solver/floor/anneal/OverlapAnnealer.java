package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.floor.anneal.PenalisedLayout.Snapshot;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.search.SplitMix;

/**
 * Simulated annealing in which objects pass through each other at a price, as in chip placement
 * (Sechen and Sangiovanni-Vincentelli, 1985). The prices settle where an object overlaps for a set
 * part of the time, which falls as the layout cools. An instance serves one thread.
 *
 * <p>A <em>stage</em> is a point of the schedule, from 0 to 1.
 */
final class OverlapAnnealer {
  /** From this stage on, prices only rise. */
  private static final double CLOSING = 0.9;

  private static final int VISITS_BETWEEN_STOPS = 128;

  /** Between two changes of the prices; about one visit. */
  private static final long LEAST_STEPS_PER_OBJECT = 1_000;

  /**
   * Temperatures for a floor of the usual number of objects, as parts of what a typical move
   * changes.
   */
  private static final double HOT = 0.9;

  private static final double COLD = 0.06;
  private static final double USUAL_OBJECTS = 50;

  /** Larger floors find their outline at higher temperatures. */
  private static final double HEAT_EXPONENT = 0.4;

  /** An overlap as large as a mean object costs so many typical changes at first. */
  private static final double FIRST_PRICE = 1.5;

  private static final int PRICE_CHANGES = 400;

  /** The logarithm of how much a price would rise over the whole schedule. */
  private static final double PRICE_RISE = 8;

  private static final double CLOSING_PRICE_RISE = 35;

  /** The odds of a fault at which its price neither rises nor falls. */
  private static final double FIRST_ODDS = 3;

  private static final double LAST_ODDS = 0.06;

  final TemperatureSchedule schedule;

  private final PenalisedLayout state;
  private final OverlapChain chain;
  private final int objects;
  private int next;

  OverlapAnnealer(Floor floor, SplitMix random) {
    double typical = typicalChange(floor);
    double heat = HOT * StrictMath.pow(floor.objects / USUAL_OBJECTS, HEAT_EXPONENT);
    schedule = new TemperatureSchedule(typical * heat, typical * COLD);
    state = new PenalisedLayout(floor, typical * FIRST_PRICE);
    chain = new OverlapChain(floor, state, random);
    objects = floor.objects;
  }

  /** What moving a mean object by its side changes. */
  static double typicalChange(Floor floor) {
    double pull =
        Arrays.stream(floor.links.partnerWeights)
            .mapToDouble(weights -> Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum()))
            .average()
            .orElse(0);
    return (pull > 0 ? pull : 1) * floor.meanSide;
  }

  /** The layout with the first prices, and links that count with this share of their cost. */
  Snapshot priced(FloorLayout layout, double linkShare) {
    return state.priced(layout, linkShare);
  }

  void load(Snapshot start) {
    state.load(start);
  }

  Snapshot snapshot() {
    return state.snapshot();
  }

  /**
   * Cools between two stages in the run's present phase. The layout may still have faults then.
   *
   * @param valid is shown the valid layouts on the way, and must copy what it keeps
   * @param energies is told the energies on the way
   */
  void cool(
      double from,
      double to,
      AnnealingRun run,
      Consumer<FloorLayout> valid,
      DoubleConsumer energies) {
    long even = (long) (run.steps() / ((to - from) * PRICE_CHANGES));
    long between = Math.max(even, Math.min(run.steps(), LEAST_STEPS_PER_OBJECT * objects));
    for (double progress = 0; progress < 1; ) {
      double stage = from + (to - from) * progress;
      long before = state.steps;
      sweep(schedule.at(stage), before + between, run);
      double reached = run.advance(state.steps - before);
      before = state.steps;
      if (adaptPrices(stage, (to - from) * (reached - progress))) {
        valid.accept(state.layout);
      }
      energies.accept(state.energy());
      run.advance(state.steps - before);
      progress = reached;
    }
  }

  private void sweep(double temperature, long until, AnnealingRun run) {
    int visits = 0;
    do {
      chain.visit(next, temperature);
      next = next + 1 == objects ? 0 : next + 1;
    } while (state.steps < until && (++visits % VISITS_BETWEEN_STOPS != 0 || !run.isStopped()));
  }

  /** After so much of the schedule has passed. True if the layout is valid. */
  private boolean adaptPrices(double stage, double passed) {
    if (stage >= CLOSING) {
      return state.adaptPrices(StrictMath.exp(CLOSING_PRICE_RISE * passed), 1);
    }
    double odds = FIRST_ODDS * StrictMath.pow(LAST_ODDS / FIRST_ODDS, stage);
    return state.adaptPrices(
        StrictMath.exp(PRICE_RISE * passed), StrictMath.exp(-odds * PRICE_RISE * passed));
  }
}
