package org.weberlayout.solver.replanning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;

class ReplannerTest {
  private static final Options REPEATABLE = Options.defaults().withIterations(200).withThreads(1);
  private static final Line LINE = new Line("L", BigDecimal.valueOf(200), BigDecimal.ZERO);

  /** Objects of different lengths on one line, with random links. */
  private static Problem row(int count) {
    Random random = new Random(count);
    List<LayoutObject> objects =
        IntStream.range(0, count)
            .mapToObj(
                index -> LayoutObject.ofLength("X" + index, BigDecimal.valueOf(100 + 5 * index, 2)))
            .toList();
    Problem.Builder builder =
        Problem.builder(
            "Row", new LineSite(List.of(LINE), List.of(), BigDecimal.ZERO), objects, List.of());
    for (int link = 0; link < 3 * count; link++) {
      int other = (link + 1 + random.nextInt(count - 1)) % count;
      builder.link("X" + link % count, "X" + other, BigDecimal.valueOf(1 + random.nextInt(9)));
    }
    return builder.build();
  }

  private static Placement spread(Problem row, String first, String pitch) {
    Placement today = Placement.EMPTY;
    for (int object = 0; object < row.objects().size(); object++) {
      BigDecimal x =
          new BigDecimal(pitch).multiply(BigDecimal.valueOf(object)).add(new BigDecimal(first));
      today = today.with(row.endName(object), Location.on(LINE, x));
    }
    return today;
  }

  private static List<String> order(Placement placement) {
    return placement.locations().keySet().stream()
        .sorted(Comparator.comparing(name -> placement.of(name).orElseThrow().x()))
        .toList();
  }

  private static Set<String> neighbours(List<String> order, String name) {
    int at = order.indexOf(name);
    return new HashSet<>(order.subList(Math.max(0, at - 1), Math.min(order.size(), at + 2)));
  }

  @Test
  void alternativesAreValidCheapestFirstAndHaveOtherNeighbours() {
    Problem problem = row(9);
    Alternatives found = Replanner.alternatives(problem, 3, REPEATABLE, Monitor.NONE);
    assertEquals(3, found.others().size());
    List<List<String>> seen = new ArrayList<>(List.of(order(found.best().placement())));
    BigDecimal cheaper = found.best().cost().orElseThrow();
    for (Alternative each : found.others()) {
      Evaluation evaluation = Evaluator.evaluate(problem, each.placement());
      assertTrue(evaluation.isValid() && each.cost().compareTo(cheaper) >= 0);
      assertEquals(Optional.of(each.cost()), evaluation.cost());
      List<String> order = order(each.placement());
      for (List<String> other : seen) {
        assertTrue(
            order.stream()
                    .filter(name -> !neighbours(order, name).equals(neighbours(other, name)))
                    .count()
                >= 5,
            order + " and " + other);
      }
      seen.add(order);
      cheaper = each.cost();
    }
  }

  @Test
  void theAlternativesOfALargeShopChangeOneSpotAndCostLittleMore() {
    Line wall = new Line("L", BigDecimal.valueOf(600), BigDecimal.ZERO);
    Problem row = row(120);
    Problem.Builder builder =
        Problem.builder(
            "Long",
            new LineSite(List.of(wall), List.of(), BigDecimal.ZERO),
            row.objects(),
            List.of());
    row.links()
        .forEach(
            link ->
                builder.link(row.endName(link.first()), row.endName(link.second()), link.weight()));
    Problem problem = builder.build();
    Alternatives found = Replanner.alternatives(problem, 2, REPEATABLE, Monitor.NONE);
    assertEquals(2, found.others().size());
    Placement best = found.best().placement();
    for (Alternative each : found.others()) {
      assertTrue(Evaluator.evaluate(problem, each.placement()).isValid());
      assertTrue(each.extraCost().doubleValue() < 0.02 * each.cost().doubleValue());
      assertTrue(
          best.locations().entrySet().stream()
              .anyMatch(each.placement().locations().entrySet()::contains));
    }
  }

  @Test
  void exchangingEqualObjectsIsNoAlternative() {
    List<LayoutObject> equal =
        IntStream.range(0, 5)
            .mapToObj(index -> LayoutObject.ofLength("X" + index, BigDecimal.ONE))
            .toList();
    Anchor dock = new Anchor("Dock", BigDecimal.TEN, BigDecimal.ZERO);
    Problem.Builder builder =
        Problem.builder(
            "Twins", new LineSite(List.of(LINE), List.of(), BigDecimal.ZERO), equal, List.of(dock));
    equal.forEach(object -> builder.link(object.name(), "Dock", BigDecimal.ONE));
    Alternatives found = Replanner.alternatives(builder.build(), 2, REPEATABLE, Monitor.NONE);
    assertEquals(List.of(), found.others());
    assertTrue(found.best().notes().toString().contains("0 alternatives of the 2"));
  }

  @Test
  void aLongCurveNeverRisesAndRepeatsWithLimitedIterations() {
    Problem problem = row(30);
    Options options = REPEATABLE.withStart(spread(problem, "3", "5"));
    List<MoveStep> steps = Replanner.moves(problem, 12, options, Monitor.NONE).steps();
    for (int moves = 1; moves <= 12; moves++) {
      assertTrue(
          steps.get(moves).cost().orElseThrow().compareTo(steps.get(moves - 1).cost().orElseThrow())
              < 0);
      assertTrue(steps.get(moves).moved().size() <= moves);
    }
    assertTrue(steps.get(1).proven());
    assertFalse(steps.get(12).proven());
    assertEquals(steps, Replanner.moves(problem, 12, options, Monitor.NONE).steps());
  }

  @Test
  void anObjectThatStaysKeepsEveryDigitOfItsPlace() {
    Problem problem = row(6);
    Placement today = spread(problem, "3.00000000000000000000001", "5");
    MoveStep step =
        Replanner.limitMoves(problem, 2, REPEATABLE.withStart(today), Monitor.NONE).last();
    assertEquals(
        4,
        today.locations().entrySet().stream()
            .filter(step.placement().locations().entrySet()::contains)
            .count());
    assertTrue(step.proven() && Evaluator.evaluate(problem, step.placement()).isValid());
  }

  @Test
  void cancellingEndsEachQuestionWithWhatItHas() {
    Problem problem = row(40).withRules(List.of(Rule.before("X0", "X1")));
    Options endless =
        Options.defaults().withTimeLimit(Duration.ofDays(1)).withStart(spread(problem, "3", "4"));
    Monitor cancelled =
        new Monitor() {
          @Override
          public void report(Progress progress) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertEquals(
        Status.FEASIBLE, Replanner.moves(problem, 20, endless, cancelled).result().status());
    assertEquals(
        Status.FEASIBLE, Replanner.alternatives(problem, 3, endless, cancelled).best().status());
    assertFalse(
        Replanner.explain(problem, Restriction.allOf(problem), endless, cancelled)
            .prices()
            .get(0)
            .proven());
  }
}
