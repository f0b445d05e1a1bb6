package org.weberlayout.drawing.scene;

/** A size of sans-serif type, in pixels to the em. */
public record Type(int size, boolean bold) {
  public static final Type TITLE = new Type(19, true);
  public static final Type STRONG = new Type(13, true);
  public static final Type NORMAL = new Type(13, false);
  public static final Type SMALL = new Type(11, false);
  public static final Type TINY = new Type(10, false);

  public double lineHeight() {
    return size + 2;
  }
}
