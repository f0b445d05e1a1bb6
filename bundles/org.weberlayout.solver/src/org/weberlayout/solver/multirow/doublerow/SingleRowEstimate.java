package org.weberlayout.solver.multirow.doublerow;

/**
 * Estimates the rest as half of what it costs on a single row, in the order of the renumbering.
 * That is close but no bound, so a sweep with this estimate is a search among the orders near that
 * one. The estimates leave out a constant, the cost of the whole renumbering.
 */
final class SingleRowEstimate implements CompletionEstimate {
  private final Renumbering renumbering;
  private final int window;

  SingleRowEstimate(Renumbering renumbering, int window) {
    this.renumbering = renumbering;
    this.window = window;
  }

  @Override
  public int window() {
    return window;
  }

  @Override
  public long through(SweepState state, int offset, long[] toState) {
    int object = state.base + offset;
    long[] weight = renumbering.weight[object];
    long slope = 2 * toState[offset] - renumbering.degree(object);
    long change = 0;
    for (int earlier = 0; earlier < offset; earlier++) {
      if (!state.holds(earlier)) {
        int other = state.base + earlier;
        long toLeft = renumbering.weightToFirst[other][other];
        for (long later = state.mask >>> earlier; later != 0; later &= later - 1) {
          toLeft += renumbering.weight[other][other + Long.numberOfTrailingZeros(later)];
        }
        change +=
            renumbering.half[object] * (2 * toLeft - renumbering.degree(other) + weight[other]);
        change -= renumbering.half[other] * (slope + weight[other]);
        slope += 2 * weight[other];
      }
    }
    return state.rest + 2 * change;
  }

  @Override
  public long rest(SweepState from, int offset, long through, SweepState to) {
    return through - renumbering.half[from.base + offset] * (from.cut + to.cut);
  }
}
