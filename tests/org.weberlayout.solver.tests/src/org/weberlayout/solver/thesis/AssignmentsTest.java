package org.weberlayout.solver.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;

class AssignmentsTest {
  @Test
  void listsEachAssignmentThatFitsExactlyOnce() {
    int total = 0;
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = RandomShops.of(seed, 5, 1 + seed % 2, false);
      if (Feasibility.check(problem).isEmpty()) {
        PaddedShop padded = new PaddedShop(Shop.of(problem));
        List<String> listed = new ArrayList<>();
        Search.run(
            problem,
            Options.defaults().withIterations(1_000_000),
            Monitor.NONE,
            search -> {
              Assignments assignments = new Assignments(padded);
              for (IterationQuota quota = IterationQuota.of(search); assignments.next(quota); ) {
                listed.add(Arrays.toString(assignments.block));
              }
              assertTrue(assignments.isExhausted());
            });
        assertEquals(allThatFit(padded), listed.stream().sorted().toList(), "seed " + seed);
        total += listed.size();
      }
    }
    assertTrue(total > 500);
  }

  private static List<String> allThatFit(PaddedShop padded) {
    List<String> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(padded.blocks, padded.objects); code++) {
      int[] block = new int[padded.objects];
      long[] used = new long[padded.blocks];
      boolean fits = true;
      for (int object = 0, rest = code; object < padded.objects; object++, rest /= padded.blocks) {
        block[object] = rest % padded.blocks;
        used[block[object]] += padded.size[object];
        fits &= padded.shop.fits[object][block[object]];
        fits &= used[block[object]] <= padded.capacity(block[object]);
      }
      if (fits) {
        all.add(Arrays.toString(block));
      }
    }
    return all.stream().sorted().toList();
  }
}
