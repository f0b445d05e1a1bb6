package org.weberlayout.drawing.scene;

import java.util.ArrayList;
import java.util.List;

/** The diagonals across a zone. All lie on one grid, so zones that touch read as one. */
public final class Hatching {
  /** Measured along an edge. */
  public static final double PITCH = 9;

  public static final double THICKNESS = 0.6;

  private Hatching() {}

  public static List<Shape.Path> of(Shape.Rect box) {
    List<Shape.Path> strokes = new ArrayList<>();
    Bounds area = box.bounds();
    double first = Math.ceil((area.left() + area.top()) / PITCH) * PITCH;
    for (double sum = first; box.isHatched() && sum < area.right() + area.bottom(); sum += PITCH) {
      double from = Math.max(area.left(), sum - area.bottom());
      double to = Math.min(area.right(), sum - area.top());
      List<Point> ends = List.of(new Point(from, sum - from), new Point(to, sum - to));
      strokes.add(new Shape.Path(box.role(), ends, THICKNESS, false));
    }
    return strokes;
  }
}
