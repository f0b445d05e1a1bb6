package org.weberlayout.solver.multirow.anneal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.oracle.RandomPlants;

class ShortLimitTest {
  /** A cooling that ends before its penalties have emptied the overfull blocks finds nothing. */
  @Test
  void fewMovesStillImproveMuchOnTheFirstPlacement() {
    for (int seed = 0; seed < 4; seed++) {
      Problem plant = RandomPlants.withColumns(seed, 150, 4, 25);
      assertTrue(cost(plant, 40_000) < 0.8 * cost(plant, 1), "seed " + seed);
    }
  }

  private static double cost(Problem problem, long iterations) {
    Options options = Options.defaults().withThreads(1).withIterations(iterations);
    return Solver.solve(problem, options).cost().orElseThrow().doubleValue();
  }
}
