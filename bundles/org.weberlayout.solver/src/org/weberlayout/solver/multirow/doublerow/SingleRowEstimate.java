package org.weberlayout.solver.multirow.doublerow;

/**
 * Estimates the rest as half of what it costs on a single row, in the order of the lineup. That is
 * close but no bound, so a sweep with this guide is a search among the orders near that one. The
 * estimates leave out a constant, the cost of the whole lineup.
 */
final class SingleRowEstimate implements CompletionEstimate {
  private final Renumbering lineup;
  private final int window;

  SingleRowEstimate(Renumbering lineup, int window) {
    this.lineup = lineup;
    this.window = window;
  }

  @Override
  public int window() {
    return window;
  }

  @Override
  public long through(SweepState front, int offset, long[] toFront) {
    int object = front.base + offset;
    long[] weight = lineup.weight[object];
    long slope = 2 * toFront[offset] - lineup.degree(object);
    long change = 0;
    for (int earlier = 0; earlier < offset; earlier++) {
      if (!front.holds(earlier)) {
        int other = front.base + earlier;
        long toLeft = lineup.weightToFirst[other][other];
        for (long later = front.mask >>> earlier; later != 0; later &= later - 1) {
          toLeft += lineup.weight[other][other + Long.numberOfTrailingZeros(later)];
        }
        change += lineup.half[object] * (2 * toLeft - lineup.degree(other) + weight[other]);
        change -= lineup.half[other] * (slope + weight[other]);
        slope += 2 * weight[other];
      }
    }
    return front.rest + 2 * change;
  }

  @Override
  public long rest(SweepState from, int offset, long through, SweepState to) {
    return through - lineup.half[from.base + offset] * (from.cut + to.cut);
  }
}
