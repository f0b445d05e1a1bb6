package org.weberlayout.solver.line.table;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds the {@link Crossings} of one kind at a time. An instance serves one thread.
 *
 * <p>The crossing of a hidden set together with a page is linear in the page's bits. So while some
 * bits are undecided, a set can be ruled out if the best set so far leads it by more than those
 * bits can make up. Deciding the bits one by one leaves a handful of candidates long before the
 * pages are reached, and most of the 2^n sets are never looked at.
 */
final class Census {
  /** What all threads read. */
  record Tables(SmallWeights weights, Half low, Half high, int[][] between, int[] withinPage) {
    static Tables of(Design design, SmallWeights weights) {
      int hidden = design.kinds.hidden;
      Half low = new Half(design, weights, 0, hidden / 2);
      Half high = new Half(design, weights, hidden / 2, hidden);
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

  private final Design design;
  private final Tables tables;
  private final Crossings crossings;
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

  Census(Design design, Tables tables, Crossings crossings, BooleanSupplier stop) {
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
    Half low = tables.low;
    Half high = tables.high;
    long least = design.kinds.size[kind];
    long most = design.kinds.largestSize(kind);
    int objects = design.kinds.objects(kind);
    int count = 0;
    int best = 0;
    int end = high.firstFrom(most + 1);
    for (int upper = high.firstFrom(least - low.size[low.count - 1]); upper < end; upper++) {
      if (upper % SETS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
        break;
      }
      int lowEnd = low.firstFrom(most + 1 - high.size[upper]);
      for (int lower = low.firstFrom(least - high.size[upper]); lower < lowEnd; lower++) {
        if (objects < 0 || low.objects(lower) + high.objects(upper) == objects) {
          list(count, lower, upper);
          if (count == 0 || !isRuledOut(count, best, visible)) {
            best = value[count] < value[best] ? count : best;
            count++;
          }
        }
      }
    }
    return count;
  }

  private void list(int entry, int lower, int upper) {
    Half low = tables.low;
    Half high = tables.high;
    reserve(entry + 1);
    int at = entry * visible;
    if (at + visible > toVisible.length) {
      toVisible = Arrays.copyOf(toVisible, 2 * at);
    }
    for (int bit = 0; bit != visible; bit++) {
      toVisible[at + bit] =
          low.toVisible[lower * visible + bit] + high.toVisible[upper * visible + bit];
    }
    candidate[entry] = at;
    value[entry] =
        low.gain[stretch][lower]
            + high.gain[stretch][upper]
            - 2 * low.weight(lower, tables.between, high, upper);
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
