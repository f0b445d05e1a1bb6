package org.weberlayout.solver.floor.model;

/**
 * A rule between two things, at least one of which moves. Rules that only keep things apart are not
 * among these: they are part of {@link Floor#gap}.
 *
 * @param distance the radius for {@code WITHIN}, and the pair's clearance for {@code BESIDE}
 */
public record FloorRule(Type type, int first, int second, long distance) {
  /** What the rule asks. */
  public enum Type {
    WITHIN,
    BEFORE,
    BESIDE
  }

  public int other(int thing) {
    return thing == first ? second : first;
  }

  /** How far one of the two would have to move for the rule to hold. */
  public long violation(FloorLayout layout) {
    return switch (type) {
      case WITHIN -> Math.max(0, layout.distance(first, second) - distance);
      case BEFORE -> Math.max(0, layout.high(0, first) - layout.low(0, second));
      case BESIDE -> Math.min(besideViolation(layout, 0), besideViolation(layout, 1));
    };
  }

  /** For the two standing one after the other along this axis. */
  public long besideViolation(FloorLayout layout, int axis) {
    long along = Math.abs(layout.offset(axis, first, second));
    long across = Math.abs(layout.offset(1 - axis, first, second));
    return Math.abs(along - contact(layout, axis)) + Math.max(0, across - play(layout, 1 - axis));
  }

  /** How far the centres are apart along the axis on which the two stand beside each other. */
  public long contact(FloorLayout layout, int axis) {
    return layout.half[axis][first] + layout.half[axis][second] + distance;
  }

  /** How far the centres may be apart along the facing sides. */
  public long play(FloorLayout layout, int axis) {
    return Math.abs(layout.half[axis][first] - layout.half[axis][second]);
  }
}
