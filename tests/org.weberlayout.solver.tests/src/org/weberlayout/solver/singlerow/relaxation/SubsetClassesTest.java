package org.weberlayout.solver.singlerow.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SubsetClassesTest {
  /** The cells are often wider than the shortest objects. */
  @Test
  void everySetAndEveryStepIsCovered() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      long[] sizes = random.longs(1 + seed % 9, 1, 60).map(half -> 2 * half).sorted().toArray();
      SubsetClasses kinds = new SubsetClasses(sizes, 2, 2 + 2 * random.nextInt(20), seed % 2 == 0);
      StateTransition[][] arcs = kinds.arcs();
      for (int set = 0; set < 1 << sizes.length; set++) {
        check(kinds, arcs, sizes, set, "seed " + seed + ", set " + set);
      }
    }
  }

  @Test
  void setsThatLackOneObjectHaveTheirExactSizes() {
    long[] sizes = {102, 234, 358, 476, 590, 716};
    long total = Arrays.stream(sizes).sum();
    SubsetClasses kinds = new SubsetClasses(sizes, 2, 100, true);
    for (long size : sizes) {
      int kind = kinds.kindOf(sizes.length - 1, total - size);
      assertEquals(total - size, kinds.size[kind]);
      assertEquals(total - size, kinds.largestSize[kind]);
    }
  }

  private static void check(
      SubsetClasses kinds, StateTransition[][] arcs, long[] sizes, int set, String name) {
    long size = 0;
    for (int bit = 0; bit < sizes.length; bit++) {
      size += (set >> bit & 1) * sizes[bit];
    }
    int kind = kinds.kindOf(Integer.bitCount(set), size);
    assertTrue(kinds.size[kind] <= size && size <= kinds.largestSize[kind], name);
    assertTrue(kinds.largestSize[kind] - kinds.size[kind] <= kinds.spread, name);
    for (int bit = 0; bit < sizes.length; bit++) {
      boolean lacks = (set >> bit & 1) == 0;
      int next = lacks ? kinds.kindOf(Integer.bitCount(set) + 1, size + sizes[bit]) : kind;
      if (next != kind) {
        StateTransition arc =
            Arrays.stream(arcs[kind]).filter(it -> it.next() == next).findAny().orElseThrow();
        long offset = size + sizes[bit] / 2 - (kinds.size[kind] + kinds.size[next]) / 2;
        assertTrue(next > kind && kinds.size[next] >= kinds.size[kind], name);
        assertTrue(arc.shortest() <= sizes[bit], name);
        assertTrue(arc.earliest() <= offset && offset <= arc.latest(), name);
      }
    }
  }
}
