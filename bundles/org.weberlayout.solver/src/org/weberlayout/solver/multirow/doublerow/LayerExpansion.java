package org.weberlayout.solver.multirow.doublerow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Chooses the states of one layer of a sweep from those of the layer before. */
final class LayerExpansion {
  private final Renumbering renumbering;
  private final CompletionEstimate completion;
  private final long[] toState = new long[Long.SIZE];
  private long[] estimates = new long[0];
  private long[] sorted = new long[0];

  LayerExpansion(Renumbering renumbering, CompletionEstimate completion) {
    this.renumbering = renumbering;
    this.completion = completion;
  }

  static List<SweepState> start() {
    return List.of(new SweepState(0, 0, 0));
  }

  /**
   * The states that steps with an estimate below the upper bound lead to, still without curves;
   * empty if their number was refused on the way.
   */
  Optional<List<SweepState>> below(List<SweepState> layer, long upperBound, IntPredicate allows) {
    Map<Long, SweepState> byMask = new HashMap<>();
    List<SweepState> next = new ArrayList<>();
    for (SweepState state : layer) {
      int reach = weigh(state);
      for (int offset = 0; offset < reach; offset++) {
        if (!state.holds(offset)) {
          long through = completion.through(state, offset, toState);
          if (state.behind + through < upperBound) {
            step(state, offset, through, byMask, next);
          }
        }
      }
      if (!allows.test(next.size())) {
        return Optional.empty();
      }
    }
    return Optional.of(next);
  }

  /** The states that the most promising steps lead to, and the step along the renumbering. */
  List<SweepState> best(List<SweepState> layer, int steps) {
    int window = completion.window();
    if (estimates.length < layer.size() * window) {
      estimates = new long[2 * layer.size() * window];
      sorted = new long[estimates.length];
    }
    int count = 0;
    for (SweepState state : layer) {
      int reach = weigh(state);
      for (int offset = 0; offset < reach; offset++) {
        if (!state.holds(offset)) {
          estimates[count++] = state.behind + completion.through(state, offset, toState);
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
    for (SweepState state : layer) {
      int reach = weigh(state);
      for (int offset = 0; offset < reach; offset++) {
        if (!state.holds(offset)) {
          long estimate = estimates[count++];
          if (estimate < highest
              || estimate == highest && ties-- > 0
              || (state.mask | offset) == 0) {
            step(state, offset, estimate - state.behind, byMask, next);
          }
        }
      }
    }
    return next;
  }

  /** Fills {@link #toState} for the objects in reach, and returns their number. */
  private int weigh(SweepState state) {
    int reach = Math.min(completion.window(), renumbering.count - state.base);
    for (int offset = 0; offset < reach; offset++) {
      toState[offset] = renumbering.weightToFirst[state.base + offset][state.base];
    }
    for (long held = state.mask; held != 0; held &= held - 1) {
      long[] weight = renumbering.weight[state.base + Long.numberOfTrailingZeros(held)];
      for (int offset = 0; offset < reach; offset++) {
        toState[offset] += weight[state.base + offset];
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
      long cut = from.cut + renumbering.degree(from.base + offset) - 2 * toState[offset];
      to = new SweepState(from.base + advance, mask, cut);
      to.rest = completion.rest(from, offset, through, to);
      byMask.put(mask, to);
      next.add(to);
    }
    to.addPredecessor(from, from.base + offset);
  }
}
