package org.weberlayout.solver.bound;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.shop.RandomMultiRows;
import org.weberlayout.solver.shop.Shop;

class MinimumSpanTest {
  /** With all lines at one height and all weights 1, the cost is the sum of the distances in x. */
  @Test
  void pairDistancesStayJustBelowTheOptimum() {
    double closest = 0;
    for (int seed = 0; seed < 90; seed++) {
      Problem problem = evenlyLinked(new Random(31L * seed), 3 + seed % 5, 1 + seed % 3);
      double optimum =
          RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE).cost().orElseThrow().doubleValue();
      Shop shop = Shop.of(problem);
      double bound = new MinimumSpan(shop).pairDistances() * shop.unit().doubleValue();
      assertTrue(bound <= optimum, "seed " + seed + ": " + bound + " > " + optimum);
      closest = shop.lines > 1 && optimum > 0 ? Math.max(closest, bound / optimum) : closest;
    }
    assertTrue(closest > 0.75, "on several lines the bound came only to " + closest);
  }

  private static Problem evenlyLinked(Random random, int count, int lineCount) {
    List<Line> lines = new ArrayList<>();
    List<LineZone> zones = new ArrayList<>();
    for (int line = 0; line < lineCount; line++) {
      lines.add(new Line("L" + line, BigDecimal.valueOf(900), BigDecimal.ZERO));
      BigDecimal from = BigDecimal.valueOf(400 + random.nextInt(40));
      if (random.nextBoolean()) {
        zones.add(new LineZone("Z" + line, "L" + line, from, from.add(BigDecimal.TEN)));
      }
    }
    int shortest = 1 + 29 * random.nextInt(2);
    List<LayoutObject> objects = new ArrayList<>();
    for (int each = 0; each < count; each++) {
      objects.add(
          LayoutObject.ofLength("X" + each, BigDecimal.valueOf(shortest + random.nextInt(20))));
    }
    LineSite candidate = new LineSite(lines, zones, BigDecimal.valueOf(random.nextInt(2)));
    Problem.Builder builder = Problem.builder("Even", candidate, objects, List.of());
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < first; second++) {
        builder.link("X" + first, "X" + second, BigDecimal.ONE);
      }
    }
    return builder.build();
  }
}
