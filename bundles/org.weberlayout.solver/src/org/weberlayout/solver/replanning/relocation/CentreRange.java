package org.weberlayout.solver.replanning.relocation;

import java.util.List;

/** A closed rectangle of centres, or of differences between two centres. */
record CentreRange(long left, long right, long bottom, long top) {
  /** Beyond every coordinate, and safe to add to one. */
  static final long FAR = 1L << 58;

  static CentreRange around(long halfX, long halfY) {
    return new CentreRange(-halfX, halfX, -halfY, halfY);
  }

  boolean isEmpty() {
    return left > right || bottom > top;
  }

  boolean contains(long x, long y) {
    return left <= x && x <= right && bottom <= y && y <= top;
  }

  CentreRange grownBy(long x, long y) {
    return new CentreRange(left - x, right + x, bottom - y, top + y);
  }

  /** What it shares with the other, once that is shifted by (x, y). */
  CentreRange cutTo(CentreRange other, long x, long y) {
    return new CentreRange(
        Math.max(left, other.left + x),
        Math.min(right, other.right + x),
        Math.max(bottom, other.bottom + y),
        Math.min(top, other.top + y));
  }

  boolean meetsInteriorOf(CentreRange hole) {
    return hole.left < hole.right
        && hole.bottom < hole.top
        && left < hole.right
        && hole.left < right
        && bottom < hole.top
        && hole.bottom < top;
  }

  /** All but its interior: left of it, right of it, and between those below and above. */
  List<CentreRange> outside() {
    return List.of(
        new CentreRange(-FAR, left, -FAR, FAR),
        new CentreRange(right, FAR, -FAR, FAR),
        new CentreRange(left, right, -FAR, bottom),
        new CentreRange(left, right, top, FAR));
  }

  /** The least rectilinear distance between a point of each. */
  long distance(CentreRange other) {
    return Math.max(0, Math.max(left - other.right, other.left - right))
        + Math.max(0, Math.max(bottom - other.top, other.bottom - top));
  }
}
