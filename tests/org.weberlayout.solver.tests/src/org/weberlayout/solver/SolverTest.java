package org.weberlayout.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.oracle.Rewrites;

class SolverTest {
  private static final Options PATIENT =
      Options.defaults().withTimeLimit(Duration.ofMinutes(2)).withThreads(2);

  private static Problem pair(String lineLength, String length, String weight, String pull) {
    LineSite site =
        new LineSite(
            List.of(new Line("L", new BigDecimal(lineLength), BigDecimal.ZERO)),
            List.of(),
            BigDecimal.ZERO);
    List<LayoutObject> objects =
        List.of(
            LayoutObject.ofLength("A", new BigDecimal(length)),
            LayoutObject.ofLength("B", new BigDecimal(length)));
    Anchor far = new Anchor("P", new BigDecimal("-1e9"), new BigDecimal("1e9"));
    return Problem.builder("Pair", site, objects, List.of(far))
        .link("A", "B", new BigDecimal(weight))
        .link("A", "P", new BigDecimal(pull))
        .build();
  }

  @Test
  void agreesWithBruteForceOnEveryMixOfRules() {
    int infeasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomShops.of(seed, 2 + seed % 3, 1 + seed / 3 % 3, true);
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      Result result = Solver.solve(problem, PATIENT);
      assertEquals(
          optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
          result.status(),
          "seed " + seed);
      assertEquals(optimum, result.cost(), "seed " + seed);
      infeasible += optimum.isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > 10 && infeasible < 100, infeasible + " infeasible");
  }

  @Test
  void neitherTheUnitNorTheOrderChangesAnOptimum() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = RandomShops.of(seed, 6, 1 + seed % 3, true);
      BigDecimal factor = new BigDecimal(seed % 2 == 0 ? "1000" : "0.0254");
      Result usual = Solver.solve(problem, PATIENT);
      Result rewritten =
          Solver.solve(Rewrites.scaledAndShuffled(problem, factor, new Random(seed)), PATIENT);
      assertEquals(usual.status(), rewritten.status(), "seed " + seed);
      assertEquals(
          usual.cost().map(cost -> Decimals.canonical(cost.multiply(factor))),
          rewritten.cost(),
          "seed " + seed);
    }
  }

  @Test
  void withNoTimeItStillReturnsTheStart() {
    Problem problem = pair("10", "2", "1", "1");
    Result best = Solver.solve(problem, PATIENT);
    Result again =
        Solver.solve(problem, PATIENT.withStart(best.placement()).withTimeLimit(Duration.ZERO));
    assertEquals(best.placement(), again.placement());
  }

  @Test
  void progressOnlyEverImprovesAndEndsAtTheResult() {
    List<Progress> reports = new ArrayList<>();
    Result result = Solver.solve(pair("10", "2", "1", "1"), PATIENT, reports::add);
    for (int i = 1; i < reports.size(); i++) {
      Progress now = reports.get(i);
      assertTrue(reports.get(i - 1).bound().compareTo(now.bound()) <= 0);
      reports
          .get(i - 1)
          .cost()
          .ifPresent(cost -> assertTrue(cost.compareTo(now.cost().orElseThrow()) >= 0));
    }
    assertEquals(result.cost(), reports.get(reports.size() - 1).cost());
  }

  @Test
  void theLargestAndSmallestNumbersTogetherNeverOverflow() {
    Problem problem = pair("1e9", "0.000001", "1e9", "1e-30");
    Result result = Solver.solve(problem, PATIENT.withIterations(1000));
    BigDecimal optimum = new BigDecimal("1000").add(new BigDecimal("2000000000.0000005e-30"));
    assertEquals(Evaluator.evaluate(problem, result.placement()).cost(), result.cost());
    assertTrue(result.bound().orElseThrow().compareTo(optimum) <= 0, result::toString);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(
        result.notes().get(result.notes().size() - 1).contains("more digits"), result::toString);
  }

  @Test
  void aPinTooFineForTheShopIsRefused() {
    Line line = new Line("L", new BigDecimal("1e9"), BigDecimal.ZERO);
    LayoutObject pinned =
        LayoutObject.ofLength("A", BigDecimal.ONE)
            .pinnedAt(Location.on(line, new BigDecimal("3.000000000000001")));
    Problem problem =
        Problem.builder(
                "Fine",
                new LineSite(List.of(line), List.of(), BigDecimal.ZERO),
                List.of(pinned, LayoutObject.ofLength("B", BigDecimal.ONE)),
                List.of())
            .build();
    assertTrue(
        assertThrows(UnsuitableException.class, () -> Solver.solve(problem, PATIENT))
            .getMessage()
            .contains("fewer decimals"));
  }
}
