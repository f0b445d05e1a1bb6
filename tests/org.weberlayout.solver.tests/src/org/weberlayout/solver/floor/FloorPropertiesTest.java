package org.weberlayout.solver.floor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.floor.anneal.FloorAnnealing;
import org.weberlayout.solver.floor.bound.SpreadingBound;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.oracle.FloorGridSearch;
import org.weberlayout.solver.oracle.RandomFloors;
import org.weberlayout.solver.search.Search;

class FloorPropertiesTest {
  /** Set {@code -Dweber.seeds=20} for a longer search for faults. */
  private static final int SEEDS = Integer.getInteger("weber.seeds", 1);

  private static final Options AMPLE = Options.defaults().withThreads(2).withIterations(2_000_000);
  private static final double TOLERANCE = 1e-6;

  @ParameterizedTest
  @EnumSource(Objective.class)
  void provesWhatTheGridSearchFinds(Objective objective) {
    int infeasible = 0;
    for (int seed = 0; seed < 100 * SEEDS; seed++) {
      Problem problem = RandomFloors.mixed(seed, 2 + seed % 2, objective, 3);
      OptionalDouble onGrid = FloorGridSearch.best(problem);
      Result result = Solver.solve(problem, AMPLE);
      String what = "seed " + seed + ": " + result;
      if (result.status() == Status.INFEASIBLE) {
        assertTrue(onGrid.isEmpty(), what);
        infeasible++;
      } else if (FloorGridSearch.isComplete(problem)) {
        assertEquals(Status.OPTIMAL, result.status(), what);
        assertEquals(onGrid, OptionalDouble.of(cost(result)), what);
        assertEquals(result.cost(), result.bound(), what);
      } else {
        assertEquals(Status.OPTIMAL, result.status(), what);
        assertTrue(bound(result) <= onGrid.orElse(Double.POSITIVE_INFINITY), what);
      }
    }
    assertTrue(infeasible > 5 * SEEDS && infeasible < 50 * SEEDS, infeasible + " infeasible");
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void scalingMirroringAndExchangingTheAxesChangeNoOptimum(Objective objective) {
    BigDecimal weight = new BigDecimal("0.37");
    for (int seed = 0; seed < 30 * SEEDS; seed++) {
      Problem problem = RandomFloors.mixed(seed, 4 + seed % 2, objective, 3);
      boolean hasOrder = problem.rules().stream().anyMatch(rule -> rule.kind() == Rule.Kind.BEFORE);
      Result plain = Solver.solve(problem, AMPLE);
      for (FloorMaps map :
          List.of(
              new FloorMaps(new BigDecimal("0.013"), new BigDecimal("98765.4321"), true, false),
              new FloorMaps(new BigDecimal("1250"), BigDecimal.ZERO, false, !hasOrder))) {
        Result mapped = Solver.solve(map.of(problem, weight::multiply), AMPLE);
        String what = "seed " + seed + ", " + map;
        assertEquals(plain.status(), mapped.status(), what);
        if (plain.status() != Status.INFEASIBLE) {
          assertEquals(Status.OPTIMAL, plain.status(), what);
          double expected = cost(plain) * map.scale().multiply(weight).doubleValue();
          assertEquals(expected, cost(mapped), TOLERANCE * expected, what);
        }
      }
    }
  }

  /** Costs of eighteen digits are beyond floating point, so the flows must close the proof. */
  @Test
  void tellsApartCostsThatDifferInTheirLastDigit() {
    FloorMaps same = new FloorMaps(BigDecimal.ONE, BigDecimal.ZERO, false, false);
    BigDecimal large = new BigDecimal("100000000");
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      Problem small = RandomFloors.mixed(seed, 3, Objective.TOTAL, 1);
      Problem problem = same.of(small, weight -> large.add(weight.movePointLeft(5)));
      Problem alike = same.of(small, weight -> large.movePointLeft(4).add(weight));
      OptionalDouble onGrid =
          FloorGridSearch.isComplete(small) ? FloorGridSearch.best(alike) : OptionalDouble.empty();
      if (onGrid.isPresent()) {
        // Both order layouts by their total length, and then by the small weights.
        double length = Math.floor(onGrid.getAsDouble() / 5000) / 2;
        BigDecimal rest = BigDecimal.valueOf(onGrid.getAsDouble() - 10_000 * length);
        BigDecimal expected = large.multiply(BigDecimal.valueOf(length)).add(rest.movePointLeft(5));
        Result result = Solver.solve(problem, AMPLE);
        assertEquals(0, expected.compareTo(result.cost().orElseThrow()), "seed " + seed);
        assertEquals(result.cost(), result.bound(), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void annealingAndTheSpreadingBoundEncloseTheProvenOptimum(Objective objective) {
    int solvable = 0;
    int reached = 0;
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      Problem problem = RandomFloors.mixed(1000 + seed, 5, objective, 3);
      Result proven = Solver.solve(problem, AMPLE);
      if (proven.status() == Status.OPTIMAL) {
        String what = "seed " + seed;
        Optional<BigDecimal> annealed = annealed(problem, 3_000_000).cost();
        double cost = annealed.map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
        assertTrue(cost >= bound(proven), what);
        assertTrue(spreadingBound(problem, 500_000) <= cost(proven), what);
        solvable++;
        reached += cost <= cost(proven) * 1.02 ? 1 : 0;
      }
    }
    assertTrue(reached > 0.4 * solvable, reached + " of " + solvable);
  }

  @Test
  void theSpreadingBoundOfAHallIsOverHalfOfWhatAnnealingFinds() {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Problem problem = RandomFloors.hall(seed, 25, 0.6).build();
      double ratio = spreadingBound(problem, 10_000_000) / cost(annealed(problem, 20_000_000));
      assertTrue(ratio > 0.5 && ratio < 1, "seed " + seed + ": " + ratio);
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aSearchCutShortRepeatsAndClaimsNoMoreThanItKnows(Objective objective) {
    int unproven = 0;
    for (int seed = 0; seed < 12 * SEEDS; seed++) {
      Problem problem = RandomFloors.hall(seed, 6, 0.4).objective(objective).build();
      double optimum = cost(Solver.solve(problem, AMPLE));
      Options few = AMPLE.withSeed(seed).withIterations(100 + 100 * (seed % 12));
      Result result = Solver.solve(problem, few);
      Result again = Solver.solve(problem, few);
      assertTrue(bound(result) <= optimum, "seed " + seed);
      assertEquals(result.placement(), again.placement(), "seed " + seed);
      assertEquals(result.bound(), again.bound(), "seed " + seed);
      unproven += result.status() == Status.OPTIMAL ? 0 : 1;
    }
    assertTrue(unproven > 3, "the limits cut too few searches short: " + unproven);
  }

  private static Result annealed(Problem problem, long steps) {
    return Search.run(
        problem,
        AMPLE,
        Monitor.NONE,
        search -> {
          Floor floor = new Floor(problem);
          new FloorAnnealing(floor, new FloorIncumbent(floor, search), 1).round(steps);
        });
  }

  private static double spreadingBound(Problem problem, long steps) {
    Floor floor = new Floor(problem);
    SpreadingBound bound = new SpreadingBound(floor);
    bound.advance(steps, () -> false);
    return floor.links.toBound(bound.bound()).doubleValue();
  }

  private static double cost(Result result) {
    return result.cost().orElseThrow().doubleValue();
  }

  private static double bound(Result result) {
    return result.bound().orElseThrow().doubleValue();
  }
}
