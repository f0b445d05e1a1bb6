package org.weberlayout.solver.multirow.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.RandomMultiRows;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.SingleRowEngine;

/** The tree gets no layout to start from, so it must find each optimum itself. */
class InsertionTreeTest {
  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 80; seed++) {
      Problem problem = RandomMultiRows.mixed(seed, 3 + seed % 2, 1 + seed % 3);
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      Result result = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE);
      assertEquals(optimum, result.cost(), "seed " + seed);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
    }
  }

  @Test
  void agreesWithTheSearchOverSubsetsOnOneLine() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomMultiRows.mixed(seed, 8 + seed % 3, 1);
      Result expected =
          Search.run(
              problem,
              RandomMultiRows.AMPLE,
              progress -> {},
              search -> SingleRowEngine.run(Shop.of(problem), search));
      Result result =
          RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE.withThreads(1 + seed % 3));
      assertEquals(expected.status(), result.status(), "seed " + seed);
      assertEquals(expected.cost(), result.cost(), "seed " + seed);
    }
  }

  /** Brute force reaches only trees too shallow for the multipliers to move far. */
  @Test
  void multipliersAndLookaheadSaveNodesAndLoseNoOptimum() {
    long nodes = 0;
    long plainNodes = 0;
    for (int seed = 0; seed < 80; seed++) {
      Problem problem = RandomMultiRows.mixed(seed, 7 + seed % 3, 2 + seed % 2);
      Result plain =
          RandomMultiRows.run(
              problem,
              RandomMultiRows.AMPLE,
              (padded, incumbent) ->
                  new InsertionTree(padded, incumbent, () -> plainRelaxation(padded))
                      .advance(Long.MAX_VALUE));
      Result result = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE);
      assertEquals(plain.status(), result.status(), "seed " + seed);
      assertEquals(plain.cost(), result.cost(), "seed " + seed);
      nodes += result.effort().iterations();
      plainNodes += plain.effort().iterations();
    }
    assertTrue(nodes < plainNodes, nodes + " against " + plainNodes);
  }

  /** Weights with too many digits are rounded so that costs fill nearly all 64 bits. */
  @Test
  void findsTheOptimumWithTheLargestNumbers() {
    BigDecimal nearlyOne = new BigDecimal("1.000000000000000000001");
    for (int seed = 0; seed < 40; seed++) {
      Problem small = RandomMultiRows.mixed(seed, 6 + seed % 2, 2 + seed % 2);
      Problem.Builder large =
          Problem.builder(small.name(), small.site(), small.objects(), small.points());
      BigDecimal factor = BigDecimal.ONE;
      for (Link link : small.links()) {
        large.link(
            small.endName(link.first()),
            small.endName(link.second()),
            link.weight().multiply(factor));
        factor = nearlyOne;
      }
      assertEquals(roundedCostByTree(small), roundedCostByTree(large.build()), "seed " + seed);
    }
  }

  @Test
  void anUnfinishedSearchKeepsItsLimitAndAValidBound() {
    int unfinished = 0;
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = RandomMultiRows.mixed(seed, 9, 2 + seed % 2);
      Optional<BigDecimal> optimum = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE).cost();
      Result early =
          RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE.withIterations(300).withThreads(2));
      assertTrue(early.effort().iterations() <= 301, "seed " + seed);
      if (optimum.isPresent() && early.status() != Status.OPTIMAL) {
        assertTrue(early.bound().orElseThrow().compareTo(optimum.get()) <= 0, "seed " + seed);
        unfinished++;
      }
    }
    assertTrue(unfinished >= 5, "too few searches were cut short: " + unfinished);
  }

  private static Optional<Float> roundedCostByTree(Problem problem) {
    return RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE)
        .cost()
        .map(BigDecimal::floatValue);
  }

  private static NodeRelaxation plainRelaxation(PaddedShop padded) {
    return new TotalCostRelaxation(padded) {
      @Override
      public boolean learn(int level, SlotCosts costs, long margin) {
        return false;
      }

      @Override
      public void recall(int level) {}

      @Override
      public void closeSlots(int object, SlotCosts costs, long margin) {}
    };
  }
}
