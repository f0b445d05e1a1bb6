package org.weberlayout.solver.linerules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.linerules.exact.MinimaxRelaxation;
import org.weberlayout.solver.linerules.exact.RuledTotalRelaxation;
import org.weberlayout.solver.linerules.model.MinimaxScale;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.multirow.tree.InsertionTree;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomRules;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

class RuledLinesEngineTest {
  private static final int SEEDS = 120 * Integer.getInteger("weber.rounds", 1);
  private static final Options AMPLE = Options.defaults().withIterations(50_000_000).withThreads(1);

  @ParameterizedTest
  @EnumSource(Objective.class)
  void agreesWithBruteForce(Objective objective) {
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      int objects = 1 + seed % 4;
      Problem shop = RandomShops.of(seed, objects, 1 + seed / 5 % 3, true);
      Problem problem = RandomRules.mixedInto(shop, seed, seed / 15 % 5, objective);
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      assertAgrees(optimum, Solver.solve(problem, AMPLE.withThreads(1 + seed % 2)), problem, seed);
      if (Feasibility.check(problem).isEmpty()) {
        assertAgrees(optimum, byTreeAlone(problem), problem, seed);
      }
      infeasible += optimum.isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > SEEDS / 10 && infeasible < SEEDS / 2, "infeasible: " + infeasible);
  }

  /** The annealer and the search over subsets are held to the tree, and it to them. */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void agreesWithTheTreeAloneOnLargerShops(Objective objective) {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Problem shop = RandomShops.of(seed, 6 + seed % 2, 1 + seed % 3, true);
      Problem problem = RandomRules.mixedInto(shop, seed, 1 + seed % 5, objective);
      if (Feasibility.check(problem).isEmpty()) {
        assertAgrees(byTreeAlone(problem).cost(), Solver.solve(problem, AMPLE), problem, seed);
      }
    }
  }

  private static Result byTreeAlone(Problem problem) {
    return Search.run(problem, AMPLE, Monitor.NONE, RuledLinesEngineTest::runTree);
  }

  private static void runTree(Search search) {
    Shop shop = Shop.of(search.problem());
    ShopRules rules = new ShopRules(shop);
    PaddedShop padded = new PaddedShop(shop);
    MinimaxScale scale = new MinimaxScale(padded, new AdjacencyLists(padded));
    boolean isTotal = search.problem().objective() == Objective.TOTAL;
    if (!isTotal) {
      search.allowFloatingTolerance();
    }
    ShopIncumbent incumbent = new ShopIncumbent(isTotal ? shop : scale, search);
    new InsertionTree(
            padded,
            incumbent,
            () ->
                isTotal
                    ? new RuledTotalRelaxation(padded, rules)
                    : new MinimaxRelaxation(padded, rules, scale))
        .advance(Long.MAX_VALUE);
  }

  private static void assertAgrees(
      Optional<BigDecimal> optimum, Result result, Problem problem, int seed) {
    String which = "seed " + seed + ": " + problem.rules().stream().map(Rule::statement).toList();
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), which);
    if (problem.objective() == Objective.TOTAL) {
      assertEquals(optimum, result.cost(), which);
    } else if (optimum.isPresent()) {
      double least = optimum.get().doubleValue();
      assertEquals(least, result.cost().orElseThrow().doubleValue(), 1e-6 * least + 1e-8, which);
      assertTrue(result.bound().orElseThrow().doubleValue() <= least * (1 + 1e-8) + 1e-8, which);
    }
  }
}
