package org.weberlayout.solver.floor.anneal;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.SplitMix;

/** Population annealing for equal objects on a grid: the quadratic assignment problem. */
final class GridAnnealing {
  /** A member of the population gets so many steps for each pair of cells. */
  private static final double MEMBER_STEPS_PER_PAIR = 4_000;

  private static final int MOST_MEMBERS_PER_THREAD = 256;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 1;

  private static final double COLD = 0.11;

  private final Floor floor;
  private final CellGrid grid;
  private final FloorIncumbent incumbent;
  private final SplitMix random;
  private final double[] temperatures;
  private final List<GridChain> chains = new ArrayList<>();

  GridAnnealing(Floor floor, CellGrid grid, FloorIncumbent incumbent, SplitMix random) {
    this.floor = floor;
    this.grid = grid;
    this.incumbent = incumbent;
    this.random = random;
    double typical = OverlapAnnealer.typicalChange(floor);
    temperatures = FloorAnnealing.stages(new TemperatureSchedule(HOT * typical, COLD * typical));
    temperatures[temperatures.length - 1] /= 16;
  }

  /** Whether every valid layout is on the grid. */
  boolean isComplete() {
    return grid.isFull;
  }

  /** Anneals afresh, for about so many steps on each thread or as many as the limits allow. */
  void round(long steps) {
    int threads = incumbent.budget.threads();
    while (chains.size() < threads) {
      chains.add(
          new GridChain(floor, grid, temperatures, incumbent.budget, new SplitMix(random.next())));
    }
    double memberSteps = MEMBER_STEPS_PER_PAIR * grid.cells * grid.cells;
    int members = (int) Math.max(1, Math.min(MOST_MEMBERS_PER_THREAD, steps / memberSteps));
    new PopulationAnnealing<>(
            chains.subList(0, threads), members, chains.get(0).shuffled(), temperatures, 1, random)
        .cool(
            steps,
            0,
            incumbent.budget,
            () -> chains.forEach(chain -> incumbent.offer(chain.best())));
  }
}
