package org.weberlayout.solver.lines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

class SeveralLinesEngineTest {
  @Test
  void agreesWithBruteForce() {
    int infeasible = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomShops.of(seed, 1 + seed % 5, 1 + seed % 3, true);
      if (Feasibility.check(problem).stream().anyMatch(it -> it.kind() == Kind.PIN_BREAKS_RULE)) {
        continue;
      }
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      Result result = solve(problem, Options.defaults().withThreads(1 + seed % 2));
      assertEquals(optimum, result.cost(), "seed " + seed);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      infeasible += optimum.isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > 5, "too few infeasible cases: " + infeasible);
  }

  private static Result solve(Problem problem, Options options) {
    return Search.run(
        problem,
        options,
        progress -> {},
        search -> SeveralLinesEngine.run(Shop.of(problem), search));
  }
}
