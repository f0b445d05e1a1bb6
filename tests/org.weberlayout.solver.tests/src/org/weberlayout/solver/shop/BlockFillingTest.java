package org.weberlayout.solver.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Packing;

class BlockFillingTest {
  @Test
  void agreesWithTheSearchByObjects() {
    int impossible = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      long[] sizes = random.longs(1 + seed % 9, 1, 9).toArray();
      long[] room = random.longs(1 + seed % 4, 0, 22).toArray();
      boolean[][] fits = new boolean[sizes.length][room.length];
      for (boolean[] ofObject : fits) {
        for (int block = 0; block < room.length; block++) {
          ofObject[block] = seed % 2 == 0 || random.nextInt(5) > 0;
        }
      }
      Packing.Outcome expected =
          new Packing(sizes, room, (object, block) -> fits[object][block])
              .search(Long.MAX_VALUE, () -> false);
      Packing.Outcome outcome =
          new BlockFilling(sizes, room, fits).search(Long.MAX_VALUE, () -> false);
      assertEquals(expected.isImpossible(), outcome.isImpossible(), "seed " + seed);
      assertEquals(expected.bins().isPresent(), outcome.bins().isPresent(), "seed " + seed);
      outcome.bins().ifPresent(blocks -> assertFits(sizes, room, fits, blocks));
      impossible += outcome.isImpossible() ? 1 : 0;
    }
    assertTrue(impossible > 200 && impossible < 1800, impossible + " were impossible");
  }

  @Test
  void findsAnExactFitOfFineLengths() {
    Random random = new Random(1);
    long[] sizes = random.longs(40, 100, 2000).toArray();
    long[] room = new long[16];
    boolean[][] fits = new boolean[sizes.length][room.length];
    for (int object = 0; object < sizes.length; object++) {
      room[random.nextInt(room.length)] += sizes[object];
      Arrays.fill(fits[object], true);
    }
    Packing.Outcome outcome = new BlockFilling(sizes, room, fits).search(200_000_000, () -> false);
    assertFits(sizes, room, fits, outcome.bins().orElseThrow());

    Packing.Outcome hurried = new BlockFilling(sizes, room, fits).search(50, () -> false);
    assertFalse(hurried.isImpossible() || hurried.bins().isPresent());
  }

  private static void assertFits(long[] sizes, long[] room, boolean[][] fits, int[] blocks) {
    long[] left = room.clone();
    for (int object = 0; object < sizes.length; object++) {
      left[blocks[object]] -= sizes[object];
      assertTrue(fits[object][blocks[object]] && left[blocks[object]] >= 0);
    }
  }
}
