package org.weberlayout.solver.linerules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;

/** Shops beyond any proof. The search checks every placement that it is offered. */
class LargeRuledShopsTest {
  private static final Options BRIEF = Options.defaults().withIterations(20_000).withThreads(2);

  @ParameterizedTest
  @EnumSource(Objective.class)
  void countedRunsRepeatAndKeepTheirLimit(Objective objective) {
    for (int lines = 1; lines <= 3; lines += 2) {
      Problem problem = mixed(30, lines, objective);
      Result first = Solver.solve(problem, BRIEF.withSeed(5));
      Result second = Solver.solve(problem, BRIEF.withSeed(5));
      assertEquals(Status.FEASIBLE, first.status());
      assertEquals(first.placement(), second.placement());
      assertEquals(first.bound(), second.bound());
      assertEquals(first.effort().iterations(), second.effort().iterations());
      assertTrue(first.effort().iterations() < 30_000, first.effort().toString());
      assertTrue(first.bound().orElseThrow().signum() > 0);
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void goesOnFromTheStartThatItIsGiven(Objective objective) {
    Problem problem = mixed(60, 3, objective);
    Result good = Solver.solve(problem, BRIEF.withIterations(100_000));
    Options instant = BRIEF.withIterations(1).withSeed(1);
    BigDecimal cost = good.cost().orElseThrow();
    assertTrue(Solver.solve(problem, instant).cost().map(cost::compareTo).orElse(-1) < 0);
    Result again = Solver.solve(problem, instant.withStart(good.placement()));
    assertTrue(again.cost().orElseThrow().compareTo(cost) <= 0);
  }

  @Test
  void stopsWhenCancelledAndKeepsItsBest() {
    Monitor impatient =
        new Monitor() {
          private volatile boolean hasLayout;

          @Override
          public void report(Progress progress) {
            hasLayout = progress.cost().isPresent();
          }

          @Override
          public boolean isCancelled() {
            return hasLayout;
          }
        };
    Options endless = BRIEF.withIterations(Long.MAX_VALUE);
    assertEquals(
        Status.FEASIBLE, Solver.solve(mixed(40, 2, Objective.TOTAL), endless, impatient).status());
  }

  @Test
  void placesObjectsUnderThousandsOfRules() {
    Problem.Builder apart = shop(200, 3, Objective.TOTAL);
    Problem.Builder ordered = shop(200, 3, Objective.TOTAL);
    for (int one = 0; one < 200; one += 2) {
      for (int other = 1; other < 200; other += 2) {
        apart.rule(Rule.atLeast("X" + one, "X" + other, BigDecimal.TEN));
        ordered.rule(Rule.before("X" + other, "X" + one));
      }
    }
    for (Problem problem : List.of(apart.build(), ordered.build())) {
      assertEquals(10_000, problem.rules().size());
      assertEquals(Status.FEASIBLE, Solver.solve(problem, BRIEF.withIterations(1000)).status());
    }
  }

  @Test
  void repairsWhatTheEngineForOneLineFinds() {
    Problem problem = mixed(80, 1, Objective.TOTAL);
    Options options = BRIEF.withIterations(120_000);
    double ruled = Solver.solve(problem, options).cost().orElseThrow().doubleValue();
    Result free = Solver.solve(problem.withRules(List.of()), options);
    assertTrue(ruled < 1.3 * free.cost().orElseThrow().doubleValue(), ruled + " " + free.cost());
  }

  @Test
  void provesAConflictOfAFewObjectsInALargeShop() {
    Problem.Builder builder = shop(40, 1, Objective.TOTAL);
    for (int other = 1; other <= 3; other++) {
      builder.rule(Rule.within("X0", "X" + other, new BigDecimal("4.5")));
    }
    Problem problem = builder.build();
    assertEquals(List.of(), Feasibility.check(problem));
    assertEquals(Status.INFEASIBLE, Solver.solve(problem, BRIEF.withIterations(200_000)).status());
  }

  /** No quick check sees that so many cannot be so near, and the tree needs longer than this. */
  @Test
  void namesTheRulesThatItCouldNotSatisfy() {
    Problem.Builder builder = shop(40, 1, Objective.TOTAL);
    for (int other = 1; other <= 8; other++) {
      builder.rule(Rule.within("X0", "X" + other, BigDecimal.valueOf(7)));
    }
    Result result =
        Solver.solve(builder.rule(Rule.before("X20", "X21")).build(), BRIEF.withIterations(5000));
    assertEquals(Status.UNKNOWN, result.status());
    String reason = result.reason().orElseThrow();
    assertTrue(reason.contains("keep X0 within 7 of"), reason);
    assertFalse(reason.contains("X20"), reason);
  }

  private static Problem mixed(int objects, int lines, Objective objective) {
    return shop(objects, lines, objective)
        .rule(Rule.atLeast("X0", "X1", BigDecimal.valueOf(9)))
        .rule(Rule.within("X2", "X12", BigDecimal.valueOf(6)))
        .rule(Rule.before("X4", "Door"))
        .rule(Rule.before("X5", "X4"))
        .rule(Rule.beside("X6", "X16"))
        .rule(Rule.clearanceAround("X8", BigDecimal.valueOf(2)))
        .rule(Rule.clearanceBetween("X9", "X10", BigDecimal.valueOf(5)))
        .build();
  }

  /** Objects of 2 to 4 with a clearance of 0.5 take about four fifths of the lines. */
  private static Problem.Builder shop(int count, int lineCount, Objective objective) {
    Random random = new Random(count);
    int length = 9 * count / lineCount / 2;
    List<Line> lines =
        IntStream.range(0, lineCount)
            .mapToObj(
                line ->
                    new Line("L" + line, BigDecimal.valueOf(length), BigDecimal.valueOf(4 * line)))
            .toList();
    LineZone door =
        new LineZone(
            "Door", "L0", BigDecimal.valueOf(length / 2), BigDecimal.valueOf(length / 2 + 2));
    List<LayoutObject> objects =
        IntStream.range(0, count)
            .mapToObj(
                each ->
                    LayoutObject.ofLength(
                        "X" + each, BigDecimal.valueOf(200 + random.nextInt(200), 2)))
            .toList();
    LineSite site = new LineSite(lines, List.of(door), new BigDecimal("0.5"));
    Problem.Builder builder =
        Problem.builder("Large", site, objects, List.of()).objective(objective);
    for (int object = 1; object < count; object++) {
      builder.link("X" + object, "X" + (object - 1), BigDecimal.valueOf(1 + random.nextInt(50)));
      builder.link(
          "X" + object, "X" + random.nextInt(object), BigDecimal.valueOf(random.nextInt(20)));
    }
    return builder;
  }
}
