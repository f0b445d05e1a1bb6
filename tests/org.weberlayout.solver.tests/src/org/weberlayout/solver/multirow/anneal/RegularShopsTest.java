package org.weberlayout.solver.multirow.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

/** The grid for objects of one length, and the first order of a large shop. */
class RegularShopsTest {
  @Test
  void theGridHoldsAnOptimum() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      List<Anchor> points =
          seed % 2 == 0 ? List.of() : List.of(new Anchor("P", number(3), number(-1)));
      Problem.Builder builder =
          shop(6, 2 + random.nextInt(2), 6 + 2 * random.nextInt(3), random.nextInt(2) * 3, points);
      for (int first = 0; first < 6; first++) {
        for (int second = first + 1; second < 6; second++) {
          builder.link("X" + first, "X" + second, number(random.nextInt(9)));
        }
        if (!points.isEmpty()) {
          builder.link("X" + first, "P", number(random.nextInt(9)));
        }
      }
      Problem problem = builder.build();
      Result proven = Solver.solve(problem, Options.defaults().withThreads(1));
      assertEquals(proven.bound(), onGrid(problem), "seed " + seed);
    }
  }

  @Test
  void spareLengthOffTheLatticeIsLeftToTheGeneralSearch() {
    Problem.Builder offLattice = shop(4, 2, 6, 1, List.of(new Anchor("P", number(2), number(0))));
    assertEquals(Optional.empty(), onGrid(offLattice.link("X0", "P", BigDecimal.ONE).build()));
    assertEquals(Optional.empty(), onGrid(shop(4, 2, 5, 1, List.of()).build()));
  }

  @Test
  void objectsLinkedAlongTheShopStartNearTheirPoints() {
    List<Anchor> points =
        IntStream.range(0, 10)
            .mapToObj(each -> new Anchor("P" + each, number(11 + 22 * each), number(0)))
            .toList();
    Problem.Builder builder = shop(200, 2, 220, 1, points);
    for (int object = 0; object < 200; object++) {
      builder.link("X" + object, "P" + object % 10, BigDecimal.ONE);
    }
    // Twenty objects around each point are 5.5 from it on average; at random, about 70.
    Result first = Solver.solve(builder.build(), Options.defaults().withIterations(1));
    assertTrue(first.cost().orElseThrow().intValue() < 200 * 8, first.cost()::toString);
  }

  private static Optional<BigDecimal> onGrid(Problem problem) {
    Shop shop = Shop.of(problem);
    Options options = Options.defaults().withIterations(20_000);
    return Search.run(
            problem,
            options,
            Monitor.NONE,
            search ->
                EqualLengthAnnealing.of(new PaddedShop(shop), new ShopIncumbent(shop, search), 1)
                    .ifPresent(grid -> grid.anneal(3_000, 1)))
        .cost();
  }

  /** Its objects are 2 long. */
  private static Problem.Builder shop(
      int objects, int lines, int length, int spacing, List<Anchor> points) {
    List<Line> rows =
        IntStream.range(0, lines)
            .mapToObj(row -> new Line("L" + row, number(length), number(row * spacing)))
            .toList();
    return Problem.builder(
        "Regular",
        new LineSite(rows, List.of(), BigDecimal.ZERO),
        IntStream.range(0, objects)
            .mapToObj(each -> LayoutObject.ofLength("X" + each, number(2)))
            .toList(),
        points);
  }

  private static BigDecimal number(int value) {
    return BigDecimal.valueOf(value);
  }
}
