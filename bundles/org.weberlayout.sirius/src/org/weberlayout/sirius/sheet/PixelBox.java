package org.weberlayout.sirius.sheet;

import org.weberlayout.drawing.scene.Bounds;

/** A rectangle in the diagram's pixels, where y grows downward. */
public record PixelBox(int x, int y, int width, int height) {
  /** Sirius draws no node thinner. */
  static final int THINNEST = 10;

  /** Far outside any drawing, and far from overflow. */
  private static final double FARTHEST = 1e6;

  /** Each side is rounded, so that things which touch are drawn touching. */
  static PixelBox of(Bounds exact) {
    Bounds seen =
        exact.grown(
            Math.max(0, THINNEST - exact.width()) / 2, Math.max(0, THINNEST - exact.height()) / 2);
    int x = round(seen.left());
    int y = round(seen.top());
    return new PixelBox(
        x,
        y,
        Math.max(THINNEST, round(seen.right()) - x),
        Math.max(THINNEST, round(seen.bottom()) - y));
  }

  static int round(double pixel) {
    return (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, pixel)));
  }

  Bounds bounds() {
    return new Bounds(x, y, right(), bottom());
  }

  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public int centreX() {
    return x + width / 2;
  }

  public int centreY() {
    return y + height / 2;
  }

  public PixelBox moved(int right, int down) {
    return new PixelBox(x + right, y + down, width, height);
  }

  boolean overlaps(PixelBox other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  boolean holdsCentreOf(PixelBox other) {
    return x <= other.centreX()
        && other.centreX() <= right()
        && y <= other.centreY()
        && other.centreY() <= bottom();
  }
}
