package org.weberlayout.solver.singlerow.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.multirow.MultiRowEngine;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.TaskPool;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.PlainSubsets;
import org.weberlayout.solver.singlerow.RandomRows;
import org.weberlayout.solver.singlerow.model.CostedOrder;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.OrderRules;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.SingleRow;
import org.weberlayout.solver.singlerow.relaxation.CompletionBounds;
import org.weberlayout.solver.singlerow.relaxation.Subsets;
import org.weberlayout.solver.singlerow.relaxation.TableBuilder;
import org.weberlayout.solver.singlerow.relaxation.TableDimensions;

/**
 * With the limit just above the optimum, one entry too high on the optimum's path loses it. The
 * engine's tests would miss that, since annealing finds these optima first.
 */
class BeamSearchTest {
  private static final int ROUNDS = Integer.getInteger("weber.rounds", 1);
  private static final int WIDE = 1 << 14;

  @Test
  void everyTableLetsTheOptimumPassWithWholeLengths() {
    for (int seed = 0; seed < 60 * ROUNDS; seed++) {
      check(RandomRows.mixed(seed, 6 + seed % 6, 0), seed);
    }
  }

  @Test
  void everyTableLetsTheOptimumPassWithDecimals() {
    for (int seed = 0; seed < 40 * ROUNDS; seed++) {
      check(RandomRows.mixed(seed, 5 + seed % 3, 2), seed);
    }
  }

  @Test
  void everyTableLetsTheOptimumPassWithAWideClearanceAndMuchRoom() {
    for (int seed = 0; seed < 30 * ROUNDS; seed++) {
      check(
          new RandomRows(7, seed % 5, seed % 4, 150 * (seed % 2), 1, 400, 0.5).problem(seed), seed);
    }
  }

  /** No grid is fine enough here, so the engine for several lines gives the optimum. */
  @Test
  void everyTableLetsTheOptimumPassWithTheLargestNumbers() {
    for (int seed = 0; seed < 24 * ROUNDS; seed++) {
      RandomRows rows =
          new RandomRows(7, seed % 4, seed % 3, seed % 5 * 300_001, 6, 3_000_000, 0.7);
      Problem problem = rows.problem(seed, 200_000_000);
      Shop shop = Shop.of(problem);
      Result other =
          Search.run(
              problem,
              Options.defaults().withThreads(1).withIterations(100_000_000),
              Monitor.NONE,
              search -> MultiRowEngine.run(shop, search));
      assertEquals(Status.OPTIMAL, other.status(), "seed " + seed);
      check(problem, shop.cost(shop.toArrangement(other.placement())), seed);
    }
  }

  private static void check(Problem problem, int seed) {
    check(problem, PlainSubsets.optimum(Shop.of(problem)).orElseThrow(), seed);
  }

  private static void check(Problem problem, long optimum, int seed) {
    Shop shop = Shop.of(problem);
    long ruledNodes = seed % 4 < 2 ? 200 : 800;
    Search.run(
        problem,
        Options.defaults().withThreads(2).withIterations(1),
        Monitor.NONE,
        search -> {
          for (long nodes = 200; nodes < 10_000; nodes *= 4) {
            TaskPool pool = new TaskPool(search, 2);
            String name = "seed " + seed;
            Order best = check(shop, OrderRules.NONE, optimum, seed % 2 == 0, nodes, pool, name);
            if (nodes == ruledNodes) {
              check(shop, keptBy(best, seed), optimum, seed % 2 == 0, nodes, pool, name);
            }
          }
        });
  }

  /** Rules that the order keeps, so that they leave the optimum as it is. */
  private static OrderRules keptBy(Order order, int seed) {
    Random random = new Random(seed);
    int[] object = order.object();
    int left = random.nextInt(object.length - 1);
    int right = left + 1 + random.nextInt(object.length - left - 1);
    int glued = random.nextInt(object.length - 1);
    return new OrderRules(
        List.of(new OrderRules.Pair(object[left], object[right])),
        List.of(new OrderRules.Pair(object[glued], object[glued + 1])));
  }

  private static Order check(
      Shop shop,
      OrderRules rules,
      long optimum,
      boolean counted,
      long nodes,
      TaskPool pool,
      String name) {
    SingleRow row = SingleRow.of(shop);
    Subsets subsets = new Subsets(row, rules);
    TableDimensions dimensions =
        TableDimensions.finest(subsets, counted, nodes, any -> true).orElseThrow();
    CompletionBounds table = TableBuilder.build(dimensions, optimum + 1, pool).orElseThrow();
    assertTrue(table.bound() <= optimum, name);

    BeamSearch wide = new BeamSearch(subsets, List.of(table), optimum + 1, WIDE);
    assertTrue(wide.run(pool, Long.MAX_VALUE), name);
    CostedOrder best = wide.best().orElseThrow(() -> new AssertionError(name));
    assertEquals(optimum, best.cost(), name);
    OrderState state = new OrderState(row);
    state.load(best.order());
    assertEquals(optimum, shop.cost(state.toArrangement()), name);

    BeamSearch narrow = new BeamSearch(subsets, List.of(table), 2 * optimum + 1, 2);
    assertTrue(narrow.run(pool, Long.MAX_VALUE), name);
    long found = narrow.best().map(CostedOrder::cost).orElse(Long.MAX_VALUE);
    assertTrue(Math.min(found, narrow.bound()) <= optimum, name);
    return best.order();
  }
}
