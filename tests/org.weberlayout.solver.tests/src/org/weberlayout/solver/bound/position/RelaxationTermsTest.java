package org.weberlayout.solver.bound.position;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.solver.oracle.RandomPlants;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/** A fault in one term could hide behind the slack of the others, so each is checked alone. */
class RelaxationTermsTest {
  private static final double ROUNDING = 1e-7;

  @Test
  void noTruePairOfCentresCostsLessThanItsRoundedPairsOnAverage() {
    Random random = new Random(1);
    PositionGrid grid = gridOf(Shop.of(RandomPlants.of(3, 6, 3)), 20);
    DistanceTransform transform = new DistanceTransform(grid);
    double[] least = new double[grid.positions];
    int tight = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] potential = random.doubles(grid.positions, 0, 10).toArray();
      double weightX = random.nextDouble(-1, 4);
      double weightY = random.nextDouble(-1, 4);
      double contact = random.nextDouble(3);
      transform.minimise(potential, weightX, weightY, contact, least);
      for (int pair = 0; pair < 300; pair++) {
        int[] row = random.ints(2, 0, grid.rows).toArray();
        double[] x = random.doubles(2, 0, grid.columns - 1).toArray();
        if (row[0] != row[1] || Math.abs(x[0] - x[1]) >= contact) {
          double cost =
              weightX * Math.abs(x[0] - x[1])
                  + weightY * Math.abs(grid.height[row[0]] - grid.height[row[1]]);
          double slack =
              cost
                  - interpolate(grid, potential, row[1], x[1])
                  - interpolate(grid, least, row[0], x[0]);
          assertTrue(slack > -ROUNDING, "trial " + trial);
          tight += slack < 0.1 ? 1 : 0;
        }
      }
    }
    assertTrue(tight > 10, "only " + tight + " pairs were cheapest");
  }

  @Test
  void theSmoothTransformApproachesTheExactOne() {
    PositionGrid grid = gridOf(Shop.of(RandomPlants.of(3, 6, 3)), 20);
    DistanceTransform transform = new DistanceTransform(grid);
    double[] potential = new Random(2).doubles(grid.positions, -200, 0).toArray();
    double[] least = new double[grid.positions];
    double[] sum = new double[grid.positions];
    for (double contact : new double[] {0.4, 1, 2.7}) {
      transform.minimise(potential, 20, 15, contact, least);
      transform.sum(Arrays.stream(potential).map(FastExp::exp).toArray(), 20, 15, contact, sum);
      for (int position = 0; position < grid.positions; position++) {
        assertEquals(least[position], -FastExp.log(sum[position]), 1.5);
      }
    }
  }

  @Test
  void theEnvelopeOfAnObjectsCostIsNowhereTooHigh() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Shop shop = Shop.of(RandomPlants.of(seed, 6, 1 + seed % 3));
      PositionGrid grid = gridOf(shop, 16 + seed);
      RoomPrices prices = new RoomPrices(grid);
      random
          .doubles(grid.positions, 0, grid.positions - 2)
          .forEach(at -> prices.demand(at, at + 1, 1));
      prices.adjust(200);
      for (int object = 0; object < shop.objects; object++) {
        double[] envelope =
            new ObjectTerm(grid, object, CentreRange.ANYWHERE).lowerEnvelope(prices);
        for (int block = 0; block < shop.blocks; block++) {
          checkEnvelope(grid, prices, object, block, envelope);
        }
      }
    }
  }

  @Test
  void spreadingInequalitiesHoldForTightPlacements() {
    int tight = 0;
    for (int seed = 0; seed < 60; seed++) {
      int objects = 5 + seed % 9;
      int lines = 1 + seed % 4;
      Shop shop =
          Shop.of(
              seed < 40
                  ? RandomPlants.of(seed, objects, lines)
                  : RandomPlants.ofEqualObjects(seed, objects, lines));
      PositionGrid grid = gridOf(shop, 16 + 3 * seed);
      Arrangement placed = Placed.well(shop);
      tight += checkSpreading(grid, placed, new Random(seed));
    }
    assertTrue(tight > 100, "only " + tight + " inequalities were nearly tight");
  }

  /** Links all pairs, so that no detour gives an inequality slack. */
  private static int checkSpreading(PositionGrid grid, Arrangement placed, Random random) {
    int objects = grid.shop.objects;
    for (long[] weights : grid.shop.weight) {
      Arrays.fill(weights, 1);
    }
    LinkGraph graph = new LinkGraph(grid.shop, objects * (objects - 1) / 2);
    int[] row = Arrays.stream(placed.block()).map(grid::row).toArray();
    double[] x = Arrays.stream(placed.centre()).mapToDouble(grid::toColumn).toArray();
    double[] length = new double[2 * graph.links];
    for (int link = 0; link < graph.links; link++) {
      int one = graph.object[2 * link];
      int other = graph.object[2 * link + 1];
      length[link] = Math.abs(x[one] - x[other]);
      length[graph.links + link] = Math.abs(grid.height[row[one]] - grid.height[row[other]]);
    }
    LeastSpreads least = new LeastSpreads(grid);
    CliqueSeparator along = new CliqueSeparator(grid, graph, 0, least::alongRows);
    CliqueSeparator across =
        new CliqueSeparator(grid, graph, graph.links, (sizes, cubes) -> least.acrossRows(sizes));
    StarSeparator stars = new StarSeparator(grid, graph);
    LengthInequality found = new LengthInequality(graph.links, grid.positions);
    along.findPaths(length, () -> false);
    across.findPaths(length, () -> false);
    double[] shrunk =
        Arrays.stream(length).map(each -> each * random.nextDouble(0.7, 0.8)).toArray();
    int tight = 0;
    for (int root = 0; root < objects; root++) {
      double[] belief = new double[grid.positions];
      belief[row[root] * grid.columns + (int) x[root]] = 1 - x[root] % 1;
      belief[row[root] * grid.columns + (int) x[root] + 1] = x[root] % 1;
      boolean isViolated =
          stars.separate(root, length, belief, found)
              || along.separate(root, found)
              || across.separate(root, found);
      assertTrue(!isViolated || found.violation(length, belief) < ROUNDING);
      if (stars.separate(root, shrunk, belief, found)) {
        assertTrue(found.violation(length, belief) < ROUNDING);
        tight++;
      }
    }
    return tight;
  }

  private static void checkEnvelope(
      PositionGrid grid, RoomPrices prices, int object, int block, double[] envelope) {
    Shop shop = grid.shop;
    AnchorLinks anchors = new AnchorLinks(shop, object);
    long half = shop.length[object] / 2;
    for (long x = shop.blockFrom[block] + half; x <= shop.blockTo[block] - half; x++) {
      double place = grid.row(block) * grid.columns + grid.toColumn(x);
      double cost =
          (double) (anchors.along(x) + anchors.across(shop.blockLine[block])) / grid.spacing
              + prices.between(place - grid.size[object] / 2, place + grid.size[object] / 2);
      assertTrue(interpolate(grid, envelope, grid.row(block), grid.toColumn(x)) < cost + ROUNDING);
    }
  }

  private static PositionGrid gridOf(Shop shop, int columns) {
    return new PositionGrid(shop, Placed.clearance(shop), columns);
  }

  private static double interpolate(PositionGrid grid, double[] values, int row, double column) {
    int left = row * grid.columns + (int) column;
    double beyond = column % 1;
    return beyond == 0 ? values[left] : (1 - beyond) * values[left] + beyond * values[left + 1];
  }
}
