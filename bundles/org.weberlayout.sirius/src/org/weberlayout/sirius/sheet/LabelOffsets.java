package org.weberlayout.sirius.sheet;

import java.util.stream.Stream;

/** Where names go that are not inside their box, as offsets from its upper left corner. */
public final class LabelOffsets {
  private static final int HEIGHT = 18;
  private static final int GAP = 3;

  /** Generous widths of a letter: fonts differ, and the positions must not depend on them. */
  private static final int LETTER = 9;

  private static final int SMALL_LETTER = 7;

  private LabelOffsets() {}

  /** Whether each word of the name fits across the box. */
  public static boolean fits(String name, PixelBox box) {
    return box.height() >= HEIGHT
        && Stream.of(name.split(" ")).allMatch(word -> word.length() * SMALL_LETTER <= box.width());
  }

  public static Pixel above() {
    return new Pixel(0, -HEIGHT);
  }

  /** On the first side where no other box would hide it, and above if there is none. */
  public static Pixel onFreeSide(DiagramLayout layout, PixelBox box, String name) {
    int width = name.length() * SMALL_LETTER;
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
        (box.width() - name.length() * SMALL_LETTER) / 2,
        layout.hasRoomBelow(box) ? -HEIGHT : box.height());
  }

  static int widthOf(String name) {
    return name.length() * LETTER + GAP;
  }
}
