package org.weberlayout.drawing.scene;

/** In pixels; y grows downward. */
public record Point(double x, double y) {
  /** The point that lies the given share of the way to another. */
  public Point towards(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }
}
