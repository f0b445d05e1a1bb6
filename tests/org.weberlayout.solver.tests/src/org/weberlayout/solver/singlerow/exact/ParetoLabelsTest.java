package org.weberlayout.solver.singlerow.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParetoLabelsTest {
  private static final int POINTS = 24;

  @Test
  void keepsTheLeastCostForEveryAmountLeftEmpty() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      int grain = 1 + round % 3;
      ParetoLabels pareto = new ParetoLabels(grain);
      long[] offered = none();
      for (int count = 0; count < 8; count++) {
        long[] label = new long[ParetoLabels.STRIDE];
        label[LabelLayer.FIRST] = grain * random.nextInt(POINTS / 2);
        label[LabelLayer.LAST] = label[LabelLayer.FIRST] + grain * random.nextInt(POINTS / 2);
        label[LabelLayer.COST] = random.nextInt(60);
        label[LabelLayer.SLOPE] = -random.nextInt(8);
        lower(offered, label, 0, grain);
        pareto.add(1, 0, label);
      }
      LabelLayer kept = pareto.toLayer(Integer.MAX_VALUE);
      long[] least = none();
      for (int at = 0; at < kept.fields.length; at += LabelLayer.FIELDS) {
        assertTrue(kept.fields[at + LabelLayer.FIRST] <= kept.fields[at + LabelLayer.LAST]);
        lower(least, kept.fields, at, grain);
      }
      assertArrayEquals(offered, least, "round " + round);
    }
  }

  @Test
  void dropsTheLabelsWithTheHighestBoundsAndSaysWhereItCut() {
    ParetoLabels pareto = new ParetoLabels(1);
    for (int set = 1; set <= 200; set++) {
      long[] label = new long[ParetoLabels.STRIDE];
      label[ParetoLabels.BOUND] = set;
      pareto.add(set, 0, label);
    }
    long[] sets = pareto.toLayer(3).set;
    Arrays.sort(sets);
    assertArrayEquals(new long[] {1, 2, 3}, sets);
    assertEquals(4, pareto.leastDropped());
  }

  private static long[] none() {
    long[] costs = new long[POINTS];
    Arrays.fill(costs, Long.MAX_VALUE);
    return costs;
  }

  private static void lower(long[] costs, long[] fields, int at, int grain) {
    for (int point = 0; point < POINTS; point++) {
      if (point * grain >= fields[at + LabelLayer.FIRST]) {
        costs[point] = Math.min(costs[point], LabelLayer.costAt(fields, at, point * grain));
      }
    }
  }
}
