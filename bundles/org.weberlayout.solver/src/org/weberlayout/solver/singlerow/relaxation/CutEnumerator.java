package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds the {@link LeastCuts} of one subset class at a time. An instance serves one thread.
 *
 * <p>For a fixed set of aggregated objects, the cut weight is linear in the 0/1 variables that say
 * which explicit objects join it. The search branches on those variables, and drops a set once the
 * best set leads it by more than the undecided variables can make up. So most of the 2^n sets are
 * never looked at.
 */
final class CutEnumerator {
  /** What all threads read. */
  record Tables(
      IntWeights weights,
      HalfSubsets low,
      HalfSubsets high,
      int[][] between,
      int[] withinExplicitSet) {
    static Tables of(TableDimensions dimensions, IntWeights weights) {
      int aggregated = dimensions.classes.aggregated;
      HalfSubsets low = new HalfSubsets(dimensions, weights, 0, aggregated / 2);
      HalfSubsets high = new HalfSubsets(dimensions, weights, aggregated / 2, aggregated);
      int[] withinExplicitSet = new int[dimensions.explicitSets()];
      for (int explicitSet = 1; explicitSet < withinExplicitSet.length; explicitSet++) {
        int bit = aggregated + Integer.numberOfTrailingZeros(explicitSet);
        withinExplicitSet[explicitSet] =
            withinExplicitSet[explicitSet & (explicitSet - 1)]
                + weights.to(bit, (long) explicitSet << aggregated);
      }
      return new Tables(weights, low, high, low.weightsTo(high), withinExplicitSet);
    }
  }

  private static final int SETS_BETWEEN_POLLS = 64;
  private static final int BITS_BETWEEN_POLLS = 8;
  private static final int CANDIDATES_BETWEEN_POLLS = 256;

  private final TableDimensions dimensions;
  private final Tables tables;
  private final LeastCuts crossings;
  private final BooleanSupplier stop;
  private final int explicit;

  /** The size of the lowest so many explicit objects. */
  private final long[] undecidedSize;

  /** Each candidate's weights to the explicit objects, one after the other. */
  private int[] toExplicit;

  // The lists of candidates, one after the other from the root to the node at hand.
  private int[] candidate = new int[256];
  private int[] value = new int[candidate.length];

  private int subsetClass;
  private int interval;

  // While the sets are gathered: how many are listed, and the best of them.
  private int listed;
  private int leader;

  CutEnumerator(
      TableDimensions dimensions, Tables tables, LeastCuts crossings, BooleanSupplier stop) {
    this.dimensions = dimensions;
    this.tables = tables;
    this.crossings = crossings;
    this.stop = stop;
    explicit = dimensions.explicitSetBits;
    toExplicit = new int[candidate.length * explicit];
    undecidedSize = new long[explicit + 1];
    for (int bit = 0; bit < explicit; bit++) {
      undecidedSize[bit + 1] =
          undecidedSize[bit] + dimensions.subsets.size[dimensions.classes.aggregated + bit];
    }
  }

  /** False if it was stopped. */
  boolean take(int ofSubsetClass) {
    subsetClass = ofSubsetClass;
    crossings.allocate(subsetClass);
    long size = dimensions.classes.size[subsetClass];
    for (interval = 0; interval < tables.weights.gain.length; interval++) {
      if (dimensions.reach.reaches(size, size + undecidedSize[explicit], interval)) {
        int count = gather();
        if (stop.getAsBoolean()) {
          return false;
        }
        decide(explicit, 0, size, tables.weights.crossingOfNone[interval], 0, count);
      }
    }
    return !stop.getAsBoolean();
  }

  /**
   * Lists the subset class's sets that the best before them does not rule out, and returns how
   * many.
   */
  private int gather() {
    listed = 0;
    leader = 0;
    int objects = dimensions.classes.objects(subsetClass);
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
    long least = dimensions.classes.size[subsetClass];
    long most = dimensions.classes.largestSize[subsetClass];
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
    int[] lowGain = low.gain[interval];
    int highGain = high.gain[interval][upper];
    for (int lower = from; lower < to; lower++) {
      int own = lowGain[lower] + highGain - 2 * low.weight(lower, tables.between, high, upper);
      if (listed == 0 || own - value[leader] < distanceToLeader(lower, upper)) {
        list(lower, upper, own);
      }
    }
  }

  /** The most that the explicit objects can change between this set and the leader. */
  private int distanceToLeader(int lower, int upper) {
    int[] low = tables.low.toExplicit;
    int[] high = tables.high.toExplicit;
    int lowAt = lower * explicit;
    int highAt = upper * explicit;
    int leaderAt = leader * explicit;
    int distance = 0;
    for (int bit = 0; bit != explicit; bit++) {
      distance += Math.abs(low[lowAt + bit] + high[highAt + bit] - toExplicit[leaderAt + bit]);
    }
    return distance;
  }

  private void list(int lower, int upper, int own) {
    reserve(listed + 1);
    int at = listed * explicit;
    if (at + explicit > toExplicit.length) {
      toExplicit = Arrays.copyOf(toExplicit, 2 * at);
    }
    for (int bit = 0; bit != explicit; bit++) {
      toExplicit[at + bit] =
          tables.low.toExplicit[lower * explicit + bit]
              + tables.high.toExplicit[upper * explicit + bit];
    }
    candidate[listed] = at;
    value[listed] = own;
    leader = own < value[leader] ? listed : leader;
    listed++;
  }

  private boolean isRuledOut(int entry, int best, int undecided) {
    int offset = value[entry] - value[best];
    int own = candidate[entry];
    int other = candidate[best];
    for (int bit = 0; bit != undecided; bit++) {
      offset -= Math.abs(toExplicit[own + bit] - toExplicit[other + bit]);
    }
    return offset >= 0;
  }

  /**
   * Settles every explicit set that the undecided low bits can make of this one.
   *
   * @param gained the crossing of the empty set, and what the explicit set's objects add one by one
   */
  private void decide(int undecided, int explicitSet, long size, int gained, int first, int end) {
    // Every costly node polls, or those above the last poll would go on after a stop.
    boolean costly = undecided >= BITS_BETWEEN_POLLS || end - first > CANDIDATES_BETWEEN_POLLS;
    if (!dimensions.reach.reaches(size, size + undecidedSize[undecided], interval)
        || costly && stop.getAsBoolean()) {
      return;
    }
    if (undecided == 0) {
      int own = gained - 2 * tables.withinExplicitSet[explicitSet];
      int least = first == end ? tables.weights.total : own + value[best(first, end)];
      crossings.set(explicitSet, subsetClass, interval, least);
      return;
    }
    int bit = undecided - 1;
    int kept = thin(first, end, undecided);
    int next = 2 * kept - first;
    reserve(next);
    for (int entry = first; entry != kept; entry++) {
      int weight = toExplicit[candidate[entry] + bit];
      candidate[kept + entry - first] = candidate[entry];
      value[kept + entry - first] = value[entry] + weight;
      value[entry] -= weight;
    }
    int object = dimensions.classes.aggregated + bit;
    decide(bit, explicitSet, size, gained, kept, next);
    int gain = tables.weights.gain[interval][object];
    decide(
        bit,
        explicitSet | 1 << bit,
        size + dimensions.subsets.size[object],
        gained + gain,
        first,
        kept);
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
