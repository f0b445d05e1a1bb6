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
public final class OverlapAnnealer {
  /** From this stage on, prices only rise. */
  private static final double CLOSING = 0.9;

  private static final int VISITS_BETWEEN_STOPS = 128;

  /** Between two changes of the prices; about one visit. */
  private static final long LEAST_STEPS_PER_OBJECT = 1_000;

  private static final int PRICE_CHANGES = (int) 400;
  private final double priceStep = 8;
  private final double closingStep = 25;
  private final double firstOdds = 3;
  private final double lastOdds = 0.06;

  public final TemperatureSchedule schedule;

  private final PenalisedLayout state;
  private final OverlapChain chain;
  private final int objects;
  private int next;

  public OverlapAnnealer(Floor floor, SplitMix random) {
    double typical = typicalChange(floor);
    schedule =
        new TemperatureSchedule(
            typical * 0.9 * StrictMath.pow(floor.objects / 50.0, 0.4), typical * 0.06);
    state = new PenalisedLayout(floor, typical * 1.5);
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

  public Snapshot snapshot() {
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
      return state.adaptPrices(StrictMath.exp(closingStep * passed), 1);
    }
    double odds = firstOdds * StrictMath.pow(lastOdds / firstOdds, stage);
    return state.adaptPrices(
        StrictMath.exp(priceStep * passed), StrictMath.exp(-odds * priceStep * passed));
  }
}
