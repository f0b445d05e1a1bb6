package org.weberlayout.solver.multirow.doublerow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.RandomMultiRows;
import org.weberlayout.solver.shop.ShopIncumbent;

class DoubleRowSearchTest {
  private static final int[] LONGEST = {1, 2, 5, 20, 2000};

  @Test
  void theSweepAgreesWithBruteForce() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomMultiRows.doubleRow(seed, 1 + seed % 4, 3, seed % 2, 1);
      assertEquals(BruteForce.optimum(problem), sweep(problem).cost(), "seed " + seed);
    }
  }

  @Test
  void theSweepAgreesWithTheTree() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem =
          RandomMultiRows.doubleRow(seed, 5 + seed % 4, LONGEST[seed % 5], seed % 3, 1);
      Result tree = RandomMultiRows.byTree(problem, RandomMultiRows.AMPLE);
      assertEquals(tree.cost(), sweep(problem).cost(), "seed " + seed);
    }
  }

  @Test
  void pruningKeepsALayoutThatIsBetterByOneUnit() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomMultiRows.doubleRow(seed, 8 + seed % 4, LONGEST[seed % 5], 0, 1);
      RandomMultiRows.run(
          problem,
          RandomMultiRows.AMPLE.withThreads(2),
          (padded, incumbent) -> {
            long optimum = proof(padded, incumbent).run(Long.MAX_VALUE).orElseThrow().cost();
            assertEquals(optimum, proof(padded, incumbent).run(optimum + 1).orElseThrow().cost());
            assertTrue(proof(padded, incumbent).run(optimum).isEmpty());
          });
    }
  }

  @Test
  void aNarrowSweepCostsWhatItSays() {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = RandomMultiRows.doubleRow(seed, 20 + 6 * seed, LONGEST[seed % 5], 1, 1);
      SplittableRandom random = new SplittableRandom(seed);
      RandomMultiRows.run(
          problem,
          RandomMultiRows.AMPLE,
          (padded, incumbent) -> {
            CentreSequence found =
                new SequenceSearch(padded, random, () -> false).explore(1).orElseThrow();
            assertEquals(found.cost(), layoutOf(found, padded).cost());
          });
    }
  }

  @Test
  void theSweepStepsBackWhenMemoryIsShort() {
    Problem problem = RandomMultiRows.doubleRow(1, 12, 20, 0, 1);
    BigDecimal optimum = sweep(problem).cost().orElseThrow();
    Result result =
        RandomMultiRows.run(
            problem,
            RandomMultiRows.AMPLE,
            (padded, incumbent) ->
                assertTrue(
                    new DoubleRowProof(padded, incumbent, 100_000).run(Long.MAX_VALUE).isEmpty()));
    assertEquals(Status.UNKNOWN, result.status());
    BigDecimal bound = result.bound().orElseThrow();
    assertTrue(bound.signum() > 0 && bound.compareTo(optimum) < 0, bound.toString());
  }

  private static Result sweep(Problem problem) {
    Result result =
        RandomMultiRows.run(
            problem,
            RandomMultiRows.AMPLE,
            (padded, incumbent) ->
                incumbent.offer(
                    layoutOf(proof(padded, incumbent).run(Long.MAX_VALUE).get(), padded)));
    assertEquals(Status.OPTIMAL, result.status());
    return result;
  }

  private static DoubleRowProof proof(PaddedShop padded, ShopIncumbent incumbent) {
    return new DoubleRowProof(padded, incumbent, Long.MAX_VALUE);
  }

  private static CostedArrangement layoutOf(CentreSequence sequence, PaddedShop padded) {
    return new OptimalCentres(padded).improve(sequence.packed(padded).orElseThrow(), () -> false);
  }
}
