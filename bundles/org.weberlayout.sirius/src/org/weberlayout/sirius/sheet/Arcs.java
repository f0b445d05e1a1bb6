package org.weberlayout.sirius.sheet;

import java.util.ArrayList;
import java.util.List;

/** The course of a link. It leaves a row at right angles, or the row would hide it. */
public final class Arcs {
  private static final int LEAST_ROOM = 76;
  private static final int MOST_ROOM = 200;
  private static final int ROOM_PER_OBJECT = 9;
  private static final int LOWEST = 12;
  private static final int LABEL = 16;
  private static final int SEGMENTS = 16;

  /** A curve reaches three quarters of the way to its control points. */
  private static final double PULL = 4.0 / 3;

  private Arcs() {}

  /** More objects have more links, which need more height to stay apart. */
  static int roomFor(int objects) {
    return Math.max(LEAST_ROOM, Math.min(MOST_ROOM, ROOM_PER_OBJECT * objects));
  }

  /** From the first box to the second, both ends included. */
  public static List<Pixel> between(Sheet sheet, Box from, Box to) {
    if (!sheet.isInRow(from) && !sheet.isInRow(to)) {
      return List.of(centre(from), centre(to));
    }
    int drop = to.centreY() - from.centreY();
    int gap = Math.abs(drop) - (from.height() + to.height()) / 2;
    if (gap > 0) {
      int down = Integer.signum(drop);
      return curve(from, down, to, -down, Math.max(LOWEST, gap / 2));
    }
    int down = sheet.hasRoomBelow(from) ? 1 : -1;
    double span =
        Math.min(1, (double) Math.abs(to.centreX() - from.centreX()) / sheet.tray().width());
    double rise = LOWEST + (sheet.arcRoom() - LABEL - LOWEST) * Math.sqrt(span);
    return curve(from, down, to, down, (int) (PULL * rise));
  }

  /** A cubic curve between the lower (1) or upper (-1) sides of two boxes. */
  private static List<Pixel> curve(Box from, int fromSide, Box to, int toSide, int reach) {
    int start = from.centreY() + fromSide * from.height() / 2;
    int end = to.centreY() + toSide * to.height() / 2;
    List<Pixel> bends = new ArrayList<>();
    for (int step = 0; step <= SEGMENTS; step++) {
      double along = (double) step / SEGMENTS;
      bends.add(
          new Pixel(
              cubic(along, from.centreX(), from.centreX(), to.centreX(), to.centreX()),
              cubic(along, start, start + fromSide * reach, end + toSide * reach, end)));
    }
    return bends;
  }

  private static int cubic(double along, int start, int first, int second, int end) {
    double left = 1 - along;
    return (int)
        Math.round(
            left * left * (left * start + 3 * along * first)
                + along * along * (3 * left * second + along * end));
  }

  private static Pixel centre(Box box) {
    return new Pixel(box.centreX(), box.centreY());
  }
}
