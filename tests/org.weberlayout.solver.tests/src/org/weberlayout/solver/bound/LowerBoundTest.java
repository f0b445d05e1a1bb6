package org.weberlayout.solver.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomRules;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.PlainSubsets;
import org.weberlayout.solver.singlerow.RandomRows;

class LowerBoundTest {
  private static final long STEPS = 2_000_000;

  @Test
  void neverExceedsTheOptimumOnAnyNumberOfLines() {
    int tight = 0;
    for (int seed = 0; seed < 250; seed++) {
      Problem problem = RandomShops.of(seed, 1 + seed % 4, 1 + seed % 3, seed % 5 > 0);
      Optional<BigDecimal> optimum =
          Feasibility.check(problem).isEmpty() ? BruteForce.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Shop shop = Shop.of(problem);
        long strong = new LowerBound(shop).advance(STEPS, () -> false);
        assertTrue(LowerBound.quick(shop) <= strong, "seed " + seed);
        assertTrue(shop.toCost(strong).compareTo(optimum.get()) <= 0, "seed " + seed);
        tight += shop.toCost(strong).compareTo(optimum.get()) == 0 ? 1 : 0;
      }
    }
    assertTrue(tight > 30, "only " + tight + " bounds met the optimum");
  }

  @Test
  void neverExceedsTheOptimumOfLargerRowsWithAnyAllowance() {
    for (int seed = 0; seed < 40; seed++) {
      Shop shop = Shop.of(RandomRows.mixed(seed, 11, 0));
      long optimum = PlainSubsets.optimum(shop).orElseThrow();
      for (long steps : new long[] {0, 5_000, 20_000, STEPS}) {
        assertTrue(new LowerBound(shop).advance(steps, () -> false) <= optimum, "seed " + seed);
      }
    }
  }

  @Test
  void neverExceedsTheOptimumUnderRules() {
    int near = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem plain = RandomShops.of(seed, 2 + seed % 3, 1 + seed % 7 % 3, true);
      Problem problem = RandomRules.mixedInto(plain, seed, 1 + seed % 4, Objective.TOTAL);
      Optional<BigDecimal> optimum =
          Feasibility.check(problem).isEmpty() ? BruteForce.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Shop shop = new ShopRules(Shop.of(problem)).narrowedShop();
        BigDecimal bound = shop.toCost(new LowerBound(shop).advance(STEPS, () -> false));
        assertTrue(bound.compareTo(optimum.get()) <= 0, "seed " + seed);
        near += bound.doubleValue() > 0.95 * optimum.get().doubleValue() ? 1 : 0;
      }
    }
    assertTrue(near > 20, "only " + near + " bounds came near the optimum");
  }

  @Test
  void roundsUpOnlyToADivisorOfTheOptimum() {
    int coarse = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = RandomShops.of(seed, 1 + seed % 3, 1 + seed % 2, seed % 5 > 2);
      Optional<BigDecimal> optimum =
          Feasibility.check(problem).isEmpty() ? BruteForce.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Shop shop = Shop.of(problem);
        long granularity = CostGranularity.of(shop);
        BigDecimal grain = shop.toCost(granularity).subtract(shop.toCost(0));
        assertEquals(
            0, optimum.get().subtract(shop.toCost(0)).remainder(grain).signum(), "seed " + seed);
        coarse += granularity > 1 ? 1 : 0;
      }
    }
    assertTrue(coarse > 10, "only " + coarse + " shops had a coarser grain");
  }

  @Test
  void isCloseOnADenseRowWithZones() {
    Shop shop = Shop.of(new RandomRows(12, 3, 0, 0, 0, 3, 1).problem(1));
    long optimum = PlainSubsets.optimum(shop).orElseThrow();
    assertTrue(new LowerBound(shop).advance(10 * STEPS, () -> false) > 0.8 * optimum);
  }

  @Test
  void fallsBackToTheQuickBoundWhenStopped() {
    Shop shop = Shop.of(RandomRows.mixed(1, 40, 2));
    assertEquals(LowerBound.quick(shop), new LowerBound(shop).advance(Long.MAX_VALUE, () -> true));
  }
}
