package org.weberlayout.solver.multirow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.RandomMultiRows;
import org.weberlayout.solver.shop.Shop;

class MultiRowEngineTest {
  @Test
  void agreesWithBruteForce() {
    int infeasible = 0;
    for (int seed = 1000; seed < 1060; seed++) {
      Problem problem = RandomMultiRows.mixed(seed, 1 + seed % 4, 1 + seed % 3);
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      Result result = solve(problem, RandomMultiRows.AMPLE.withThreads(1 + seed % 4));
      assertEquals(optimum, result.cost(), "seed " + seed);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      infeasible += optimum.isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > 0, "too few infeasible cases: " + infeasible);
  }

  @Test
  void mindsTheEndsOfAShortDoubleRow() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem =
          RandomMultiRows.doubleRow(seed, 4 + seed % 4, 9, 1, 0.5 + 0.03 * (seed % 5));
      Result tree = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE);
      Result result = solve(problem, RandomMultiRows.AMPLE);
      assertEquals(tree.status(), result.status(), "seed " + seed);
      assertEquals(tree.cost(), result.cost(), "seed " + seed);
    }
  }

  @Test
  void keepsObjectsToTheBlocksThatTheShopAllows() {
    Problem problem = RandomMultiRows.doubleRow(3, 7, 9, 0, 1);
    Shop shop = Shop.confined(problem, (object, block) -> block.line().name().equals("B"));
    Result result =
        Search.run(
            problem,
            RandomMultiRows.AMPLE,
            progress -> {},
            search -> MultiRowEngine.run(shop, search));
    for (int object = 0; object < shop.objects; object++) {
      assertEquals(Optional.of("B"), result.placement().of(shop.name(object)).orElseThrow().line());
    }
  }

  @Test
  void countedRunsRepeatAndKeepTheirLimit() {
    List<Problem> problems =
        List.of(
            RandomMultiRows.full(1, 2, 3),
            RandomMultiRows.full(2, 3, 4),
            RandomMultiRows.doubleRow(3, 30, 20, 1, 1));
    for (Problem problem : problems) {
      Options options = Options.defaults().withIterations(40_000).withThreads(3).withSeed(5);
      Result first = solve(problem, options);
      Result second = solve(problem, options);
      assertEquals(Status.FEASIBLE, first.status());
      assertEquals(first.placement(), second.placement());
      assertEquals(first.bound(), second.bound());
      assertEquals(first.effort().iterations(), second.effort().iterations());
      assertTrue(first.effort().iterations() < 60_000, first.effort().toString());
    }
  }

  @Test
  void improvesAShopWithNoSpareLength() {
    Problem problem = RandomMultiRows.full(4, 3, 6);
    Result early = solve(problem, RandomMultiRows.AMPLE.withIterations(1000));
    Result later = solve(problem, RandomMultiRows.AMPLE.withIterations(150_000));
    assertTrue(later.cost().orElseThrow().compareTo(early.cost().orElseThrow()) < 0);
  }

  @Test
  void goesOnFromTheStartThatItIsGiven() {
    Problem problem = RandomMultiRows.full(5, 2, 6);
    Result good = solve(problem, RandomMultiRows.AMPLE.withIterations(100_000));
    Options brief = RandomMultiRows.AMPLE.withIterations(100);
    assertNotEquals(good.cost(), solve(problem, brief).cost());
    Result again = solve(problem, brief.withStart(good.placement()));
    assertTrue(again.cost().orElseThrow().compareTo(good.cost().orElseThrow()) <= 0);
  }

  @Test
  void stopsWhenCancelledAndKeepsItsBest() {
    for (Problem problem :
        List.of(RandomMultiRows.full(6, 3, 4), RandomMultiRows.doubleRow(7, 40, 20, 0, 1))) {
      Monitor impatient =
          new Monitor() {
            private volatile int layouts;

            @Override
            public void report(Progress progress) {
              layouts += progress.cost().isPresent() ? 1 : 0;
            }

            @Override
            public boolean isCancelled() {
              return layouts >= 3;
            }
          };
      Result result =
          Search.run(
              problem,
              RandomMultiRows.AMPLE.withThreads(2),
              impatient,
              search -> MultiRowEngine.run(Shop.of(problem), search));
      assertEquals(Status.FEASIBLE, result.status());
    }
  }

  private static Result solve(Problem problem, Options options) {
    return Search.run(
        problem, options, progress -> {}, search -> MultiRowEngine.run(Shop.of(problem), search));
  }
}
