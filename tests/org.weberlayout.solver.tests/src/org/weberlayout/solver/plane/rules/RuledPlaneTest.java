package org.weberlayout.solver.plane.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.plane.Planes;
import org.weberlayout.solver.plane.RandomPlanes;

class RuledPlaneTest {
  private static final int SEEDS = Integer.getInteger("weber.seeds", 1);
  private static final Options AMPLE = Options.defaults().withIterations(200_000);

  @ParameterizedTest
  @EnumSource(Objective.class)
  void provesWhatBruteForceFinds(Objective objective) {
    int exact = 0;
    for (int seed = 0; seed < 50 * SEEDS; seed++) {
      Problem problem =
          RandomPointRules.mixedInto(RandomPlanes.small(seed, 2, objective), seed, 1 + seed % 4, 3);
      double onGrid = bestOnGrid(problem);
      Result result = Solver.solve(problem, AMPLE);
      String what = "seed " + seed + ": " + result;
      if (result.status() == Status.INFEASIBLE) {
        assertEquals(Double.POSITIVE_INFINITY, onGrid, what);
        continue;
      }
      assertEquals(Status.OPTIMAL, result.status(), what);
      assertTrue(result.bound().orElseThrow().doubleValue() <= onGrid + 1e-9, what);
      if (objective == Objective.TOTAL
          && problem.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.WITHIN)) {
        assertEquals(onGrid, result.cost().orElseThrow().doubleValue(), 1e-9, what);
        exact++;
      }
    }
    assertTrue(objective == Objective.MAX || exact > 10, "only " + exact);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void agreesWithMilp(Objective objective) {
    for (int seed = 0; seed < 30 * SEEDS; seed++) {
      Problem problem =
          RandomPointRules.mixedInto(
              RandomPlanes.small(seed, 3 + seed % 2, objective), seed, 2 + seed % 5, 4);
      Result auto = Solver.solve(problem, AMPLE);
      Result milp = Solver.solve(problem, AMPLE.withMethod(Method.MILP));
      String what = "seed " + seed + ": " + auto + milp;
      assertEquals(
          auto.cost().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, auto.status(), what);
      assertEquals(auto.status(), milp.status(), what);
      double cost = auto.cost().orElse(BigDecimal.ZERO).doubleValue();
      assertEquals(cost, milp.cost().orElse(BigDecimal.ZERO).doubleValue(), 2e-6 * cost, what);
    }
  }

  @Test
  void spreadsAHundredPointsAndRepeats() {
    Problem plane = RandomPlanes.crowded(1, 100, Objective.TOTAL);
    List<String> names =
        plane.objects().stream()
            .filter(object -> object.pin().isEmpty())
            .map(LayoutObject::name)
            .toList();
    List<Rule> rules = new ArrayList<>();
    for (int next = 2; next < names.size(); next++) {
      rules.add(Rule.atLeast(names.get(next - 1), names.get(next), BigDecimal.ONE));
      rules.add(Rule.within(names.get(next - 1), names.get(next), BigDecimal.valueOf(60)));
      rules.add(Rule.before(names.get(next / 2 - 1), names.get(next)));
    }
    Options options = Options.defaults().withIterations(3000);
    Result result = Solver.solve(plane.withRules(rules), options);
    assertEquals(Status.FEASIBLE, result.status(), result.reason().toString());
    assertEquals(result.placement(), Solver.solve(plane.withRules(rules), options).placement());
  }

  @Test
  void namesTheRulesThatItCouldNotSatisfy() {
    Problem problem =
        Planes.of(Objective.TOTAL, "region R 0 0 2 2", "object A", "object B", "link A B 1")
            .withRules(List.of(Rule.atLeast("A", "B", BigDecimal.TEN)));
    assertEquals(Status.INFEASIBLE, Solver.solve(problem, AMPLE).status());
    Result brief = Solver.solve(problem, AMPLE.withIterations(1));
    assertEquals(Status.UNKNOWN, brief.status());
    assertTrue(
        brief.reason().orElseThrow().endsWith("'keep A at least 10 from B'"), brief::toString);
  }

  /** Tries both objects on all halves from −6 to 14, which hold each coordinate ± two gaps. */
  private static double bestOnGrid(Problem problem) {
    List<List<double[]>> spots =
        problem.objects().stream().map(object -> spotsOf(object, problem)).toList();
    double[][] box = new double[2 + problem.anchors().size()][];
    List<Optional<Box>> fixed = Box.ofEnds(problem, Placement.EMPTY);
    for (int end = 2; end < box.length; end++) {
      Box each = fixed.get(end).orElseThrow();
      box[end] =
          new double[] {
            each.left().add(each.right()).doubleValue() / 2,
            each.bottom().add(each.top()).doubleValue() / 2,
            each.sizeX().doubleValue() / 2,
            each.sizeY().doubleValue() / 2
          };
    }
    int[][] ends =
        problem.rules().stream()
            .map(
                rule -> new int[] {problem.endIndex(rule.first()), problem.endIndex(rule.second())})
            .toArray(int[][]::new);
    double[] weights =
        problem.links().stream().mapToDouble(link -> link.weight().doubleValue()).toArray();
    double best = Double.POSITIVE_INFINITY;
    for (double[] first : spots.get(0)) {
      for (double[] second : spots.get(1)) {
        box[0] = first;
        box[1] = second;
        double cost = 0;
        for (int index = 0; index < weights.length && cost < best; index++) {
          Link link = problem.links().get(index);
          double own = weights[index] * distance(box[link.first()], box[link.second()]);
          cost = problem.objective() == Objective.MAX ? Math.max(cost, own) : cost + own;
        }
        for (int index = 0; index < ends.length && cost < best; index++) {
          cost =
              holds(problem.rules().get(index), box[ends[index][0]], box[ends[index][1]])
                  ? cost
                  : best;
        }
        best = Math.min(best, cost);
      }
    }
    return best;
  }

  private static List<double[]> spotsOf(LayoutObject object, Problem problem) {
    AllowedArea area = new AllowedArea((PlaneSite) problem.site());
    List<BigDecimal> halves =
        IntStream.rangeClosed(-12, 28).mapToObj(each -> BigDecimal.valueOf(5 * each, 1)).toList();
    return object
        .pin()
        .map(Stream::of)
        .orElse(halves.stream().flatMap(x -> halves.stream().map(y -> Location.at(x, y))))
        .filter(at -> area.contains(at.x(), at.y()))
        .map(at -> new double[] {at.x().doubleValue(), at.y().doubleValue(), 0, 0})
        .toList();
  }

  private static boolean holds(Rule rule, double[] one, double[] other) {
    double limit = rule.distance().doubleValue();
    return switch (rule.kind()) {
      case AT_LEAST ->
          Math.max(
                  Math.abs(one[0] - other[0]) - one[2] - other[2],
                  Math.abs(one[1] - other[1]) - one[3] - other[3])
              >= limit;
      case WITHIN -> distance(one, other) <= limit;
      default -> one[0] + one[2] <= other[0] - other[2];
    };
  }

  private static double distance(double[] one, double[] other) {
    return Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1]);
  }
}
