package org.weberlayout.solver.floor.model;

/** A closed rectangle in a floor's units. */
public record FloorBox(long left, long bottom, long right, long top) {
  public long low(int axis) {
    return axis == 0 ? left : bottom;
  }

  public long high(int axis) {
    return axis == 0 ? right : top;
  }

  public long extent(int axis) {
    return high(axis) - low(axis);
  }

  public boolean isEmpty() {
    return left > right || bottom > top;
  }

  public FloorBox hull(FloorBox other) {
    return new FloorBox(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  public FloorBox intersection(FloorBox other) {
    return new FloorBox(
        Math.max(left, other.left),
        Math.max(bottom, other.bottom),
        Math.min(right, other.right),
        Math.min(top, other.top));
  }

  /** The part left of, right of, below or above the other box; the last two only as wide as it. */
  public FloorBox besideOf(FloorBox other, int side) {
    return intersection(
        switch (side) {
          case 0 -> new FloorBox(left, bottom, other.left, top);
          case 1 -> new FloorBox(other.right, bottom, right, top);
          case 2 -> new FloorBox(other.left, bottom, other.right, other.bottom);
          default -> new FloorBox(other.left, other.top, other.right, top);
        });
  }

  /** Larger by these amounts on each side. */
  public FloorBox grown(long inX, long inY) {
    return new FloorBox(left - inX, bottom - inY, right + inX, top + inY);
  }
}
