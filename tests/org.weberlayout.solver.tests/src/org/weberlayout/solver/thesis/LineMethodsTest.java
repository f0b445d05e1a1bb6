package org.weberlayout.solver.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.milp.MilpEngine;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

class LineMethodsTest {
  enum LineMethod {
    A2(LineHeuristic.A2::run),
    A3(LineHeuristic.A3::run),
    BB(LineBranchAndBound::run),
    MILP(MilpEngine::onLines);

    private final BiConsumer<Shop, Search> engine;

    LineMethod(BiConsumer<Shop, Search> engine) {
      this.engine = engine;
    }

    boolean isExact() {
      return this == BB || this == MILP;
    }

    Result solve(Problem problem, Shop shop, Options options, Monitor monitor) {
      return Search.run(problem, options, monitor, search -> engine.accept(shop, search));
    }

    Result solve(Problem problem, Options options) {
      return solve(problem, Shop.of(problem), options, Monitor.NONE);
    }
  }

  private static final Options PATIENT = Options.defaults().withIterations(10_000_000);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void exactMethodsProveWhatBruteForceFindsAndTheOthersStayHonest(int lines) {
    int solved = 0;
    for (int seed = 0; seed < 50; seed++) {
      Problem problem = RandomShops.of(seed, 2 + seed % 3, lines, seed % 2 == 0);
      if (Feasibility.check(problem).isEmpty()) {
        BigDecimal optimum = BruteForce.optimum(problem).orElseThrow();
        for (LineMethod method : LineMethod.values()) {
          String what = method + ", seed " + seed;
          Result result = method.solve(problem, PATIENT);
          assertTrue(result.bound().orElseThrow().compareTo(optimum) <= 0, what);
          if (method.isExact()) {
            assertEquals(Status.OPTIMAL, result.status(), what);
            assertEquals(Optional.of(optimum), result.cost(), what);
          }
        }
        solved++;
      }
    }
    assertTrue(solved > 20);
  }

  @ParameterizedTest
  @EnumSource(LineMethod.class)
  void aShopThatDoesNotPackIsProvenInfeasible(LineMethod method) {
    int found = 0;
    for (int seed = 0; seed < 1500 && found < 3; seed++) {
      Problem problem = RandomShops.of(seed, 5, 1, false);
      if (Feasibility.check(problem).stream()
          .anyMatch(finding -> finding.kind() == Infeasibility.Kind.DOES_NOT_PACK)) {
        assertEquals(Status.INFEASIBLE, method.solve(problem, PATIENT).status(), "seed " + seed);
        found++;
      }
    }
    assertEquals(3, found);
  }

  @ParameterizedTest
  @EnumSource(LineMethod.class)
  void anObjectWithNoBlockLeftToItIsProvenInfeasible(LineMethod method) {
    Problem problem = DenseShops.of(0, 4, 2, true);
    Shop shop = Shop.confined(problem, (object, block) -> !object.name().equals("X2"));
    assertEquals(Status.INFEASIBLE, method.solve(problem, shop, PATIENT, Monitor.NONE).status());
  }

  @Test
  void a2ProvesTheOptimumWhereObjectsAreLinkedToZonesAlone() {
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = DenseShops.of(seed, 6, 2, false);
      Result result = LineMethod.A2.solve(problem, PATIENT);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(LineMethod.MILP.solve(problem, PATIENT).cost(), result.cost(), "seed " + seed);
    }
  }

  @Test
  void aHeuristicThatSawEveryAssignmentSaysWhyThatIsNoProof() {
    Result result = LineMethod.A2.solve(DenseShops.of(1, 8, 2, true), PATIENT);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.notes().get(0).startsWith("Every assignment to blocks was tried"));
  }

  @Test
  void confinedToTheirBlocksBothExactMethodsFindTheSameLocalOptimum() {
    int solved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = RandomShops.of(seed, 6, 1 + seed % 2, true);
      if (Feasibility.check(problem).isEmpty()) {
        Placement start = LineMethod.A3.solve(problem, PATIENT.withIterations(1)).placement();
        Shop shop = confined(problem, start);
        Result tree = LineMethod.BB.solve(problem, shop, PATIENT, Monitor.NONE);
        Result model = LineMethod.MILP.solve(problem, shop, PATIENT, Monitor.NONE);
        assertEquals(Status.OPTIMAL, tree.status(), "seed " + seed);
        assertEquals(tree.cost(), model.cost(), "seed " + seed);
        assertEquals(
            Arrays.toString(shop.toArrangement(start).block()),
            Arrays.toString(shop.toArrangement(tree.placement()).block()));
        solved++;
      }
    }
    assertTrue(solved > 20);
  }

  @Test
  void largeBlocksSolvedSideBySideGiveWhatOneThreadGives() {
    Problem problem = DenseShops.of(3, 18, 2, true);
    Placement start = LineMethod.A3.solve(problem, PATIENT.withIterations(1)).placement();
    Shop shop = confined(problem, start);
    for (long iterations : new long[] {300, 10_000_000}) {
      Options options = PATIENT.withIterations(iterations);
      Result alone = LineMethod.BB.solve(problem, shop, options.withThreads(1), Monitor.NONE);
      Result both = LineMethod.BB.solve(problem, shop, options.withThreads(2), Monitor.NONE);
      assertEquals(iterations > 300, both.status() == Status.OPTIMAL);
      assertEquals(alone.placement(), both.placement());
      assertEquals(alone.effort().iterations(), both.effort().iterations());
    }
  }

  @ParameterizedTest
  @EnumSource(LineMethod.class)
  void aLimitOnIterationsIsKeptAndRepeats(LineMethod method) {
    Problem problem = DenseShops.of(5, 9, 3, true);
    BigDecimal optimum = LineMethod.BB.solve(problem, PATIENT).cost().orElseThrow();
    Result result = method.solve(problem, PATIENT.withIterations(25));
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(25, result.effort().iterations());
    assertTrue(result.bound().orElseThrow().signum() > 0);
    assertTrue(result.bound().orElseThrow().compareTo(optimum) <= 0);
    assertEquals(result.placement(), method.solve(problem, PATIENT.withIterations(25)).placement());
  }

  @ParameterizedTest
  @EnumSource(LineMethod.class)
  void cancellingKeepsTheBestPlacementAndLeavesNoThread(LineMethod method) {
    Monitor cancelOncePlaced =
        new Monitor() {
          private volatile boolean placed;

          @Override
          public void report(Progress progress) {
            placed = progress.cost().isPresent();
          }

          @Override
          public boolean isCancelled() {
            return placed;
          }
        };
    Problem problem = DenseShops.of(0, 24, 4, true);
    Options endless = Options.defaults().withIterations(Long.MAX_VALUE);
    Result result = method.solve(problem, Shop.of(problem), endless, cancelOncePlaced);
    assertEquals(Status.FEASIBLE, result.status());
    assertFalse(
        Thread.getAllStackTraces().keySet().stream()
            .map(Thread::getName)
            .anyMatch(name -> name.startsWith("ojAlgo") || name.startsWith("weber-solver")));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 400})
  void milpRefusesAModelTooLargeForIt(int objects) {
    Result result = LineMethod.MILP.solve(DenseShops.of(0, objects, 4, true), PATIENT);
    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(result.reason().orElseThrow().contains("too many for milp; use auto"));
  }

  private static Shop confined(Problem problem, Placement start) {
    return Shop.confined(
        problem,
        (object, block) ->
            start
                .of(object.name())
                .filter(spot -> spot.line().orElseThrow().equals(block.line().name()))
                .filter(spot -> block.covers(spot.x(), spot.x()))
                .isPresent());
  }
}
