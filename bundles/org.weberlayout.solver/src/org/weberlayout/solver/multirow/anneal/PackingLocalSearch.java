package org.weberlayout.solver.multirow.anneal;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Makes a tight assignment to blocks fit, by random moves and swaps that seldom add overflow. It
 * looks at no link, so a step takes nanoseconds.
 */
final class PackingLocalSearch {
  private static final int STEPS_BETWEEN_POLLS = 1 << 14;

  /** For each object, one step in this many may add overflow. */
  private static final int STEPS_PER_SETBACK = 256;

  private final PaddedShop padded;
  private final SplittableRandom random;
  private final int[] block;
  private final long[] spare;
  private long overflow;

  /** Works on the given array of each object's block. */
  PackingLocalSearch(PaddedShop padded, int[] block, SplittableRandom random) {
    this.padded = padded;
    this.block = block;
    this.random = random;
    spare = new long[padded.blocks];
    for (int object = 0; object < padded.objects; object++) {
      spare[block[object]] -= padded.size[object];
    }
    for (int each = 0; each < padded.blocks; each++) {
      spare[each] += padded.capacity(each);
      overflow += Math.max(0, -spare[each]);
    }
  }

  /** True once every block fits. */
  boolean repack(long steps, BooleanSupplier stop) {
    long setbackPeriod = (long) STEPS_PER_SETBACK * padded.objects;
    for (long step = 1; step <= steps && overflow > 0; step++) {
      if (step % STEPS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
        return false;
      }
      tryStep(step % setbackPeriod == 0);
    }
    return overflow == 0;
  }

  private void tryStep(boolean forced) {
    int object = random.nextInt(padded.objects);
    int other = random.nextInt(padded.objects + padded.blocks);
    boolean swaps = other < padded.objects;
    int from = block[object];
    int to = swaps ? block[other] : other - padded.objects;
    if (from == to || !padded.shop.fits[object][to] || swaps && !padded.shop.fits[other][from]) {
      return;
    }
    long moved = padded.size[object] - (swaps ? padded.size[other] : 0);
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
