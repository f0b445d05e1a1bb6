package org.weberlayout.solver.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;

class BlockBoundsTest {
  @Test
  void noBoundExceedsTheBestCompletionOfAnyPartialOrder() {
    for (int seed = 0; seed < 20; seed++) {
      BlockProblem block = block(seed, true);
      leastCompletion(block, new PartialOrder(block, () -> false));
    }
  }

  /** Statement 3.2; A3, which ignores the lengths, has no such guarantee. */
  @Test
  void a2AndTheSecondFormAreExactWhereObjectsAreNotLinked() {
    int missedByA3 = 0;
    for (int seed = 0; seed < 40; seed++) {
      BlockProblem block = block(seed, false);
      PartialOrder root = new PartialOrder(block, () -> false);
      long least = leastCompletion(block, root);
      assertEquals(least, root.sidesTogether(), "seed " + seed);
      assertEquals(
          least, block.cost(LineHeuristic.A2.orders(List.of(block)).get(0)), "seed " + seed);
      missedByA3 += block.cost(LineHeuristic.A3.orders(List.of(block)).get(0)) > least ? 1 : 0;
    }
    assertTrue(missedByA3 > 0);
  }

  private static BlockProblem block(long seed, boolean linkObjects) {
    PaddedShop padded = new PaddedShop(Shop.of(DenseShops.of(seed, 5, 1, linkObjects)));
    return BlockProblem.of(padded, new int[padded.objects]).get(0);
  }

  /** Tries every order, and checks the bounds at each node on the way. */
  private static long leastCompletion(BlockProblem block, PartialOrder partial) {
    if (partial.isComplete()) {
      assertEquals(block.cost(partial.order()), partial.known(), Arrays.toString(partial.order()));
      return partial.known();
    }
    long least = Long.MAX_VALUE;
    for (int item : partial.freeItems()) {
      partial.glue(item);
      least = Math.min(least, leastCompletion(block, partial));
      partial.unglue();
    }
    assertTrue(partial.sidesApart() <= partial.sidesTogether());
    assertTrue(partial.known() + partial.sidesTogether() + partial.amongFree() <= least);
    return least;
  }
}
