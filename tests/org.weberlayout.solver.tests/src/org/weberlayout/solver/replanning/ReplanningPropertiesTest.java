package org.weberlayout.solver.replanning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.SiteKind;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.replanning.moves.ExactSteps;

/** The move limit, the prices and the conflicts against brute force, on every kind of site. */
class ReplanningPropertiesTest {
  private static final int SEEDS = Integer.getInteger("weber.seeds", 24);
  private static final Options PATIENT =
      Options.defaults().withTimeLimit(Duration.ofMinutes(2)).withThreads(2);

  @ParameterizedTest
  @EnumSource(SiteKind.class)
  void everyStepIsProvenAndAsGoodAsAnyPlacementWithSoFewMoves(SiteKind kind) {
    int gains = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = TinyShops.of(kind, seed, 3);
      EveryPlacement oracle = new EveryPlacement(problem);
      Map<String, Location> places =
          new HashMap<>(oracle.any(new Random(seed), seed % 4 > 0).locations());
      if (seed % 5 == 0 && problem.objects().get(0).pin().isEmpty()) {
        places.remove("X0");
      }
      Placement today = new Placement(places);
      double[] least = oracle.byMoves(today);
      MoveCurve curve = Replanner.moves(problem, 4, PATIENT.withStart(today), Monitor.NONE);
      for (MoveStep step : curve.steps()) {
        check(problem, today, step, least[step.moves()], "seed " + seed + ", " + step);
      }
      MoveStep two =
          Replanner.limitMoves(problem, 2, PATIENT.withStart(today), Monitor.NONE).last();
      check(problem, today, two, least[two.moves()], "seed " + seed + ", alone " + two);
      assertTrue(
          curve.result().bound().map(BigDecimal::doubleValue).orElse(0.0) <= least[4] + 1e-4);
      gains += least[2] < least[1] ? 1 : 0;
    }
    assertTrue(gains > SEEDS / 4, "a second move paid only " + gains + " times");
  }

  /** Annealing finds such tiny optima by itself, and would hide a bound that prunes too much. */
  @ParameterizedTest
  @EnumSource(SiteKind.class)
  void theBranchAndBoundAloneFindsEachOptimum(SiteKind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = TinyShops.of(kind, 1000 + seed, 3);
      EveryPlacement oracle = new EveryPlacement(problem);
      Placement today = oracle.any(new Random(seed), seed % 4 > 0);
      double[] least = oracle.byMoves(today);
      for (int moves = 0; moves <= 3; moves++) {
        MoveStep step = ExactSteps.find(problem, today, moves, PATIENT);
        check(problem, today, step, least[step.moves()], "seed " + seed + ", " + step);
      }
    }
  }

  private static void check(
      Problem problem, Placement today, MoveStep step, double least, String context) {
    assertTrue(step.proven(), context);
    assertAgrees(problem, least, step.cost(), context);
    if (step.cost().isPresent()) {
      Evaluation evaluation = Evaluator.evaluate(problem, step.placement());
      assertTrue(evaluation.isValid(), context);
      assertEquals(evaluation.cost(), step.cost(), context);
      Set<String> moved =
          today.locations().keySet().stream()
              .filter(name -> !today.of(name).equals(step.placement().of(name)))
              .collect(Collectors.toSet());
      assertEquals(moved, Set.copyOf(step.moved()), context);
      assertTrue(moved.size() <= step.moves(), context);
    }
  }

  /** Off the grid an optimum may be better, but never worse. */
  private static void assertAgrees(
      Problem problem, double onGrid, Optional<BigDecimal> cost, String context) {
    double found = cost.map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
    assertTrue(found <= onGrid + 1e-3, context + ": the grid has " + onGrid);
    if (TinyShops.hasOptimumOnGrid(problem)) {
      assertEquals(onGrid, found, 1e-3, context);
    }
  }

  @ParameterizedTest
  @EnumSource(SiteKind.class)
  void pricesAndConflictsAreThoseOfBruteForce(SiteKind kind) {
    int priced = 0;
    int conflicts = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = TinyShops.of(kind, 2000 + seed, kind == SiteKind.PLANE ? 12 : 7);
      if (!TinyShops.hasOptimumOnGrid(problem)) {
        problem =
            problem.withRules(
                problem.rules().stream().filter(rule -> rule.kind() != Rule.Kind.WITHIN).toList());
      }
      List<Restriction> all = Restriction.allOf(problem);
      Explanation explanation = Replanner.explain(problem, all, PATIENT, Monitor.NONE);
      String context = "seed " + seed + ", " + explanation;
      assertAgrees(
          problem, new EveryPlacement(problem).optimum(), explanation.result().cost(), context);
      if (explanation.result().status() == Status.INFEASIBLE) {
        checkConflict(problem, all, explanation, context);
        conflicts += explanation.conflict().size() > 1 ? 1 : 0;
      } else {
        assertEquals(all.size(), explanation.prices().size(), context);
        checkPrices(problem, explanation, context);
        priced +=
            explanation.prices().stream().anyMatch(price -> price.saving().signum() > 0) ? 1 : 0;
      }
    }
    assertTrue(priced > 2 && conflicts > 0, priced + " with a price, " + conflicts + " conflicts");
  }

  private static void checkPrices(Problem problem, Explanation explanation, String context) {
    BigDecimal cost = explanation.result().cost().orElseThrow();
    BigDecimal dearer = cost;
    for (RestrictionPrice price : explanation.prices()) {
      double without =
          new EveryPlacement(Restriction.drop(problem, List.of(price.restriction()))).optimum();
      assertTrue(price.proven() && price.saving().compareTo(dearer) <= 0, context);
      if (Double.isFinite(without)) {
        assertAgrees(problem, without, Optional.of(cost.subtract(price.saving())), context);
      }
      dearer = price.saving();
    }
  }

  private static void checkConflict(
      Problem problem, List<Restriction> all, Explanation explanation, String context) {
    List<Restriction> others = new ArrayList<>(all);
    others.removeAll(explanation.conflict());
    assertTrue(explanation.conflictIsLeast(), context);
    assertEquals(
        Double.POSITIVE_INFINITY,
        new EveryPlacement(Restriction.drop(problem, others)).optimum(),
        context);
    for (Restriction spared : explanation.conflict()) {
      List<Restriction> dropped = Stream.concat(others.stream(), Stream.of(spared)).toList();
      assertTrue(
          Double.isFinite(new EveryPlacement(Restriction.drop(problem, dropped)).optimum()),
          context);
    }
  }
}
