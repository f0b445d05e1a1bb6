package org.weberlayout.drawing.scene;

/** A size of sans-serif type, in pixels to the em. */
public record TextStyle(int size, boolean bold) {
  public static final TextStyle TITLE = new TextStyle(19, true);
  public static final TextStyle STRONG = new TextStyle(13, true);
  public static final TextStyle NORMAL = new TextStyle(13, false);
  public static final TextStyle SMALL = new TextStyle(11, false);
  public static final TextStyle TINY = new TextStyle(10, false);

  public double lineHeight() {
    return size + 2;
  }
}
