package org.weberlayout.solver.floor.position;

import java.util.function.BooleanSupplier;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/**
 * Slides all objects to their best centres along x, then along y, and so on while the total falls.
 * With one axis held, every rule is a least difference along the other. It also pushes apart
 * objects that overlap a little. Under {@code max}, no link of a valid layout becomes dearer than
 * the dearest. An instance serves one thread.
 */
public final class Compaction {
  private static final int MOST_PASSES = 12;

  /** With more objects, each moves only a few sides in a pass, so that far pairs need no arc. */
  private static final int MOST_OBJECTS_UNLIMITED = 40;

  private static final int SIDES_PER_PASS = 2;

  /**
   * For one pass, and as many for each rule. Hundreds of objects that press on each other could
   * take minutes.
   */
  private static final long MOST_STEPS_PER_OBJECT = 10_000;

  private final Floor floor;
  private final AxisFlow flow;
  private final BooleanSupplier stop;
  private final long stride;
  private final FloorLayout before;
  private long steps;
  private boolean isCutShort;

  public Compaction(Floor floor, BooleanSupplier stop) {
    this.floor = floor;
    this.stop = stop;
    flow = new AxisFlow(floor);
    before = floor.newLayout();
    long sides = (long) (SIDES_PER_PASS * floor.meanSide / floor.step + 1) * floor.step;
    stride = floor.objects <= MOST_OBJECTS_UNLIMITED ? -Floor.NO_GAP / 2 : sides;
  }

  /** Improves a valid layout, which stays valid. */
  public void improve(FloorLayout layout) {
    long total = floor.links.wholeTotal(layout);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double dearest = floor.links.isMax ? floor.links.cost(layout) : 0;
      if (!slide(layout, pass & 1, dearest)) {
        return;
      }
      long former = total;
      total = floor.links.wholeTotal(layout);
      if (pass > 0 && (total == former || isCutShort || stop.getAsBoolean())) {
        return;
      }
    }
  }

  /**
   * Moves objects apart where that is possible along one axis. True if the layout is then valid.
   */
  public boolean separate(FloorLayout layout) {
    slide(layout, 0, 0);
    slide(layout, 1, 0);
    return floor.isValid(layout);
  }

  /** The work done so far, in steps of about a nanosecond. */
  public long steps() {
    return steps + flow.steps();
  }

  /** Leaves the layout as it is where it fails. A dearest cost of 0 limits no link. */
  private boolean slide(FloorLayout layout, int axis, double dearest) {
    before.load(layout);
    flow.start(layout.centre[axis]);
    for (int object = 0; object < floor.objects; object++) {
      long centre = layout.centre[axis][object];
      long half = layout.half[axis][object];
      flow.requireRange(
          object,
          Math.max(centre - stride, floor.frame[object].low(axis) + half),
          Math.min(centre + stride, floor.frame[object].high(axis) - half));
      keepApart(layout, axis, object);
    }
    for (FloorRule rule : floor.rules) {
      keep(rule, layout, axis);
    }
    for (int link = 0; link < floor.links.count && dearest > 0; link++) {
      int first = floor.links.first[link];
      int second = floor.links.second[link];
      double allowed = Math.min(dearest / floor.links.weight[link], -Floor.NO_GAP);
      long spare = Math.max(0, (long) allowed - layout.distance(first, second));
      long now = Math.abs(layout.offset(axis, first, second));
      flow.requireNear(first, second, Math.max(now, (now + spare) / floor.step * floor.step));
    }
    steps += (long) floor.objects * floor.things;
    long limit = flow.steps() + MOST_STEPS_PER_OBJECT * (floor.objects + floor.rules.length);
    boolean solved = flow.solve(() -> flow.steps() > limit || stop.getAsBoolean());
    isCutShort = flow.steps() > limit;
    if (!solved) {
      layout.load(before);
    }
    return solved;
  }

  private void keepApart(FloorLayout layout, int axis, int object) {
    long[] gaps = floor.gap[object];
    for (int other = object + 1; other < floor.things; other++) {
      long across = layout.gap(1 - axis, object, other) - gaps[other];
      if (across < 0) {
        long along = layout.gap(axis, object, other) - gaps[other];
        if (along >= across && along < 2 * stride) {
          long least = layout.half[axis][object] + layout.half[axis][other] + gaps[other];
          int lower = layout.offset(axis, object, other) >= 0 ? object : other;
          flow.requireDifference(lower, object + other - lower, least);
        }
      }
    }
  }

  private void keep(FloorRule rule, FloorLayout layout, int axis) {
    int first = rule.first();
    int second = rule.second();
    switch (rule.type()) {
      case WITHIN -> {
        long across = Math.abs(layout.offset(1 - axis, first, second));
        flow.requireNear(first, second, Math.max(0, rule.distance() - across));
      }
      case BEFORE -> {
        if (axis == 0) {
          flow.requireDifference(first, second, layout.halfX[first] + layout.halfX[second]);
        }
      }
      case BESIDE -> {
        // The gap between the two is kept like that of any pair.
        boolean along = rule.besideViolation(layout, axis) < rule.besideViolation(layout, 1 - axis);
        flow.requireNear(
            first, second, along ? rule.contact(layout, axis) : rule.play(layout, axis));
      }
    }
  }
}
