package org.weberlayout.sirius.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;

/** Puts the labels of links and rules beside their curves, clear of names and of each other. */
public final class CurveLabels {
  private static final double GAP = 2;

  /** A border through a label is less bad than other text. */
  private static final int BORDERS_PER_TEXT = 4;

  private final List<Bounds> taken = new ArrayList<>();
  private final List<Bounds> rectangles;

  public CurveLabels(DiagramLayout layout) {
    rectangles = layout.rectangles().stream().map(PixelBox::bounds).toList();
  }

  /** The offset is one of {@link LabelOffsets}. */
  public void avoidName(String name, PixelBox box, Pixel offset) {
    taken.add(LabelOffsets.covered(name, box, offset));
  }

  /** The label's centre, outside the curve's bend if there is room. Later labels avoid it. */
  public Pixel place(List<Pixel> course, String text) {
    Curve curve = curve(course);
    Point chord = difference(curve.at(0), curve.at(1));
    double angle = Math.atan2(chord.y(), chord.x());
    Bounds size = LabelOffsets.small(chord, text);
    double lift =
        GAP
            + Math.abs(Math.sin(angle)) * size.width() / 2
            + Math.abs(Math.cos(angle)) * size.height() / 2;
    boolean bendsRight = turned(difference(curve.at(0), curve.at(0.5)), -angle).y() > 1;
    Point aside = turned(new Point(0, bendsRight ? lift : -lift), angle);
    Bounds best =
        Stream.concat(curve.labelSpots().stream(), Stream.of(curve.at(0), curve.at(1)))
            .flatMap(
                spot ->
                    Stream.of(1, -1)
                        .map(
                            side ->
                                new Point(
                                    spot.x() + side * aside.x(), spot.y() + side * aside.y())))
            .map(centre -> LabelOffsets.small(centre, text))
            .min(Comparator.comparing(this::clutter))
            .orElseThrow();
    taken.add(best);
    return pixel(best.centre());
  }

  /** As GMF stores a label: from half way along the course, with x in its direction there. */
  public static Pixel offset(List<Pixel> course, Pixel centre) {
    List<Point> points = curve(course).points();
    List<Point> steps = new ArrayList<>();
    for (int index = 1; index < points.size(); index++) {
      steps.add(difference(points.get(index - 1), points.get(index)));
    }
    double rest = steps.stream().mapToDouble(CurveLabels::length).sum() / 2;
    int index = 0;
    while (rest > length(steps.get(index))) {
      rest -= length(steps.get(index++));
    }
    Point step = steps.get(index);
    Point fromBend = difference(points.get(index), new Point(centre.x(), centre.y()));
    Point along = turned(fromBend, -Math.atan2(step.y(), step.x()));
    return pixel(new Point(along.x() - rest, along.y()));
  }

  private long clutter(Bounds label) {
    Bounds ink = label.grown(-GAP, -GAP);
    long borders =
        rectangles.stream().filter(box -> box.overlaps(ink) && !box.contains(ink)).count();
    return BORDERS_PER_TEXT * taken.stream().filter(label::overlaps).count() + borders;
  }

  private static Curve curve(List<Pixel> course) {
    return new Curve(course.stream().map(bend -> new Point(bend.x(), bend.y())).toList());
  }

  private static Point difference(Point from, Point to) {
    return new Point(to.x() - from.x(), to.y() - from.y());
  }

  private static double length(Point step) {
    return Math.hypot(step.x(), step.y());
  }

  private static Point turned(Point step, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Point(step.x() * cos - step.y() * sin, step.x() * sin + step.y() * cos);
  }

  private static Pixel pixel(Point point) {
    return new Pixel(PixelBox.round(point.x()), PixelBox.round(point.y()));
  }
}
