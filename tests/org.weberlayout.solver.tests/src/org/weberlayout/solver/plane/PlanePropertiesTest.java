package org.weberlayout.solver.plane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;

class PlanePropertiesTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void everyMethodProvesWhatBruteForceFinds(Objective objective) {
    for (int seed = 0; seed < 48; seed++) {
      Problem problem = RandomPlanes.small(seed, 1 + seed % 3, objective);
      double optimum = PlaneBruteForce.optimum(problem);
      for (PlaneMethod method : PlaneMethod.suiting(objective)) {
        assertProven(optimum, method.solve(problem), method + ", seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theMethodsAgreeOnProblemsBeyondBruteForce(Objective objective) {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = RandomPlanes.crowded(seed, 6, objective);
      double optimum = cost(PlaneMethod.AUTO.solve(problem));
      for (PlaneMethod method : PlaneMethod.suiting(objective)) {
        assertProven(optimum, method.solve(problem), method + ", seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aSearchCutShortRepeatsAndClaimsNoMoreThanItKnows(Objective objective) {
    int unproven = 0;
    for (int seed = 0; seed < 14; seed++) {
      Problem problem = RandomPlanes.crowded(seed, 10, objective);
      double optimum = cost(PlaneMethod.AUTO.solve(problem));
      Options few = Options.defaults().withIterations(1 + seed % 7 * 2);
      for (PlaneMethod method : PlaneMethod.suiting(objective)) {
        String what = method + ", seed " + seed;
        Result result = method.solve(problem, few, Monitor.NONE);
        Result again = method.solve(problem, few, Monitor.NONE);
        assertTrue(result.bound().orElseThrow().doubleValue() <= optimum * (1 + 1e-9), what);
        assertTrue(result.effort().iterations() <= few.iterations().orElseThrow(), what);
        assertEquals(result.placement(), again.placement(), what);
        assertEquals(result.bound(), again.bound(), what);
        unproven += result.status() == Status.OPTIMAL ? 0 : 1;
      }
    }
    assertTrue(unproven > 5, "the limits cut too few searches short: " + unproven);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void neitherUnitNorOriginChangesTheOptimum(Objective objective) {
    String[][] frames = {{"0.000001", "-3"}, {"0.25", "999999990"}, {"100000000", "-400000000"}};
    for (int seed = 0; seed < 7; seed++) {
      double optimum = cost(PlaneMethod.AUTO.solve(RandomPlanes.small(seed, 3, objective)));
      for (String[] frame : frames) {
        Problem moved = RandomPlanes.scaled(seed, 3, objective, frame[0], frame[1]);
        for (PlaneMethod method : PlaneMethod.suiting(objective)) {
          String what = method + ", seed " + seed + ", unit " + frame[0];
          assertProven(optimum * Double.parseDouble(frame[0]), method.solve(moved), what);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void autoProvesFortyObjectsAmongFortyZones(Objective objective) {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = RandomPlanes.crowded(seed, 40, objective);
      Result result =
          PlaneMethod.AUTO.solve(problem, Options.defaults().withIterations(20_000), Monitor.NONE);
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void solvingASolvedProblemProvesItAgain(Objective objective) {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = RandomPlanes.crowded(seed, 5, objective);
      Result first = PlaneMethod.AUTO.solve(problem);
      for (PlaneMethod method : PlaneMethod.suiting(objective)) {
        Result second =
            method.solve(problem, PlaneMethod.PATIENT.withStart(first.placement()), Monitor.NONE);
        assertProven(cost(first), second, method + ", seed " + seed);
        assertEquals(first.placement(), second.placement(), method + ", seed " + seed);
      }
    }
  }

  private static void assertProven(double optimum, Result result, String what) {
    assertEquals(Status.OPTIMAL, result.status(), what + ": " + result);
    assertEquals(optimum, cost(result), 1e-6 * optimum + 1e-13, what);
    assertTrue(result.bound().orElseThrow().doubleValue() <= optimum * (1 + 1e-9) + 1e-13, what);
  }

  private static double cost(Result result) {
    return result.cost().map(BigDecimal::doubleValue).orElseThrow();
  }
}
