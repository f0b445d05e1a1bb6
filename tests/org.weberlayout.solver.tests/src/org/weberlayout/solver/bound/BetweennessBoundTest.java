package org.weberlayout.solver.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.PlainSubsets;
import org.weberlayout.solver.singlerow.RandomRows;

class BetweennessBoundTest {
  @Test
  void neverExceedsTheOptimumOnAnyNumberOfLines() {
    int near = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomShops.of(seed, 3 + seed % 3, 1 + seed % 7 % 3, seed % 5 > 0);
      Optional<BigDecimal> optimum =
          Feasibility.check(problem).isEmpty() ? BruteForce.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Shop shop = Shop.of(problem);
        BigDecimal bound = shop.toCost(highest(shop));
        assertTrue(bound.compareTo(optimum.get()) <= 0, "seed " + seed);
        near += bound.doubleValue() > 0.95 * optimum.get().doubleValue() ? 1 : 0;
      }
    }
    assertTrue(near > 15, "only " + near + " bounds came near the optimum");
  }

  @Test
  void neverExceedsTheOptimumOfLargerRows() {
    for (int seed = 0; seed < 12; seed++) {
      Shop shop = Shop.of(RandomRows.mixed(seed, 11, 0));
      assertTrue(highest(shop) <= PlainSubsets.optimum(shop).orElseThrow(), "seed " + seed);
    }
  }

  /** Lines at one height earn nothing across, so here the error of overlaps has no cover. */
  @Test
  void staysBelowThePlacementsOfRowsAtOneHeight() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      List<Line> lines =
          IntStream.range(0, 2 + seed % 3)
              .mapToObj(line -> new Line("L" + line, BigDecimal.valueOf(40), BigDecimal.ZERO))
              .toList();
      int longest = seed % 2 == 0 ? 1 : 9;
      List<LayoutObject> objects =
          IntStream.range(0, 7)
              .mapToObj(
                  i ->
                      LayoutObject.ofLength(
                          "X" + i, BigDecimal.valueOf(1 + random.nextInt(longest))))
              .toList();
      Problem.Builder rows =
          Problem.builder(
              "Rows", new LineSite(lines, List.of(), BigDecimal.ZERO), objects, List.of());
      for (int link = 0; link < 12; link++) {
        int one = random.nextInt(7);
        rows.link(
            "X" + one,
            "X" + (one + 1 + random.nextInt(6)) % 7,
            BigDecimal.valueOf(1 + random.nextInt(20)));
      }
      Shop shop = Shop.of(rows.build());
      Result found =
          Solver.solve(shop.problem(), Options.defaults().withThreads(1).withIterations(20_000));
      assertTrue(
          shop.toCost(highest(shop)).compareTo(found.cost().orElseThrow()) <= 0, "seed " + seed);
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
