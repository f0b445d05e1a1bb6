package org.weberlayout.core.feasibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PackingTest {
  @Test
  void agreesWithTryingEveryAssignment() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      long[] sizes = random.longs(1 + random.nextInt(7), 1, 7).toArray();
      long[] room = random.longs(1 + random.nextInt(4), 3, 11).toArray();
      long closed = random.nextLong() & random.nextLong() & random.nextLong();
      Packing.Access access = (item, bin) -> (closed >>> (4 * item + bin) & 1) == 0;
      Packing.Outcome outcome =
          new Packing(sizes, room, access).search(Long.MAX_VALUE, () -> false);
      boolean packs = packs(0, sizes, room, access);
      assertEquals(!packs, outcome.isImpossible(), "round " + round);
      for (int item = 0; packs && item < sizes.length; item++) {
        int bin = outcome.bins().orElseThrow()[item];
        room[bin] -= sizes[item];
        assertTrue(room[bin] >= 0 && access.allows(item, bin), "round " + round);
      }
    }
  }

  @Test
  void claimsNothingOnceItsBudgetIsSpent() {
    Packing.Outcome outcome =
        new Packing(new long[] {3, 3, 3}, new long[] {5, 5}, (item, bin) -> true)
            .search(1, () -> false);
    assertFalse(outcome.isImpossible());
    assertTrue(outcome.bins().isEmpty());
  }

  private static boolean packs(int item, long[] sizes, long[] room, Packing.Access access) {
    boolean found = item == sizes.length;
    for (int bin = 0; !found && bin < room.length; bin++) {
      room[bin] -= sizes[item];
      found = room[bin] >= 0 && access.allows(item, bin) && packs(item + 1, sizes, room, access);
      room[bin] += sizes[item];
    }
    return found;
  }
}
