package org.weberlayout.sirius.sheet;

import java.util.stream.Stream;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;

/** Where names go that are not inside their box, as offsets from its upper left corner. */
public final class LabelOffsets {
  private static final int HEIGHT = 18;
  private static final int GAP = 3;

  /** A generous width of a letter: fonts differ, and the positions must not depend on them. */
  private static final int LETTER = 9;

  /** An 8-point font at 96 dpi, and a size more for fonts that are wider than Arial. */
  private static final TextStyle SMALL = new TextStyle(12, false);

  private static final int SMALL_HEIGHT = 14;

  private LabelOffsets() {}

  /** Whether each word of the name fits across the box. */
  public static boolean fits(String name, PixelBox box) {
    return box.height() >= HEIGHT
        && Stream.of(name.split(" ")).allMatch(word -> smallWidth(word) + 2 * GAP <= box.width());
  }

  /** What a name covers: the middle of its box if it fits, and else the place at the offset. */
  static Bounds covered(String name, PixelBox box, Pixel offset) {
    int width = smallWidth(name);
    if (!fits(name, box)) {
      return new PixelBox(box.x() + offset.x(), box.y() + offset.y(), width, HEIGHT).bounds();
    }
    int lines = width > box.width() ? 2 : 1;
    return Bounds.around(box.bounds().centre(), Math.min(width, box.width()), lines * SMALL_HEIGHT);
  }

  /** What a line of small text covers. */
  static Bounds small(Point centre, String text) {
    return Bounds.around(centre, smallWidth(text), SMALL_HEIGHT);
  }

  public static Pixel above() {
    return new Pixel(0, -HEIGHT);
  }

  /** On the first side where no other box would hide it, and above if there is none. */
  public static Pixel onFreeSide(DiagramLayout layout, PixelBox box, String name) {
    int width = smallWidth(name);
    int centred = (box.width() - width) / 2;
    int middle = (box.height() - HEIGHT) / 2;
    return Stream.of(
            new Pixel(centred, -HEIGHT),
            new Pixel(centred, box.height()),
            rightOf(box),
            new Pixel(-width - GAP, middle))
        .filter(
            at -> layout.isFree(new PixelBox(box.x() + at.x(), box.y() + at.y(), width, HEIGHT)))
        .findFirst()
        .orElse(above());
  }

  public static Pixel leftOf(PixelBox box, String name) {
    return new Pixel(-widthOf(name), (box.height() - HEIGHT) / 2);
  }

  public static Pixel rightOf(PixelBox box) {
    return new Pixel(box.width() + GAP, (box.height() - HEIGHT) / 2);
  }

  /** For a thing on a line: on the side that its arcs leave free. */
  public static Pixel awayFromArcs(DiagramLayout layout, PixelBox box, String name) {
    return new Pixel(
        (box.width() - smallWidth(name)) / 2, layout.hasRoomBelow(box) ? -HEIGHT : box.height());
  }

  private static int smallWidth(String text) {
    return (int) Math.ceil(TextWidths.ESTIMATED.of(text, SMALL));
  }

  static int widthOf(String name) {
    return name.length() * LETTER + GAP;
  }
}
