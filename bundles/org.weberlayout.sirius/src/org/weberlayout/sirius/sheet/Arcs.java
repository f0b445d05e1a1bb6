package org.weberlayout.sirius.sheet;

import java.util.ArrayList;
import java.util.List;

/** The course of a link. Between two things in one row it bends, or the row would hide it. */
public final class Arcs {
  /** Room for the highest arc and its label. */
  static final int HIGHEST = 76;

  private static final int LOWEST = 12;
  private static final int LABEL = 16;
  private static final int SEGMENTS = 12;

  /** How fast an arc rises with the root of its length. */
  private static final double RISE = 1.7;

  /** A point of a course, in pixels. */
  public record Bend(int x, int y) {}

  private Arcs() {}

  /** From the first box to the second, both ends included. */
  public static List<Bend> between(Sheet sheet, Box from, Box to) {
    int run = to.centreX() - from.centreX();
    if (from.centreY() != to.centreY() || !sheet.isInRow(from) && !sheet.isInRow(to)) {
      return List.of(
          new Bend(from.centreX(), from.centreY()), new Bend(to.centreX(), to.centreY()));
    }
    int down = sheet.hasRoomBelow(from) ? 1 : -1;
    double rise = Math.min(HIGHEST - LABEL, LOWEST + RISE * Math.sqrt(Math.abs(run)));
    List<Bend> bends = new ArrayList<>();
    for (int step = 0; step <= SEGMENTS; step++) {
      double angle = Math.PI * step / SEGMENTS;
      double share = (1 - Math.cos(angle)) / 2;
      double edge = (from.height() + (to.height() - from.height()) * share) / 2;
      int offset = (int) Math.round(edge + rise * Math.sin(angle));
      bends.add(
          new Bend(from.centreX() + (int) Math.round(run * share), from.centreY() + down * offset));
    }
    return bends;
  }
}
