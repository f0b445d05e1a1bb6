package org.weberlayout.drawing.projection;

/**
 * How near, and from where, a plan is seen.
 *
 * @param scale pixels to a unit of length
 * @param upright the same for the widths of objects and the heights of lines
 * @param spacing the room around lines for links and labels, where 1 is all they need
 * @param x the pixel at which the plan's x is 0
 * @param y the pixel at which the plan's top lies
 */
public record Camera(double scale, double upright, double spacing, double x, double y) {
  /** With one scale in both directions, and ample room. */
  public static Camera of(double scale, double x, double y) {
    return new Camera(scale, scale, 1, x, y);
  }

  Camera panned(double right, double down) {
    return new Camera(scale, upright, spacing, x + right, y + down);
  }
}
