package org.weberlayout.solver.plane.model;

/** A closed rectangle along the axes, in a {@link Plane}'s units. It may be flat, or empty. */
public record Box(double left, double bottom, double right, double top) {
  public static Box at(double x, double y) {
    return new Box(x, y, x, y);
  }

  public boolean isEmpty() {
    return left > right || bottom > top;
  }

  public boolean meets(Box other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  public boolean covers(Box other) {
    return left <= other.left && other.right <= right && bottom <= other.bottom && other.top <= top;
  }

  /** The common part. */
  public Box cut(Box other) {
    return new Box(
        Math.max(left, other.left),
        Math.max(bottom, other.bottom),
        Math.min(right, other.right),
        Math.min(top, other.top));
  }

  /** The least box around both. */
  public Box join(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  /** The same with x and y exchanged. */
  public Box transposed() {
    return new Box(bottom, left, top, right);
  }

  public double clampX(double x) {
    return Math.max(left, Math.min(right, x));
  }

  public double clampY(double y) {
    return Math.max(bottom, Math.min(top, y));
  }

  public double distanceTo(double x, double y) {
    return Math.abs(x - clampX(x)) + Math.abs(y - clampY(y));
  }

  public double distanceTo(Box other) {
    return Math.max(0, Math.max(left - other.right, other.left - right))
        + Math.max(0, Math.max(bottom - other.top, other.bottom - top));
  }
}
