package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds the {@link LeastCuts} of one kind at a time. An instance serves one thread.
 *
 * <p>The crossing of a hidden set together with a page is linear in the page's bits. So while some
 * bits are undecided, a set can be ruled out if the best set so far leads it by more than those
 * bits can make up. Deciding the bits one by one leaves a handful of candidates long before the
 * pages are reached, and most of the 2^n sets are never looked at.
 */
final class CutEnumerator {
  /** What all threads read. */
  record Tables(
      IntWeights weights, HalfSubsets low, HalfSubsets high, int[][] between, int[] withinPage) {
    static Tables of(TableDimensions design, IntWeights weights) {
      int hidden = design.kinds.hidden;
      HalfSubsets low = new HalfSubsets(design, weights, 0, hidden / 2);
      HalfSubsets high = new HalfSubsets(design, weights, hidden / 2, hidden);
      int[] withinPage = new int[design.pages()];
      for (int page = 1; page < withinPage.length; page++) {
        int bit = hidden + Integer.numberOfTrailingZeros(page);
        withinPage[page] = withinPage[page & (page - 1)] + weights.to(bit, (long) page << hidden);
      }
      return new Tables(weights, low, high, low.weightsTo(high), withinPage);
    }
  }

  private static final int SETS_BETWEEN_POLLS = 64;
  private static final int BITS_BETWEEN_POLLS = 8;
  private static final int CANDIDATES_BETWEEN_POLLS = 256;

  private final TableDimensions design;
  private final Tables tables;
  private final LeastCuts crossings;
  private final BooleanSupplier stop;
  private final int visible;

  /** The size of the lowest so many visible objects. */
  private final long[] undecidedSize;

  /** Each candidate's weights to the visible objects, one after the other. */
  private int[] toVisible;

  // The lists of candidates, one after the other from the root to the node at hand.
  private int[] candidate = new int[256];
  private int[] value = new int[candidate.length];

  private int kind;
  private int stretch;

  // While the sets are gathered: how many are listed, and the best of them.
  private int listed;
  private int leader;

  CutEnumerator(TableDimensions design, Tables tables, LeastCuts crossings, BooleanSupplier stop) {
    this.design = design;
    this.tables = tables;
    this.crossings = crossings;
    this.stop = stop;
    visible = design.pageBits;
    toVisible = new int[candidate.length * visible];
    undecidedSize = new long[visible + 1];
    for (int bit = 0; bit < visible; bit++) {
      undecidedSize[bit + 1] = undecidedSize[bit] + design.subsets.size[design.kinds.hidden + bit];
    }
  }

  /** False if it was stopped. */
  boolean take(int ofKind) {
    kind = ofKind;
    crossings.allocate(kind);
    long size = design.kinds.size[kind];
    for (stretch = 0; stretch < tables.weights.gain.length; stretch++) {
      if (design.reach.reaches(size, size + undecidedSize[visible], stretch)) {
        int count = gather();
        if (stop.getAsBoolean()) {
          return false;
        }
        decide(visible, 0, size, tables.weights.crossingOfNone[stretch], 0, count);
      }
    }
    return !stop.getAsBoolean();
  }

  /** Lists the kind's sets that the best before them does not rule out, and returns how many. */
  private int gather() {
    listed = 0;
    leader = 0;
    int objects = design.kinds.objects(kind);
    int first = Math.max(0, objects - tables.low.groups() + 1);
    for (int group = first; group <= objects && group < tables.high.groups(); group++) {
      gatherGroups(objects - group, group);
    }
    return listed;
  }

  /** As the upper set grows, the lower ones that complete it slide down. */
  private void gatherGroups(int lowGroup, int highGroup) {
    HalfSubsets low = tables.low;
    HalfSubsets high = tables.high;
    long least = design.kinds.size[kind];
    long most = design.kinds.largestSize[kind];
    int lowest = low.groupStart[lowGroup];
    int from = low.groupStart[lowGroup + 1];
    int to = from;
    int end = high.firstFrom(highGroup, most + 1 - low.size[lowest]);
    for (int upper = high.firstFrom(highGroup, least - low.size[to - 1]); upper < end; upper++) {
      if (upper % SETS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
        return;
      }
      while (from > lowest && low.size[from - 1] >= least - high.size[upper]) {
        from--;
      }
      while (low.size[to - 1] > most - high.size[upper]) {
        to--;
      }
      gatherWith(upper, from, to);
    }
  }

  private void gatherWith(int upper, int from, int to) {
    HalfSubsets low = tables.low;
    HalfSubsets high = tables.high;
    int[] lowGain = low.gain[stretch];
    int highGain = high.gain[stretch][upper];
    for (int lower = from; lower < to; lower++) {
      int own = lowGain[lower] + highGain - 2 * low.weight(lower, tables.between, high, upper);
      if (listed == 0 || own - value[leader] < distanceToLeader(lower, upper)) {
        list(lower, upper, own);
      }
    }
  }

  /** The most that the visible objects can change between this set and the leader. */
  private int distanceToLeader(int lower, int upper) {
    int[] low = tables.low.toVisible;
    int[] high = tables.high.toVisible;
    int lowAt = lower * visible;
    int highAt = upper * visible;
    int leaderAt = leader * visible;
    int distance = 0;
    for (int bit = 0; bit != visible; bit++) {
      distance += Math.abs(low[lowAt + bit] + high[highAt + bit] - toVisible[leaderAt + bit]);
    }
    return distance;
  }

  private void list(int lower, int upper, int own) {
    reserve(listed + 1);
    int at = listed * visible;
    if (at + visible > toVisible.length) {
      toVisible = Arrays.copyOf(toVisible, 2 * at);
    }
    for (int bit = 0; bit != visible; bit++) {
      toVisible[at + bit] =
          tables.low.toVisible[lower * visible + bit]
              + tables.high.toVisible[upper * visible + bit];
    }
    candidate[listed] = at;
    value[listed] = own;
    leader = own < value[leader] ? listed : leader;
    listed++;
  }

  private boolean isRuledOut(int entry, int best, int undecided) {
    int lead = value[entry] - value[best];
    int own = candidate[entry];
    int other = candidate[best];
    for (int bit = 0; bit != undecided; bit++) {
      lead -= Math.abs(toVisible[own + bit] - toVisible[other + bit]);
    }
    return lead >= 0;
  }

  /**
   * Settles every page that the undecided low bits can make of this one.
   *
   * @param gained the crossing of the empty set, and what the page's objects add one by one
   */
  private void decide(int undecided, int page, long size, int gained, int first, int end) {
    // Every costly node polls, or those above the last poll would go on after a stop.
    boolean costly = undecided >= BITS_BETWEEN_POLLS || end - first > CANDIDATES_BETWEEN_POLLS;
    if (!design.reach.reaches(size, size + undecidedSize[undecided], stretch)
        || costly && stop.getAsBoolean()) {
      return;
    }
    if (undecided == 0) {
      int own = gained - 2 * tables.withinPage[page];
      int least = first == end ? tables.weights.total : own + value[best(first, end)];
      crossings.set(page, kind, stretch, least);
      return;
    }
    int bit = undecided - 1;
    int kept = thin(first, end, undecided);
    int next = 2 * kept - first;
    reserve(next);
    for (int entry = first; entry != kept; entry++) {
      int weight = toVisible[candidate[entry] + bit];
      candidate[kept + entry - first] = candidate[entry];
      value[kept + entry - first] = value[entry] + weight;
      value[entry] -= weight;
    }
    int object = design.kinds.hidden + bit;
    decide(bit, page, size, gained, kept, next);
    int gain = tables.weights.gain[stretch][object];
    decide(bit, page | 1 << bit, size + design.subsets.size[object], gained + gain, first, kept);
  }

  /** Drops the candidates that the best rules out, and returns the list's new end. */
  private int thin(int first, int end, int undecided) {
    if (end - first <= 1) {
      return end;
    }
    int best = best(first, end);
    int bestCandidate = candidate[best];
    int bestValue = value[best];
    move(first, best);
    candidate[first] = bestCandidate;
    value[first] = bestValue;
    int kept = first + 1;
    for (int entry = kept; entry != end; entry++) {
      move(entry, kept);
      kept += isRuledOut(kept, first, undecided) ? 0 : 1;
    }
    return kept;
  }

  private int best(int first, int end) {
    int best = first;
    for (int entry = first + 1; entry < end; entry++) {
      best = value[entry] < value[best] ? entry : best;
    }
    return best;
  }

  private void move(int from, int to) {
    candidate[to] = candidate[from];
    value[to] = value[from];
  }

  private void reserve(int entries) {
    if (entries > candidate.length) {
      candidate = Arrays.copyOf(candidate, 2 * entries);
      value = Arrays.copyOf(value, 2 * entries);
    }
  }
}
