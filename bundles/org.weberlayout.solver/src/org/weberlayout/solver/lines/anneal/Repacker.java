package org.weberlayout.solver.lines.anneal;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.lines.floor.Floor;

/**
 * Makes a tight assignment to blocks fit, by random moves and swaps that seldom add overflow. It
 * looks at no link, so a step takes nanoseconds.
 */
final class Repacker {
  private static final int STEPS_BETWEEN_POLLS = 1 << 14;

  /** For each object, one step in this many may add overflow. */
  private static final int STEPS_PER_SETBACK = 256;

  private final Floor floor;
  private final SplittableRandom random;
  private final int[] block;
  private final long[] spare;
  private long overflow;

  /** Works on the given array of each object's block. */
  Repacker(Floor floor, int[] block, SplittableRandom random) {
    this.floor = floor;
    this.block = block;
    this.random = random;
    spare = new long[floor.blocks];
    for (int object = 0; object < floor.objects; object++) {
      spare[block[object]] -= floor.size[object];
    }
    for (int each = 0; each < floor.blocks; each++) {
      spare[each] += floor.capacity(each);
      overflow += Math.max(0, -spare[each]);
    }
  }

  /** True once every block fits. */
  boolean repack(long steps, BooleanSupplier stop) {
    long setbackPeriod = (long) STEPS_PER_SETBACK * floor.objects;
    for (long step = 1; step <= steps && overflow > 0; step++) {
      if (step % STEPS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
        return false;
      }
      tryStep(step % setbackPeriod == 0);
    }
    return overflow == 0;
  }

  private void tryStep(boolean forced) {
    int object = random.nextInt(floor.objects);
    int other = random.nextInt(floor.objects + floor.blocks);
    boolean swaps = other < floor.objects;
    int from = block[object];
    int to = swaps ? block[other] : other - floor.objects;
    if (from == to || !floor.shop.fits[object][to] || swaps && !floor.shop.fits[other][from]) {
      return;
    }
    long moved = floor.size[object] - (swaps ? floor.size[other] : 0);
    long change = overflowChange(to, moved) + overflowChange(from, -moved);
    if (change <= 0 || forced) {
      overflow += change;
      spare[to] -= moved;
      spare[from] += moved;
      block[object] = to;
      if (swaps) {
        block[other] = from;
      }
    }
  }

  private long overflowChange(int ofBlock, long growth) {
    return Math.max(0, growth - spare[ofBlock]) - Math.max(0, -spare[ofBlock]);
  }
}
