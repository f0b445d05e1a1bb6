package org.weberlayout.solver.multirow.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.shop.RandomMultiRows;

class ArrangementPopulationTest {
  @Test
  void reachesTheProvenOptimumOfSmallShops() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem =
          seed % 2 == 0 ? RandomMultiRows.mixed(seed, 8, 2) : RandomMultiRows.full(seed, 3, 1);
      Result proven = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE);
      assertEquals(
          proven.cost(), coolPopulation(problem, 200_000, 1 + seed % 3).cost(), "seed " + seed);
    }
  }

  @Test
  void repeatsAndKeepsToItsIterations() {
    Problem problem = RandomMultiRows.full(1, 2, 3);
    Result first = coolPopulation(problem, 400_000, 2);
    Result second = coolPopulation(problem, 400_000, 2);
    assertEquals(first.placement(), second.placement());
    assertEquals(first.effort().iterations(), second.effort().iterations());
    long iterations = first.effort().iterations();
    assertTrue(iterations > 360_000 && iterations < 404_000, "took " + iterations);
  }

  private static Result coolPopulation(Problem problem, long iterations, int threads) {
    return RandomMultiRows.run(
        problem,
        Options.defaults().withIterations(iterations).withThreads(threads),
        (padded, incumbent) -> {
          MultiRowAnnealing local =
              new MultiRowAnnealing(
                  new AnnealingVariant(new AdjacencyLists(padded)),
                  incumbent,
                  new SplittableRandom(1));
          local.start();
          if (!incumbent.isOver()) {
            local.coolPopulation(Long.MAX_VALUE, threads);
          }
        });
  }
}
