package org.weberlayout.solver.lines.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Shops;
import org.weberlayout.solver.lines.tree.InsertionTree;

class BreedingTest {
  @Test
  void reachesTheProvenOptimumOfSmallShops() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = seed % 2 == 0 ? Shops.mixed(seed, 8, 2) : Shops.full(seed, 3, 1);
      Result proven =
          Shops.run(
              problem,
              Shops.AMPLE,
              (floor, ledger) -> new InsertionTree(floor, ledger).advance(Long.MAX_VALUE));
      assertEquals(proven.cost(), breed(problem, 200_000, 1 + seed % 3).cost(), "seed " + seed);
    }
  }

  @Test
  void repeatsAndKeepsToItsIterations() {
    Problem problem = Shops.full(1, 2, 3);
    Result first = breed(problem, 400_000, 2);
    Result second = breed(problem, 400_000, 2);
    assertEquals(first.placement(), second.placement());
    assertEquals(first.effort().iterations(), second.effort().iterations());
    long iterations = first.effort().iterations();
    assertTrue(iterations > 360_000 && iterations < 404_000, "took " + iterations);
  }

  private static Result breed(Problem problem, long iterations, int threads) {
    return Shops.run(
        problem,
        Options.defaults().withIterations(iterations).withThreads(threads),
        (floor, ledger) -> {
          LocalSearch local =
              new LocalSearch(floor, ledger, new BestCentres(floor), new SplittableRandom(1));
          local.start();
          if (!ledger.isOver()) {
            local.breed(Long.MAX_VALUE, threads);
          }
        });
  }
}
