package org.weberlayout.sirius.sheet;

/** A rectangle in the diagram's pixels, where y grows downward. */
public record Box(int x, int y, int width, int height) {
  static Box around(int centreX, int centreY, int width, int height) {
    return new Box(centreX - width / 2, centreY - height / 2, width, height);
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

  public Box moved(int right, int down) {
    return new Box(x + right, y + down, width, height);
  }

  boolean holdsCentreOf(Box other) {
    return x <= other.centreX()
        && other.centreX() <= right()
        && y <= other.centreY()
        && other.centreY() <= bottom();
  }
}
