package org.weberlayout.solver.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.FloorGridSearch;
import org.weberlayout.solver.oracle.RandomFloors;
import org.weberlayout.solver.oracle.RandomRules;
import org.weberlayout.solver.oracle.RandomShops;

class MilpWithRulesTest {
  private static final Options MILP =
      Options.defaults().withMethod(Method.MILP).withIterations(1_000_000);

  private static Problem ruledLines(int seed) {
    return RandomRules.mixedInto(
        RandomShops.of(seed, 2 + seed % 3, 1 + seed / 3 % 3, true),
        seed,
        seed % 4,
        Objective.values()[seed / 4 % 2]);
  }

  private static void assertOptimum(Optional<BigDecimal> optimum, Result result, String message) {
    assertEquals(
        optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
        result.status(),
        message + result);
    optimum.ifPresent(
        cost ->
            assertEquals(
                cost.doubleValue(),
                result.cost().orElseThrow().doubleValue(),
                1e-6 * (1 + cost.doubleValue()),
                message));
  }

  @Test
  void agreesWithBruteForceOnLines() {
    int feasible = 0;
    for (int seed = 0; seed < 120; seed++) {
      Problem problem = ruledLines(seed);
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      assertOptimum(optimum, Solver.solve(problem, MILP), "seed " + seed);
      feasible += optimum.isPresent() ? 1 : 0;
    }
    assertTrue(feasible > 40, "only " + feasible);
  }

  @Test
  void agreesWithTheGridSearchAndWithAutoOnFloors() {
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomFloors.mixed(seed, 2 + seed % 2, Objective.values()[seed / 2 % 2], 3);
      Result result = Solver.solve(problem, MILP);
      assertOptimum(
          Solver.solve(problem, MILP.withMethod(Method.AUTO).withThreads(1)).cost(),
          result,
          "seed " + seed);
      if (seed % 2 == 0 && FloorGridSearch.isComplete(problem)) {
        assertEquals(
            FloorGridSearch.best(problem).orElse(-1),
            result.cost().map(BigDecimal::doubleValue).orElse(-1.0),
            "seed " + seed);
        assertEquals(result.cost(), result.bound(), "seed " + seed);
      }
    }
  }

  @Test
  void keepsTheBlocksAndTheRulesAsAutoDoes() {
    int compared = 0;
    for (int seed = 0; seed < 50; seed++) {
      Problem problem = ruledLines(seed);
      Placement start =
          Solver.solve(problem.withRules(List.of()), Options.defaults().withIterations(200))
              .placement();
      if (!start.isEmpty()) {
        Options kept = MILP.withStart(start).withKeepBlocks(true);
        Result milp = Solver.solve(problem, kept);
        Result auto = Solver.solve(problem, kept.withMethod(Method.AUTO));
        assertEquals(milp.cost().isPresent(), auto.cost().isPresent(), "seed " + seed);
        if (milp.cost().isPresent()) {
          double cost = milp.cost().get().doubleValue();
          assertEquals(cost, auto.cost().get().doubleValue(), 1e-6 * cost, "seed " + seed);
          assertEquals(
              blocksOf(problem, start), blocksOf(problem, auto.placement()), "seed " + seed);
          assertEquals(
              blocksOf(problem, start), blocksOf(problem, milp.placement()), "seed " + seed);
          compared++;
        }
      }
    }
    assertTrue(compared > 15, "only " + compared);
  }

  private static List<Block> blocksOf(Problem problem, Placement placement) {
    return problem.objects().stream()
        .map(object -> placement.of(object.name()).orElseThrow())
        .flatMap(
            at -> Blocks.of((LineSite) problem.site()).stream().filter(block -> block.holds(at)))
        .toList();
  }
}
