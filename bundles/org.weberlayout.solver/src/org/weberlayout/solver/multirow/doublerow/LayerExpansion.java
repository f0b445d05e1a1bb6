package org.weberlayout.solver.multirow.doublerow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Chooses the fronts of one layer of a sweep from those of the layer before. */
final class LayerExpansion {
  private final Renumbering lineup;
  private final CompletionEstimate guide;
  private final long[] toFront = new long[Long.SIZE];
  private long[] estimates = new long[0];
  private long[] sorted = new long[0];

  LayerExpansion(Renumbering lineup, CompletionEstimate guide) {
    this.lineup = lineup;
    this.guide = guide;
  }

  static List<SweepState> start() {
    return List.of(new SweepState(0, 0, 0));
  }

  /**
   * The fronts that steps with an estimate below the ceiling lead to, still without curves; empty
   * if their number was refused on the way.
   */
  Optional<List<SweepState>> below(List<SweepState> layer, long ceiling, IntPredicate allows) {
    Map<Long, SweepState> byMask = new HashMap<>();
    List<SweepState> next = new ArrayList<>();
    for (SweepState front : layer) {
      int reach = weigh(front);
      for (int offset = 0; offset < reach; offset++) {
        if (!front.holds(offset)) {
          long through = guide.through(front, offset, toFront);
          if (front.behind + through < ceiling) {
            step(front, offset, through, byMask, next);
          }
        }
      }
      if (!allows.test(next.size())) {
        return Optional.empty();
      }
    }
    return Optional.of(next);
  }

  /** The fronts that the most promising steps lead to, and the step along the lineup. */
  List<SweepState> best(List<SweepState> layer, int steps) {
    int window = guide.window();
    if (estimates.length < layer.size() * window) {
      estimates = new long[2 * layer.size() * window];
      sorted = new long[estimates.length];
    }
    int count = 0;
    for (SweepState front : layer) {
      int reach = weigh(front);
      for (int offset = 0; offset < reach; offset++) {
        if (!front.holds(offset)) {
          estimates[count++] = front.behind + guide.through(front, offset, toFront);
        }
      }
    }
    System.arraycopy(estimates, 0, sorted, 0, count);
    Arrays.sort(sorted, 0, count);
    long highest = sorted[Math.min(steps, count) - 1];
    int ties = 0;
    for (int rank = Math.min(steps, count) - 1; rank >= 0 && sorted[rank] == highest; rank--) {
      ties++;
    }
    Map<Long, SweepState> byMask = new HashMap<>();
    List<SweepState> next = new ArrayList<>();
    count = 0;
    for (SweepState front : layer) {
      int reach = weigh(front);
      for (int offset = 0; offset < reach; offset++) {
        if (!front.holds(offset)) {
          long estimate = estimates[count++];
          if (estimate < highest
              || estimate == highest && ties-- > 0
              || (front.mask | offset) == 0) {
            step(front, offset, estimate - front.behind, byMask, next);
          }
        }
      }
    }
    return next;
  }

  /** Fills {@link #toFront} for the objects in reach, and returns their number. */
  private int weigh(SweepState front) {
    int reach = Math.min(guide.window(), lineup.count - front.base);
    for (int offset = 0; offset < reach; offset++) {
      toFront[offset] = lineup.weightToFirst[front.base + offset][front.base];
    }
    for (long held = front.mask; held != 0; held &= held - 1) {
      long[] weight = lineup.weight[front.base + Long.numberOfTrailingZeros(held)];
      for (int offset = 0; offset < reach; offset++) {
        toFront[offset] += weight[front.base + offset];
      }
    }
    return reach;
  }

  private void step(
      SweepState from,
      int offset,
      long through,
      Map<Long, SweepState> byMask,
      List<SweepState> next) {
    long marked = from.mask | 1L << offset;
    int advance = Long.numberOfTrailingZeros(~marked);
    long mask = marked >>> advance;
    SweepState to = byMask.get(mask);
    if (to == null) {
      long cut = from.cut + lineup.degree(from.base + offset) - 2 * toFront[offset];
      to = new SweepState(from.base + advance, mask, cut);
      to.rest = guide.rest(from, offset, through, to);
      byMask.put(mask, to);
      next.add(to);
    }
    to.addWay(from, from.base + offset);
  }
}
