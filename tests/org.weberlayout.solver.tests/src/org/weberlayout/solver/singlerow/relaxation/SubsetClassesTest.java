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
      SubsetClasses classes =
          new SubsetClasses(sizes, 2, 2 + 2 * random.nextInt(20), seed % 2 == 0);
      StateTransition[][] arcs = classes.arcs();
      for (int set = 0; set < 1 << sizes.length; set++) {
        check(classes, arcs, sizes, set, "seed " + seed + ", set " + set);
      }
    }
  }

  @Test
  void setsThatLackOneObjectHaveTheirExactSizes() {
    long[] sizes = {102, 234, 358, 476, 590, 716};
    long total = Arrays.stream(sizes).sum();
    SubsetClasses classes = new SubsetClasses(sizes, 2, 100, true);
    for (long size : sizes) {
      int subsetClass = classes.subsetClassOf(sizes.length - 1, total - size);
      assertEquals(total - size, classes.size[subsetClass]);
      assertEquals(total - size, classes.largestSize[subsetClass]);
    }
  }

  private static void check(
      SubsetClasses classes, StateTransition[][] arcs, long[] sizes, int set, String name) {
    long size = 0;
    for (int bit = 0; bit < sizes.length; bit++) {
      size += (set >> bit & 1) * sizes[bit];
    }
    int subsetClass = classes.subsetClassOf(Integer.bitCount(set), size);
    assertTrue(classes.size[subsetClass] <= size && size <= classes.largestSize[subsetClass], name);
    assertTrue(
        classes.largestSize[subsetClass] - classes.size[subsetClass] <= classes.spread, name);
    for (int bit = 0; bit < sizes.length; bit++) {
      boolean lacks = (set >> bit & 1) == 0;
      int next =
          lacks ? classes.subsetClassOf(Integer.bitCount(set) + 1, size + sizes[bit]) : subsetClass;
      if (next != subsetClass) {
        StateTransition arc =
            Arrays.stream(arcs[subsetClass])
                .filter(it -> it.next() == next)
                .findAny()
                .orElseThrow();
        long offset = size + sizes[bit] / 2 - (classes.size[subsetClass] + classes.size[next]) / 2;
        assertTrue(next > subsetClass && classes.size[next] >= classes.size[subsetClass], name);
        assertTrue(arc.shortest() <= sizes[bit], name);
        assertTrue(arc.earliest() <= offset && offset <= arc.latest(), name);
      }
    }
  }
}
