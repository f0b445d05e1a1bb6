package org.weberlayout.solver.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.PlainSubsets;
import org.weberlayout.solver.singlerow.RandomRows;

class BetweennessBoundTest {
  @Test
  void neverExceedsTheOptimumWithZonesPinsAndPoints() {
    int near = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomShops.of(seed, 3 + seed % 3, 1, seed % 5 > 0);
      Optional<BigDecimal> optimum =
          Feasibility.check(problem).isEmpty() ? BruteForce.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Shop shop = Shop.of(problem);
        BigDecimal bound = shop.toCost(highest(shop));
        assertTrue(bound.compareTo(optimum.get()) <= 0, "seed " + seed);
        near += bound.doubleValue() > 0.95 * optimum.get().doubleValue() ? 1 : 0;
      }
    }
    assertTrue(near > 25, "only " + near + " bounds came near the optimum");
  }

  @Test
  void neverExceedsTheOptimumOfLargerRows() {
    for (int seed = 0; seed < 12; seed++) {
      Shop shop = Shop.of(RandomRows.mixed(seed, 11, 0));
      assertTrue(highest(shop) <= PlainSubsets.optimum(shop).orElseThrow(), "seed " + seed);
    }
  }

  @Test
  void provesARowWithoutZones() {
    Shop shop = Shop.of(new RandomRows(12, 0, 0, 0, 0, 3, 1).problem(1));
    BetweennessBound bound = BetweennessBound.of(shop, Long.MAX_VALUE).orElseThrow();
    assertEquals(
        PlainSubsets.optimum(shop).orElseThrow(),
        bound.advance(30 * bound.fewestSteps(), () -> false));
  }

  @Test
  void claimsNothingWhenStopped() {
    BetweennessBound bound =
        BetweennessBound.of(Shop.of(RandomRows.mixed(1, 11, 0)), Long.MAX_VALUE).orElseThrow();
    assertEquals(0, bound.advance(Long.MAX_VALUE, () -> true));
  }

  /** Of bounds from rough multipliers and from settled ones. */
  private static long highest(Shop shop) {
    return BetweennessBound.of(shop, Long.MAX_VALUE).stream()
        .flatMapToLong(
            bound ->
                LongStream.of(0, 1, 8)
                    .map(times -> bound.advance(times * bound.fewestSteps(), () -> false)))
        .max()
        .orElse(0);
  }
}
