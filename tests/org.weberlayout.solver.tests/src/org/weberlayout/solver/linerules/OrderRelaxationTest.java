package org.weberlayout.solver.linerules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Options;

class OrderRelaxationTest {
  private static final int OBJECTS = 15;

  /** The tree alone would need far more iterations than these. */
  @Test
  void provesAFullLineLikeAPlainDynamicProgram() {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = fullLine(new Random(seed), 1 + seed);
      Result result =
          Solver.solve(problem, Options.defaults().withIterations(60_000).withThreads(1));
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(optimum(problem), result.cost().orElseThrow().doubleValue(), "seed " + seed);
    }
  }

  /** The objects in the order of their numbers keep all rules. */
  private static Problem fullLine(Random random, int rules) {
    List<LayoutObject> objects =
        IntStream.range(0, OBJECTS)
            .mapToObj(
                each ->
                    LayoutObject.ofLength("X" + each, BigDecimal.valueOf(1 + random.nextInt(20))))
            .toList();
    BigDecimal length =
        objects.stream().map(LayoutObject::length).reduce(BigDecimal.ZERO, BigDecimal::add);
    LineSite site =
        new LineSite(List.of(new Line("L", length, BigDecimal.ZERO)), List.of(), BigDecimal.ZERO);
    Problem.Builder builder = Problem.builder("Full", site, objects, List.of());
    for (int one = 0; one < OBJECTS; one++) {
      for (int other = 0; other < one; other++) {
        builder.link("X" + one, "X" + other, BigDecimal.valueOf(random.nextInt(100)));
      }
    }
    for (int rule = 0; rule < rules; rule++) {
      int left = random.nextInt(OBJECTS - 1);
      int right = left + 1 + random.nextInt(OBJECTS - left - 1);
      builder.rule(
          rule % 3 == 1
              ? Rule.beside("X" + left, "X" + (left + 1))
              : Rule.before("X" + left, "X" + right));
    }
    return builder.build();
  }

  /** By the set of objects at the left and the last of them. */
  private static double optimum(Problem problem) {
    double[] cut = new double[1 << OBJECTS];
    for (Link link : problem.links()) {
      double weight = link.weight().doubleValue();
      for (int set = 0; set < cut.length; set++) {
        cut[set] += ((set >> link.first() ^ set >> link.second()) & 1) * weight;
      }
    }
    int[] before = new int[OBJECTS];
    int[] beside = new int[OBJECTS];
    for (Rule rule : problem.rules()) {
      int first = problem.endIndex(rule.first());
      int second = problem.endIndex(rule.second());
      (rule.kind() == Rule.Kind.BEFORE ? before : beside)[second] |= 1 << first;
      beside[first] |= rule.kind() == Rule.Kind.BESIDE ? 1 << second : 0;
    }
    double[][] least = new double[cut.length][OBJECTS];
    for (int set = 1; set < cut.length; set++) {
      Arrays.fill(least[set], Double.POSITIVE_INFINITY);
      for (int last = 0; last < OBJECTS; last++) {
        int rest = set & ~(1 << last);
        double own =
            (cut[set] + cut[rest]) * problem.objects().get(last).length().doubleValue() / 2;
        for (int previous = 0; previous < OBJECTS && rest != set; previous++) {
          if ((before[last] & ~rest) == 0 && (beside[last] & rest & ~(1 << previous)) == 0) {
            least[set][last] = Math.min(least[set][last], least[rest][previous] + own);
          }
        }
      }
    }
    return Arrays.stream(least[cut.length - 1]).min().orElseThrow();
  }
}
