package org.weberlayout.solver.plane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.core.model.Objective.MAX;
import static org.weberlayout.core.model.Objective.TOTAL;

import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;

class PlaneCasesTest {
  @ParameterizedTest
  @EnumSource(PlaneMethod.class)
  void narrowingNeverCallsTheBestOfItsBoxOptimal(PlaneMethod method) {
    Problem problem =
        Planes.of(
            MAX,
            "point P 8 1",
            "point Q 9 8",
            "point R 3 6",
            "object A",
            "object B",
            "link A P 1",
            "link A R 1",
            "link B P 2",
            "link B Q 1",
            "link A B 3");
    for (int iterations = 1; iterations <= 3; iterations++) {
      Result result =
          method.solve(problem, Options.defaults().withIterations(iterations), Monitor.NONE);
      assertTrue(result.bound().orElseThrow().doubleValue() <= 60.0 / 11);
    }
    Result result = method.solve(problem);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(60.0 / 11, result.cost().orElseThrow().doubleValue(), 1e-7);
  }

  @ParameterizedTest
  @EnumSource(names = {"NARROW_BB", "NARROW_MILP"})
  void narrowingSearchesItsBoxFirst(PlaneMethod method) {
    Problem problem =
        Planes.of(
            MAX,
            "zone Far 50 50 60 60",
            "point P 0 0",
            "point Q 4 4",
            "object A",
            "object B",
            "link A P 1",
            "link B Q 1",
            "link A B 1");
    Result result = method.solve(problem);
    assertEquals(8.0 / 3, result.cost().orElseThrow().doubleValue(), 1e-7);
    assertTrue(
        result.notes().get(0).startsWith("Narrowing left 1 rectangle of "), result.toString());
  }

  @ParameterizedTest
  @EnumSource(PlaneMethod.class)
  void theSeamBetweenTwoZonesIsForbidden(PlaneMethod method) {
    Result result =
        method.solve(
            Planes.of(
                MAX,
                "zone W 0 0 10 12",
                "zone E 10 0 20 12",
                "point P 10 5",
                "object A",
                "link A P 1"));
    assertEquals(
        Location.at(BigDecimal.TEN, BigDecimal.ZERO), result.placement().of("A").orElseThrow());
    assertEquals(result.cost(), result.bound());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void anOptimumOfZeroIsMetExactlyOnAPinOfManyDecimals(Objective objective) {
    Problem problem =
        Planes.of(
            objective,
            "zone Z 5 5 900 900",
            "object Pin 1.23456789012345678901 -0.33333333333333333333",
            "object A",
            "object B",
            "link A Pin 3",
            "link A B 7");
    for (PlaneMethod method : PlaneMethod.suiting(objective)) {
      Result result = method.solve(problem);
      assertEquals(Status.OPTIMAL, result.status(), method.name());
      assertEquals(BigDecimal.ZERO, result.cost().orElseThrow(), method.name());
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void nothingToMoveIsOptimalAsItStands(Objective objective) {
    Problem problem = Planes.of(objective, "object Pin 1 2", "point P 4 6", "link Pin P 2");
    for (PlaneMethod method : PlaneMethod.suiting(objective)) {
      Result result = method.solve(problem);
      assertEquals(Status.OPTIMAL, result.status(), method.name());
      assertEquals(new BigDecimal(14), result.cost().orElseThrow(), method.name());
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theLargestAndSmallestNumbersTogetherGiveATrueBound(Objective objective) {
    Problem problem =
        Planes.of(
            objective,
            "zone Z -1e9 -1e9 1e9 0.000001",
            "point P 0 0",
            "point Q 1e9 1e9",
            "object A",
            "object B",
            "link A P 1e9",
            "link A B 1e-300",
            "link B Q 0.000001");
    for (PlaneMethod method : PlaneMethod.suiting(objective)) {
      Result result = method.solve(problem);
      double cost = result.cost().orElseThrow().doubleValue();
      assertTrue(result.bound().orElseThrow().doubleValue() <= 1000.000001, method + ": " + result);
      assertTrue(
          result.status() == Status.OPTIMAL
              ? cost <= 1000.001
              : result.notes().stream().anyMatch(note -> note.contains("too many digits")),
          method + ": " + result);
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void autoHasAPlacementEvenWithNoTime(Objective objective) {
    Options noTime = Options.defaults().withTimeLimit(Duration.ZERO);
    Result result =
        PlaneMethod.AUTO.solve(RandomPlanes.crowded(1, 12, objective), noTime, Monitor.NONE);
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void objectsWithPlayStandOnRoundNumbers() {
    Result result =
        PlaneMethod.AUTO.solve(
            Planes.of(
                MAX,
                "point P 0 0",
                "point Q 100 0",
                "point R 33.3 77.7",
                "object Tight",
                "object Loose",
                "link Tight P 1",
                "link Tight Q 2",
                "link Loose R 1"));
    assertTrue(result.placement().of("Tight").orElseThrow().x().scale() > 3);
    assertEquals(0, result.placement().of("Loose").orElseThrow().x().scale());
  }

  @Test
  void branchAndBoundSaysThatItIsNotForTotal() {
    Problem problem = RandomPlanes.small(0, 2, TOTAL);
    String message =
        assertThrows(
                UnsuitableException.class,
                () -> Solver.solve(problem, Options.defaults().withMethod(Method.BB)))
            .getMessage();
    assertTrue(message.contains("use auto or milp"), message);
  }
}
