package org.weberlayout.drawing.projection;

/**
 * How near, and from where, a plan is seen.
 *
 * @param scale pixels to a unit of length
 * @param spacing the room around lines for links and labels; 1 or more is all they need
 * @param x the pixel at which the plan's x is 0
 * @param y the pixel at which the plan's top lies
 */
public record Camera(double scale, double spacing, double x, double y) {
  public Camera panned(double right, double down) {
    return new Camera(scale, spacing, x + right, y + down);
  }
}
