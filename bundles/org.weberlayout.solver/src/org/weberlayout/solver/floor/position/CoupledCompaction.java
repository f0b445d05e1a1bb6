package org.weberlayout.solver.floor.position;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/**
 * The best centres along both axes at once, for {@code max} and {@code within}, which tie the axes
 * together. A pair that would overlap keeps the side that it has in the given layout.
 */
public final class CoupledCompaction {
  /** A pivot takes time in the square of the objects. */
  public static final int MOST_OBJECTS = 120;

  private final Floor floor;
  private final FloorLayout given;
  private final CentreProgram program;

  /** The layout may overlap a little, and break rules a little. */
  public CoupledCompaction(Floor floor, FloorLayout given) {
    this.floor = floor;
    this.given = given;
    program = new CentreProgram(floor);
  }

  /** A valid layout, if these sides allow one that costs less than the cutoff. */
  public Optional<FloorLayout> solve(double cutoff, BooleanSupplier stop) {
    requireFramesAndRules();
    FloorLayout layout = given.copy();
    boolean[] separated = new boolean[floor.objects * floor.things];
    separateNear(layout, separated, floor.step);
    do {
      program.solve(cutoff, stop);
      if (program.bound() >= cutoff || stop.getAsBoolean()) {
        return Optional.empty();
      }
      program.write(layout);
    } while (separateNear(layout, separated, 0));
    return program.rounded(layout);
  }

  /** The work done, in steps of about a nanosecond. */
  public long steps() {
    return program.steps() + 20L * floor.objects * floor.things;
  }

  private void requireFramesAndRules() {
    for (int object = 0; object < floor.objects; object++) {
      for (int axis = 0; axis < 2; axis++) {
        long half = given.half[axis][object];
        program.requireRange(
            axis,
            object,
            floor.frame[object].low(axis) + half,
            floor.frame[object].high(axis) - half);
      }
    }
    for (FloorRule rule : floor.rules) {
      int first = rule.first();
      int second = rule.second();
      if (rule.type() == FloorRule.Type.BEFORE) {
        program.requireDifference(0, first, second, given.halfX[first] + given.halfX[second]);
      } else if (rule.type() == FloorRule.Type.BESIDE) {
        int axis = rule.besideViolation(given, 0) <= rule.besideViolation(given, 1) ? 0 : 1;
        int lower = given.offset(axis, first, second) >= 0 ? first : second;
        program.requireBeside(rule, axis, lower, given);
      }
    }
  }

  /** False if no new pair has less than its gap and the spare length. */
  private boolean separateNear(FloorLayout layout, boolean[] separated, long spare) {
    boolean found = false;
    for (int object = 0; object < floor.objects; object++) {
      for (int other = object + 1; other < floor.things; other++) {
        long gap = floor.gap[object][other];
        if (layout.gap(object, other) < gap + spare && !separated[object * floor.things + other]) {
          separated[object * floor.things + other] = true;
          found = true;
          int axis = given.gap(0, object, other) >= given.gap(1, object, other) ? 0 : 1;
          int lower = given.offset(axis, object, other) >= 0 ? object : other;
          long least = given.half[axis][object] + given.half[axis][other] + gap;
          program.requireDifference(axis, lower, object + other - lower, least);
        }
      }
    }
    return found;
  }
}
