package org.weberlayout.solver.multirow.doublerow;

/**
 * Computes the curves of a state from those of the states before it. It serves one thread.
 *
 * <p>Moving x on costs the cut for each unit, so no curve is steeper than that. The next object
 * follows on the same line, which shifts a curve, or stands on the other, which mirrors it. A long
 * last object, once x has moved on by the difference, is as good as a shorter one; so each curve of
 * a state includes those before it, and a step needs only a short stretch of each.
 */
final class SweepRecurrence {
  private static final int STATE_BYTES = 160;
  private static final int WAY_BYTES = 24;
  private static final int ARRAY_BYTES = 16;

  /** A last object of a state, on one side, with the room that it must leave on the other. */
  private record Step(SweepState state, int way, long room, int side) {}

  private final Renumbering renumbering;
  private final PiecewiseLinear following = new PiecewiseLinear();
  private final PiecewiseLinear crossing = new PiecewiseLinear();
  private final PiecewiseLinear lower = new PiecewiseLinear();
  private final PiecewiseLinear flattened = new PiecewiseLinear();

  SweepRecurrence(Renumbering renumbering) {
    this.renumbering = renumbering;
  }

  /**
   * Keeps the last objects that may lead below the upper bound, and returns the bytes they take.
   */
  long complete(SweepState state, long upperBound) {
    long high = renumbering.longestHalf[state.base];
    long bytes = STATE_BYTES + WAY_BYTES * state.count;
    state.sortPredecessors(renumbering.half);
    state.curve = new long[state.count][];
    state.behind = CompletionEstimate.CLOSED;
    int kept = 0;
    for (int way = 0; way < state.count; way++) {
      int object = state.last[way];
      arrive(state.before[way], object, high);
      flattened.setFlattened(lower, state.cut, high);
      long behind = flattened.leastDoubled(state.cut, high) + state.cut * renumbering.half[object];
      if (behind + state.rest < upperBound
          && (kept == 0 || addsTo(state, kept - 1, object, high))) {
        state.behind = Math.min(state.behind, behind);
        state.last[kept] = object;
        state.before[kept] = state.before[way];
        state.curve[kept] = (kept == 0 ? flattened : lower).toArray();
        bytes += ARRAY_BYTES + (long) Long.BYTES * state.curve[kept++].length;
      }
    }
    state.count = kept;
    return kept == 0 ? 0 : bytes;
  }

  /** Follows the cheapest way to the state of all objects back to the start. */
  CentreSequence trace(SweepState whole) {
    int way = whole.count - 1;
    long cost = PiecewiseLinear.value(whole.curve[way], low());
    CentreSequence sequence =
        new CentreSequence(new int[renumbering.count], new int[renumbering.count], cost);
    Step step = new Step(whole, way, low(), 0);
    for (int place = renumbering.count - 1; place >= 0; place--) {
      step = origin(step);
      sequence.order()[place] = renumbering.object[step.state.last[step.way]];
      sequence.side()[place] = step.side;
      step = stepBefore(step);
    }
    return sequence;
  }

  /** Leaves in {@link #lower} the cost up to the centre of the object, placed after the state. */
  private void arrive(SweepState from, int object, long high) {
    if (from.count == 0) {
      lower.setLevel(low(), 0);
      return;
    }
    long half = renumbering.half[object];
    int shortest = from.count - 1;
    following.setShifted(from.curve[shortest], half + halfOf(from, shortest), from.cut, high);
    crossing.setLevel(low(), Long.MAX_VALUE);
    for (int way = 0; way <= shortest; way++) {
      long end = way < shortest ? -halfOf(from, way + 1) - 1 : high;
      crossing.appendMirrored(from.curve[way], half, -halfOf(from, way), from.cut, end);
    }
    lower.setLower(following, crossing, high);
  }

  /** Joins the new curve with that of a longer last object; false if it is nowhere better. */
  private boolean addsTo(SweepState state, int longer, int object, long high) {
    long wait = halfOf(state, longer) - renumbering.half[object];
    following.setShifted(state.curve[longer], wait, state.cut, high);
    return lower.setLower(following, flattened, high);
  }

  /** The last object whose own curve gives the step's cost. */
  private Step origin(Step step) {
    if (step.way == 0) {
      return step;
    }
    SweepState state = step.state;
    long wait = halfOf(state, step.way - 1) - halfOf(state, step.way);
    long longer =
        PiecewiseLinear.value(state.curve[step.way - 1], step.room - wait) + state.cut * wait;
    return longer > PiecewiseLinear.value(state.curve[step.way], step.room)
        ? step
        : origin(new Step(state, step.way - 1, Math.max(low(), step.room - wait), step.side));
  }

  private Step stepBefore(Step step) {
    SweepState from = step.state.before[step.way];
    long half = halfOf(step.state, step.way);
    long high = Math.max(0, step.room);
    Step best = step;
    long least = Long.MAX_VALUE;
    for (int option = 0; option < 2 * from.count; option++) {
      int way = option / 2;
      boolean crosses = option % 2 == 1;
      long halfBefore = halfOf(from, way);
      if (crosses) {
        lower.setLevel(low(), Long.MAX_VALUE);
        lower.appendMirrored(from.curve[way], half, -halfBefore, from.cut, high);
      } else {
        lower.setShifted(from.curve[way], half + halfBefore, from.cut, high);
      }
      long room = lower.cheapestStart(step.state.cut, step.room);
      long cost = lower.value(room) + step.state.cut * (step.room - room);
      if (cost < least) {
        least = cost;
        long needed = crosses ? half - Math.max(0, room + halfBefore) : room - halfBefore - half;
        best = new Step(from, way, Math.max(low(), needed), crosses ? 1 - step.side : step.side);
      }
    }
    return best;
  }

  private long halfOf(SweepState state, int way) {
    return renumbering.half[state.last[way]];
  }

  /** No edge lies further beyond the last centre than the longest half. */
  private long low() {
    return -renumbering.longestHalf[0];
  }
}
