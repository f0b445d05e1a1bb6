package org.weberlayout.solver.multirow.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.solver.oracle.RandomFloors.number;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.RandomMultiRows;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

class ArrangementPopulationTest {
  @Test
  void reachesTheProvenOptimumOfSmallShops() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem =
          seed % 2 == 0 ? RandomMultiRows.mixed(seed, 8, 2) : RandomMultiRows.full(seed, 3, 1);
      Result proven = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE);
      assertEquals(
          proven.cost(), coolPopulation(problem, 200_000, 1 + seed % 3).cost(), "seed " + seed);
    }
  }

  @Test
  void repeatsAndKeepsToItsIterations() {
    Problem problem = RandomMultiRows.full(1, 2, 3);
    Result first = coolPopulation(problem, 400_000, 2);
    Result second = coolPopulation(problem, 400_000, 2);
    assertEquals(first.placement(), second.placement());
    assertEquals(first.effort().iterations(), second.effort().iterations());
    long iterations = first.effort().iterations();
    assertTrue(iterations > 360_000 && iterations < 404_000, "took " + iterations);
  }

  @Test
  void theCostFallsAgainAndAgainWhileAPopulationCools() {
    Problem problem = sparseShop(80);
    Set<BigDecimal> shown = new HashSet<>();
    Search.run(
        problem,
        Options.defaults().withIterations(800_000).withThreads(1),
        progress -> progress.cost().ifPresent(shown::add),
        search -> {
          Shop shop = Shop.of(problem);
          cool(new PaddedShop(shop), new ShopIncumbent(shop, search), 1);
        });
    // The first layout, eight quenches and the finish would make twelve at most.
    assertTrue(shown.size() > 12, shown.size() + " costs");
  }

  private static Problem sparseShop(int count) {
    SplittableRandom random = new SplittableRandom(1);
    List<Line> lines =
        IntStream.range(0, 3)
            .mapToObj(line -> new Line("L" + line, number(2 * count), number(4 * line)))
            .toList();
    List<LayoutObject> objects =
        IntStream.range(0, count)
            .mapToObj(each -> LayoutObject.ofLength("X" + each, number(random.nextInt(1, 9))))
            .toList();
    LineSite site = new LineSite(lines, List.of(), BigDecimal.ZERO);
    Problem.Builder builder = Problem.builder("Sparse", site, objects, List.of());
    for (int link = 0; link < 3 * count; link++) {
      int other = (link + random.nextInt(1, count)) % count;
      builder.link("X" + link % count, "X" + other, number(random.nextInt(1, 100)));
    }
    return builder.build();
  }

  private static Result coolPopulation(Problem problem, long iterations, int threads) {
    return RandomMultiRows.run(
        problem,
        Options.defaults().withIterations(iterations).withThreads(threads),
        (padded, incumbent) -> cool(padded, incumbent, threads));
  }

  private static void cool(PaddedShop padded, ShopIncumbent incumbent, int threads) {
    MultiRowAnnealing local =
        new MultiRowAnnealing(
            new AnnealingVariant(new AdjacencyLists(padded)), incumbent, new SplittableRandom(1));
    local.start();
    if (!incumbent.isOver()) {
      local.coolPopulation(Long.MAX_VALUE, threads);
    }
  }
}
