package org.weberlayout.solver.replanning.relocation;

import java.util.List;

/**
 * Where an object's centre may lie, seen from another thing's centre.
 *
 * @param options the difference of the centres lies in one of them
 * @param reach and its rectilinear length is at most this
 */
record PairConstraint(int object, int other, List<CentreRange> options, long reach) {
  static PairConstraint oneOf(int object, int other, List<CentreRange> options) {
    return new PairConstraint(object, other, options, CentreRange.FAR);
  }

  static PairConstraint within(int object, int other, long reach) {
    return new PairConstraint(object, other, List.of(CentreRange.around(reach, reach)), reach);
  }

  boolean hasOptionFor(long dx, long dy) {
    for (CentreRange option : options) {
      if (option.contains(dx, dy)) {
        return true;
      }
    }
    return false;
  }

  /** Positive if the centres are too far apart. */
  long excess(long dx, long dy) {
    return Math.abs(dx) + Math.abs(dy) - reach;
  }
}
