package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.HitArea;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Printable;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;

/** Collects the shapes of a scene, and cuts them to a frame. */
final class SceneBuilder {
  private static final int LONGEST_TEXT = 400;
  private static final double EVERYWHERE = 1e30;

  private final List<Shape> shapes;
  private final List<HitArea> targets;
  private final TextWidths widths;
  private final Bounds frame;

  SceneBuilder(TextWidths widths) {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        widths,
        Bounds.around(new Point(0, 0), EVERYWHERE, EVERYWHERE));
  }

  private SceneBuilder(List<Shape> shapes, List<HitArea> targets, TextWidths widths, Bounds frame) {
    this.shapes = shapes;
    this.targets = targets;
    this.widths = widths;
    this.frame = frame;
  }

  /** A window on the same scene. */
  SceneBuilder within(Bounds window) {
    return new SceneBuilder(shapes, targets, widths, window);
  }

  Bounds frame() {
    return frame;
  }

  Scene finish(double width, double height) {
    return new Scene(width, height, List.copyOf(shapes), List.copyOf(targets));
  }

  void box(Role role, Bounds bounds) {
    if (frame.contains(bounds)) {
      shapes.add(new Shape.Rect(role, bounds, true));
    } else {
      fill(role, bounds);
      outline(role, 1, bounds);
    }
  }

  void fill(Role role, Bounds bounds) {
    bounds.within(frame).ifPresent(seen -> shapes.add(new Shape.Rect(role, seen, false)));
  }

  void outline(Role role, double thickness, Bounds bounds) {
    path(role, thickness, bounds.ring());
  }

  void dot(Role role, Point centre, double radius) {
    if (frame.contains(centre)) {
      shapes.add(new Shape.Dot(role, centre, radius));
    }
  }

  void line(Role role, double thickness, double x1, double y1, double x2, double y2) {
    path(role, thickness, List.of(new Point(x1, y1), new Point(x2, y2)));
  }

  void path(Role role, double thickness, List<Point> points) {
    path(role, thickness, points, false);
  }

  void dashes(Role role, double thickness, List<Point> points) {
    path(role, thickness, points, true);
  }

  private void path(Role role, double thickness, List<Point> points, boolean dashed) {
    List<Point> run = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      List<Point> seen = frame.cut(points.get(i - 1), points.get(i));
      run.addAll(run.isEmpty() || seen.isEmpty() ? seen : seen.subList(1, 2));
      if (!run.isEmpty() && (i == points.size() - 1 || !frame.contains(points.get(i)))) {
        shapes.add(new Shape.Path(role, List.copyOf(run), thickness, dashed));
        run.clear();
      }
    }
  }

  void text(Role role, String text, Bounds bounds, TextStyle type, Flow flow) {
    shapes.add(new Shape.Text(role, Printable.of(text), bounds, type, flow));
  }

  /** Writes from a point at half the text's height, no further than a limit; returns its end. */
  double write(Role role, String text, TextStyle type, Point start, double limit) {
    String shown = shortened(text, type, limit - start.x());
    if (shown.isEmpty()) {
      return start.x();
    }
    Point end = new Point(start.x() + width(shown, type), start.y());
    Bounds bounds = Bounds.between(start, end).grown(0, type.lineHeight() / 2);
    text(role, shown, bounds, type, Flow.FROM_LEFT);
    return end.x();
  }

  void target(String name, Bounds bounds, String hint) {
    bounds
        .within(frame)
        .ifPresent(seen -> targets.add(new HitArea(name, seen, Printable.of(hint))));
  }

  double width(String text, TextStyle type) {
    return widths.of(Printable.of(text), type);
  }

  /** The text, or its start and an ellipsis, or nothing. */
  String shortened(String text, TextStyle type, double room) {
    if (text.length() <= LONGEST_TEXT && width(text, type) <= room) {
      return text;
    }
    int[] letters = text.codePoints().limit(LONGEST_TEXT).toArray();
    int fits = 0;
    int tooMany = letters.length;
    while (tooMany - fits > 1) {
      int middle = (fits + tooMany) / 2;
      if (width(new String(letters, 0, middle) + "…", type) <= room) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return fits == 0 ? "" : new String(letters, 0, fits).stripTrailing() + "…";
  }
}
