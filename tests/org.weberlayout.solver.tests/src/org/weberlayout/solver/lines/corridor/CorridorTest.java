package org.weberlayout.solver.lines.corridor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.lines.floor.Shops;
import org.weberlayout.solver.lines.tree.InsertionTree;
import org.weberlayout.solver.oracle.BruteForce;

class CorridorTest {
  private static final int[] LONGEST = {1, 2, 5, 20, 2000};

  @Test
  void theSweepAgreesWithBruteForce() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = Shops.corridor(seed, 1 + seed % 4, 3, seed % 2, 1);
      assertEquals(BruteForce.optimum(problem), sweep(problem).cost(), "seed " + seed);
    }
  }

  @Test
  void theSweepAgreesWithTheTree() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = Shops.corridor(seed, 5 + seed % 4, LONGEST[seed % 5], seed % 3, 1);
      Result tree =
          Shops.run(
              problem,
              Shops.AMPLE,
              (floor, ledger) -> new InsertionTree(floor, ledger).advance(Long.MAX_VALUE));
      assertEquals(tree.cost(), sweep(problem).cost(), "seed " + seed);
    }
  }

  @Test
  void pruningKeepsALayoutThatIsBetterByOneUnit() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = Shops.corridor(seed, 8 + seed % 4, LONGEST[seed % 5], 0, 1);
      Shops.run(
          problem,
          Shops.AMPLE.withThreads(2),
          (floor, ledger) -> {
            long optimum = proof(floor, ledger).run(Long.MAX_VALUE).orElseThrow().cost();
            assertEquals(optimum, proof(floor, ledger).run(optimum + 1).orElseThrow().cost());
            assertTrue(proof(floor, ledger).run(optimum).isEmpty());
          });
    }
  }

  @Test
  void aNarrowSweepCostsWhatItSays() {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = Shops.corridor(seed, 20 + 6 * seed, LONGEST[seed % 5], 1, 1);
      SplittableRandom random = new SplittableRandom(seed);
      Shops.run(
          problem,
          Shops.AMPLE,
          (floor, ledger) -> {
            Sequence found = new Explorer(floor, random, () -> false).explore(1).orElseThrow();
            assertEquals(found.cost(), layoutOf(found, floor).cost());
          });
    }
  }

  @Test
  void theSweepStepsBackWhenMemoryIsShort() {
    Problem problem = Shops.corridor(1, 12, 20, 0, 1);
    BigDecimal optimum = sweep(problem).cost().orElseThrow();
    Result result =
        Shops.run(
            problem,
            Shops.AMPLE,
            (floor, ledger) ->
                assertTrue(
                    new CorridorProof(floor, ledger, 100_000).run(Long.MAX_VALUE).isEmpty()));
    assertEquals(Status.UNKNOWN, result.status());
    BigDecimal bound = result.bound().orElseThrow();
    assertTrue(bound.signum() > 0 && bound.compareTo(optimum) < 0, bound.toString());
  }

  private static Result sweep(Problem problem) {
    Result result =
        Shops.run(
            problem,
            Shops.AMPLE,
            (floor, ledger) ->
                ledger.offer(layoutOf(proof(floor, ledger).run(Long.MAX_VALUE).get(), floor)));
    assertEquals(Status.OPTIMAL, result.status());
    return result;
  }

  private static CorridorProof proof(Floor floor, Ledger ledger) {
    return new CorridorProof(floor, ledger, Long.MAX_VALUE);
  }

  private static Layout layoutOf(Sequence sequence, Floor floor) {
    return new BestCentres(floor).improve(sequence.packed(floor).orElseThrow(), () -> false);
  }
}
