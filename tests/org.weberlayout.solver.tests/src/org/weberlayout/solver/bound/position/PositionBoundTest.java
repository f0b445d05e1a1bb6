package org.weberlayout.solver.bound.position;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomPlants;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.shop.Shop;

class PositionBoundTest {
  @Test
  void neverExceedsTheOptimumOnAnyGridOrDeepInTheTree() {
    int near = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomShops.of(seed, 2 + seed % 3, 1 + seed % 7 % 3, seed % 5 > 0);
      Optional<BigDecimal> optimum =
          Feasibility.check(problem).isEmpty() ? BruteForce.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Shop shop = Shop.of(problem);
        BigDecimal bound = shop.toCost(boundOf(shop).map(PositionBoundTest::highest).orElse(0L));
        assertTrue(bound.compareTo(optimum.get()) <= 0, "seed " + seed);
        near += bound.doubleValue() > 0.97 * optimum.get().doubleValue() ? 1 : 0;
      }
    }
    assertTrue(near > 40, "only " + near + " bounds came near the optimum");
  }

  @Test
  void staysJustBelowGoodPlacementsOfLargerPlants() {
    for (int seed = 0; seed < 16; seed++) {
      Shop shop = Shop.of(RandomPlants.of(seed, 2 + seed, 1 + seed % 3));
      long cost = shop.cost(Placed.well(shop));
      long bound = highest(boundOf(shop).orElseThrow());
      assertTrue(bound <= cost && bound > 0.75 * cost, "seed " + seed + ": " + bound + ", " + cost);
    }
  }

  @Test
  void risesByBranching() {
    PositionBound bound = boundOf(Shop.of(RandomPlants.of(1, 16, 2))).orElseThrow();
    long root = bound.advance(bound.usualSteps(), () -> false);
    assertTrue(bound.advance(10 * bound.usualSteps(), () -> false) > 1.01 * root);
  }

  @Test
  void repeatsAndStaysValidWhereverItIsStopped() {
    Shop shop = Shop.of(RandomPlants.of(2, 6, 2));
    long cost = shop.cost(Placed.well(shop));
    assertEquals(highest(boundOf(shop).orElseThrow()), highest(boundOf(shop).orElseThrow()));
    for (int polls = 0; polls < 4000; polls += 173) {
      AtomicInteger left = new AtomicInteger(polls);
      PositionBound bound = boundOf(shop).orElseThrow();
      long stopped = bound.advance(Long.MAX_VALUE, () -> left.decrementAndGet() < 0);
      assertTrue(stopped <= cost, "after " + polls + " polls");
    }
  }

  private static Optional<PositionBound> boundOf(Shop shop) {
    return PositionBound.of(shop, Placed.clearance(shop), Placed.links(shop));
  }

  private static long highest(PositionBound bound) {
    bound.advance(bound.fewestSteps(), () -> false);
    bound.advance(bound.usualSteps() / 2, () -> false);
    return bound.advance(5 * bound.usualSteps(), () -> false);
  }
}
