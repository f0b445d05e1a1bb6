package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.drawing.scene.Bounds;

/** The parts of a frame that are taken, filed by column so that a look-up stays short. */
final class Occupancy {
  private static final double COLUMN = 32;

  private final Bounds frame;
  private final Map<Integer, List<Bounds>> columns = new HashMap<>();

  Occupancy(Bounds frame) {
    this.frame = frame;
  }

  void take(Bounds area) {
    if (area.overlaps(frame)) {
      for (int column = column(area.left()); column <= column(area.right()); column++) {
        columns.computeIfAbsent(column, unused -> new ArrayList<>()).add(area);
      }
    }
  }

  boolean isFree(Bounds area) {
    for (int column = column(area.left()); column <= column(area.right()); column++) {
      for (Bounds taken : columns.getOrDefault(column, List.of())) {
        if (taken.overlaps(area)) {
          return false;
        }
      }
    }
    return true;
  }

  private int column(double x) {
    return (int) (Math.max(0, Math.min(frame.width(), x - frame.left())) / COLUMN);
  }
}
