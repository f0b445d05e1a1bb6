package org.weberlayout.solver.multirow.doublerow;

/**
 * Computes the curves of a front from those of the fronts before it. It serves one thread.
 *
 * <p>Moving x on costs the cut for each unit, so no curve is steeper than that. The next object
 * follows on the same line, which shifts a curve, or stands on the other, which mirrors it. A long
 * last object, once x has moved on by the difference, is as good as a shorter one; so each curve of
 * a front includes those before it, and a step needs only a short stretch of each.
 */
final class SweepRecurrence {
  private static final int FRONT_BYTES = 160;
  private static final int WAY_BYTES = 24;
  private static final int ARRAY_BYTES = 16;

  /** A last object of a front, on one side, with the room that it must leave on the other. */
  private record Step(SweepState front, int way, long room, int side) {}

  private final Renumbering lineup;
  private final PiecewiseLinear following = new PiecewiseLinear();
  private final PiecewiseLinear crossing = new PiecewiseLinear();
  private final PiecewiseLinear lower = new PiecewiseLinear();
  private final PiecewiseLinear flattened = new PiecewiseLinear();

  SweepRecurrence(Renumbering lineup) {
    this.lineup = lineup;
  }

  /** Keeps the last objects that may lead below the ceiling, and returns the bytes they take. */
  long complete(SweepState front, long ceiling) {
    long high = lineup.longestHalf[front.base];
    long bytes = FRONT_BYTES + WAY_BYTES * front.count;
    front.sortWays(lineup.half);
    front.curve = new long[front.count][];
    front.behind = CompletionEstimate.CLOSED;
    int kept = 0;
    for (int way = 0; way < front.count; way++) {
      int object = front.last[way];
      arrive(front.before[way], object, high);
      flattened.setFlattened(lower, front.cut, high);
      long behind = flattened.leastDoubled(front.cut, high) + front.cut * lineup.half[object];
      if (behind + front.rest < ceiling && (kept == 0 || addsTo(front, kept - 1, object, high))) {
        front.behind = Math.min(front.behind, behind);
        front.last[kept] = object;
        front.before[kept] = front.before[way];
        front.curve[kept] = (kept == 0 ? flattened : lower).toArray();
        bytes += ARRAY_BYTES + (long) Long.BYTES * front.curve[kept++].length;
      }
    }
    front.count = kept;
    return kept == 0 ? 0 : bytes;
  }

  /** Follows the cheapest way to the front of all objects back to the start. */
  CentreSequence trace(SweepState whole) {
    int way = whole.count - 1;
    long cost = PiecewiseLinear.value(whole.curve[way], low());
    CentreSequence sequence =
        new CentreSequence(new int[lineup.count], new int[lineup.count], cost);
    Step step = new Step(whole, way, low(), 0);
    for (int place = lineup.count - 1; place >= 0; place--) {
      step = origin(step);
      sequence.order()[place] = lineup.object[step.front.last[step.way]];
      sequence.side()[place] = step.side;
      step = stepBefore(step);
    }
    return sequence;
  }

  /** Leaves in {@link #lower} the cost up to the centre of the object, placed after the front. */
  private void arrive(SweepState from, int object, long high) {
    if (from.count == 0) {
      lower.setLevel(low(), 0);
      return;
    }
    long half = lineup.half[object];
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
  private boolean addsTo(SweepState front, int longer, int object, long high) {
    long wait = halfOf(front, longer) - lineup.half[object];
    following.setShifted(front.curve[longer], wait, front.cut, high);
    return lower.setLower(following, flattened, high);
  }

  /** The last object whose own curve gives the step's cost. */
  private Step origin(Step step) {
    if (step.way == 0) {
      return step;
    }
    SweepState front = step.front;
    long wait = halfOf(front, step.way - 1) - halfOf(front, step.way);
    long longer =
        PiecewiseLinear.value(front.curve[step.way - 1], step.room - wait) + front.cut * wait;
    return longer > PiecewiseLinear.value(front.curve[step.way], step.room)
        ? step
        : origin(new Step(front, step.way - 1, Math.max(low(), step.room - wait), step.side));
  }

  private Step stepBefore(Step step) {
    SweepState from = step.front.before[step.way];
    long half = halfOf(step.front, step.way);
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
      long room = lower.cheapestStart(step.front.cut, step.room);
      long cost = lower.value(room) + step.front.cut * (step.room - room);
      if (cost < least) {
        least = cost;
        long needed = crosses ? half - Math.max(0, room + halfBefore) : room - halfBefore - half;
        best = new Step(from, way, Math.max(low(), needed), crosses ? 1 - step.side : step.side);
      }
    }
    return best;
  }

  private long halfOf(SweepState front, int way) {
    return lineup.half[front.last[way]];
  }

  /** No edge lies further beyond the last centre than the longest half. */
  private long low() {
    return -lineup.longestHalf[0];
  }
}
