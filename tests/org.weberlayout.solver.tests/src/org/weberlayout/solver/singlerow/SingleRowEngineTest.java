package org.weberlayout.solver.singlerow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

class SingleRowEngineTest {
  private static final Options UNHURRIED =
      Options.defaults().withThreads(2).withIterations(100_000_000);

  @Test
  void agreesWithBruteForce() {
    int infeasible = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomShops.of(seed, 1 + seed % 5, 1, seed % 3 > 0);
      if (Feasibility.check(problem).stream().noneMatch(it -> it.kind() == Kind.PIN_BREAKS_RULE)) {
        Optional<BigDecimal> optimum = BruteForce.optimum(problem);
        Result result = solve(problem, UNHURRIED);
        assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
        assertEquals(optimum, result.cost(), "seed " + seed);
        infeasible += optimum.isEmpty() ? 1 : 0;
      }
    }
    assertTrue(infeasible > 10, "only " + infeasible + " infeasible cases");
  }

  @Test
  void agreesWithThePlainProgramWherePruningMatters() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomRows.mixed(seed, 9 + seed % 5, 0);
      Shop shop = Shop.of(problem);
      Result result = solve(problem, UNHURRIED.withThreads(1 + seed % 3));
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(
          shop.toCost(PlainSubsets.optimum(shop).orElseThrow()),
          result.cost().orElseThrow(),
          "seed " + seed);
    }
  }

  @Test
  void keepsObjectsToTheBlocksTheyAreConfinedTo() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomRows.mixed(seed, 8, 0);
      Shop shop =
          Shop.confined(
              problem,
              (object, block) -> (object.name().hashCode() + block.to().intValue()) % 4 > 0);
      OptionalLong optimum = PlainSubsets.optimum(shop);
      Result result = solve(problem, shop);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      optimum.ifPresent(cost -> assertEquals(shop.toCost(cost), result.cost().orElseThrow()));
    }
  }

  @Test
  void solvesBlocksApartWhereNoObjectMayLeaveItsOwn() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomRows.mixed(seed, 10, 0);
      Shop shop = keepingBlocks(problem);
      Result result = solve(problem, shop);
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(
          shop.toCost(PlainSubsets.optimum(shop).orElseThrow()), result.cost().orElseThrow());
    }
    Problem large = new RandomRows(90, 12, 2, 1, 0, 4, 1).problem(1);
    assertEquals(Status.OPTIMAL, solve(large, keepingBlocks(large)).status());
  }

  @Test
  void rulesOutAPackingThatTheQuickSearchCannot() {
    // Every length is even and every block odd, so each block wastes a unit that is not spare.
    List<LayoutObject> objects = new ArrayList<>();
    for (int object = 0; object < 16; object++) {
      objects.add(LayoutObject.ofLength("X" + object, BigDecimal.valueOf(10 + 2 * object)));
    }
    List<LineZone> pillars = new ArrayList<>();
    for (int at : new int[] {97, 196, 297}) {
      pillars.add(new LineZone("Z" + at, "L", BigDecimal.valueOf(at), BigDecimal.valueOf(at)));
    }
    Line line = new Line("L", BigDecimal.valueOf(402), BigDecimal.ZERO);
    LineSite site = new LineSite(List.of(line), pillars, BigDecimal.ZERO);
    Problem problem =
        Problem.builder("Odd", site, objects, List.of()).link("X0", "X1", BigDecimal.ONE).build();
    assertEquals(Status.INFEASIBLE, solve(problem, UNHURRIED).status());
  }

  @Test
  void repeatsWithinAnIterationLimit() {
    for (int objects : new int[] {22, 45}) {
      Problem problem = new RandomRows(objects, 6, 1, 0, 1, 30, 1).problem(objects);
      for (int iterations : new int[] {1, 5_000, 130_000}) {
        Options options = UNHURRIED.withThreads(3).withIterations(iterations).withSeed(5);
        Result first = solve(problem, options);
        Result second = solve(problem, options);
        assertEquals(first.placement(), second.placement());
        assertEquals(first.bound(), second.bound());
        assertEquals(first.effort().iterations(), second.effort().iterations());
        assertTrue(first.effort().iterations() <= iterations + 100, first.effort().toString());
      }
    }
  }

  @Test
  void aPopulationImprovesOnTheFirstCoolingsAndRepeats() {
    Problem problem = new RandomRows(70, 12, 1, 0, 1, 30, 1).problem(1);
    Options options = UNHURRIED.withThreads(2).withIterations(400_000);
    Result early = solve(problem, options.withIterations(40_000));
    Result first = solve(problem, options);
    assertTrue(first.cost().orElseThrow().compareTo(early.cost().orElseThrow()) < 0);
    assertEquals(first.placement(), solve(problem, options).placement());
    assertTrue(first.effort().iterations() <= 400_200, first.effort().toString());
  }

  @Test
  void packsManyBlocksWithNoRoomToSpare() {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = new RandomRows(60, 24, 0, 0, 0, 0, 0.5).problem(seed);
      assertEquals(Status.FEASIBLE, solve(problem, UNHURRIED.withIterations(100_000)).status());
    }
  }

  @Test
  void neverReturnsWorseThanItsStart() {
    Problem problem = RandomRows.mixed(3, 50, 2);
    Result good = solve(problem, UNHURRIED.withIterations(50_000));
    Result next = solve(problem, UNHURRIED.withIterations(10).withStart(good.placement()));
    assertTrue(next.cost().orElseThrow().compareTo(good.cost().orElseThrow()) <= 0);
  }

  @Test
  void stopsWhenCancelled() {
    Problem problem = new RandomRows(80, 5, 0, 0, 0, 9, 1).problem(1);
    List<Progress> reports = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          private volatile boolean cancelled;

          @Override
          public void report(Progress progress) {
            reports.add(progress);
            cancelled = reports.size() >= 3;
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    Result result =
        Search.run(
            problem, UNHURRIED, monitor, search -> SingleRowEngine.run(Shop.of(problem), search));
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.effort().iterations() < 1_000_000, result.effort().toString());
  }

  private static Shop keepingBlocks(Problem problem) {
    Placement start = solve(problem, UNHURRIED.withIterations(2_000)).placement();
    return Shop.confined(
        problem,
        (object, block) -> {
          BigDecimal x = start.of(object.name()).orElseThrow().x();
          return block.covers(x, x);
        });
  }

  private static Result solve(Problem problem, Shop shop) {
    return Search.run(
        problem, UNHURRIED, Monitor.NONE, search -> SingleRowEngine.run(shop, search));
  }

  private static Result solve(Problem problem, Options options) {
    return Search.run(
        problem, options, Monitor.NONE, search -> SingleRowEngine.run(Shop.of(problem), search));
  }
}
