package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.search.SplitMix;

/**
 * Simulated annealing in which objects pass through each other at a rising price, as in chip
 * placement (Sechen and Sangiovanni-Vincentelli, 1985). An instance serves one thread.
 */
public final class OverlapAnnealer {
  private static final int STAGES = (int) 400;

  private final Floor floor;
  private final PenalisedLayout state;
  private final OverlapChain chain;

  /** What moving a mean object by its side changes. */
  private final double typicalChange;

  private int next;

  public OverlapAnnealer(Floor floor, SplitMix random) {
    this.floor = floor;
    state = new PenalisedLayout(floor);
    chain = new OverlapChain(floor, state, random);
    typicalChange = typicalChange(floor);
  }

  static double typicalChange(Floor floor) {
    double pull =
        Arrays.stream(floor.links.partnerWeights)
            .mapToDouble(weights -> Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum()))
            .average()
            .orElse(0);
    return (pull > 0 ? pull : 1) * floor.meanSide;
  }

  /**
   * Cools from the start, and returns the last layout, which may still have faults.
   *
   * @param from where on the schedule to begin: 0 forgets the start, and later keeps its outline
   * @param valid is shown the valid layouts on the way, and must copy what it keeps
   */
  public FloorLayout run(
      FloorLayout start, double from, AnnealingRun run, Consumer<FloorLayout> valid) {
    double hot = typicalChange * 0.9;
    double cold = typicalChange * 0.05;
    double firstTolerance = 0;
    double power = 1;
    double closing = 0.7;
    double rate = 1 + 0.025;
    double closingRate = 1 + 0.06;
    state.load(start, typicalChange * 1.5);
    double f0 = 3;
    double f1 = 0.05;
    double last = 0.9;
    double progress = 0;
    while (progress < 1) {
      double stage = from + (1 - from) * progress;
      double temperature = hot * StrictMath.pow(cold / hot, stage);
      long before = state.steps;
      long until = before + run.steps() / STAGES;
      do {
        chain.visit(next, temperature);
        next = next + 1 == floor.objects ? 0 : next + 1;
      } while (state.steps < until && (next != 0 || !run.isStopped()));
      double tolerated = firstTolerance * StrictMath.pow(Math.max(0, 1 - stage / closing), power);
      boolean isValid =
          stage < last
              ? state.adaptPrices(tolerated, rate, Math.pow(rate, -f0 * Math.pow(f1 / f0, stage)))
              : state.adaptPrices(0, closingRate, 1);

      if (isValid) {
        valid.accept(state.layout);
      }
      progress = run.advance(state.steps - before);
    }
    return state.layout.copy();
  }
}
