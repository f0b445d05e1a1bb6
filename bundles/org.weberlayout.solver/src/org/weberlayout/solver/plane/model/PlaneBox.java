package org.weberlayout.solver.plane.model;

/** A closed rectangle along the axes, in a {@link Plane}'s units. It may be flat, or empty. */
public record PlaneBox(double left, double bottom, double right, double top) {
  public static PlaneBox at(double x, double y) {
    return new PlaneBox(x, y, x, y);
  }

  public boolean isEmpty() {
    return left > right || bottom > top;
  }

  public boolean meets(PlaneBox other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  public boolean covers(PlaneBox other) {
    return left <= other.left && other.right <= right && bottom <= other.bottom && other.top <= top;
  }

  /** The common part. */
  public PlaneBox cut(PlaneBox other) {
    return new PlaneBox(
        Math.max(left, other.left),
        Math.max(bottom, other.bottom),
        Math.min(right, other.right),
        Math.min(top, other.top));
  }

  /** The least box around both. */
  public PlaneBox join(PlaneBox other) {
    return new PlaneBox(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  /** The same with x and y exchanged. */
  public PlaneBox transposed() {
    return new PlaneBox(bottom, left, top, right);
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

  public double distanceTo(PlaneBox other) {
    return Math.max(0, Math.max(left - other.right, other.left - right))
        + Math.max(0, Math.max(bottom - other.top, other.bottom - top));
  }
}
