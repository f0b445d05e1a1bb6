package org.weberlayout.drawing.compose;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.TextStyle;

/** The grid behind a frame, the ruler under it, and on its left the lines' names or a ruler. */
final class Rulers {
  static final double HEIGHT = 26;

  private static final double WIDEST_GUTTER = 130;
  private static final double GAP = 8;
  private static final double LEAST_STEP = 56;

  private final SceneBuilder scene;
  private final Problem problem;
  private final Projection projection;
  private final Bounds frame;
  private final double gutter;
  private final BigDecimal step;

  Rulers(SceneBuilder scene, Problem problem, Projection projection, Bounds frame, double gutter) {
    this.scene = scene;
    this.problem = problem;
    this.projection = projection;
    this.frame = frame;
    this.gutter = gutter;
    BigDecimal usual = projection.roundLength(LEAST_STEP);
    double widest =
        across(usual).stream()
            .mapToDouble(x -> scene.width(Decimals.plain(x), TextStyle.SMALL))
            .max()
            .orElse(0);
    step = projection.roundLength(Math.max(LEAST_STEP, widest + 2 * GAP));
  }

  /** The width to keep free on the left of the frame. */
  static double gutter(SceneBuilder scene, Plan plan, Extent extent) {
    List<Row> rows =
        plan.geometry().projection(extent, Camera.of(1, 0, 0), Projection.Mode.EXACT).rows();
    if (!rows.isEmpty()) {
      double widest =
          rows.stream()
              .map(Row::line)
              .mapToDouble(
                  line ->
                      Math.max(
                          scene.width(line.name(), TextStyle.STRONG),
                          scene.width(height(line.y()), TextStyle.TINY)))
              .max()
              .orElseThrow();
      return Math.min(WIDEST_GUTTER, Math.ceil(widest) + GAP);
    }
    long furthest = Math.round(Math.max(extent.top(), -extent.bottom()));
    int decimals = (int) Math.max(1, 2 - Math.log10(extent.height()));
    return scene.width("-" + furthest + "." + "0".repeat(decimals), TextStyle.SMALL) + GAP;
  }

  void draw() {
    double bottom = frame.bottom();
    scene.line(Role.RULER, 1, frame.left(), bottom, frame.right(), bottom);
    for (BigDecimal minor : across(minorStep())) {
      double x = projection.pixelX(minor.doubleValue());
      scene.line(Role.RULER, 0.6, x, bottom, x, bottom + 3);
    }
    for (BigDecimal major : across(step)) {
      double x = projection.pixelX(major.doubleValue());
      scene.line(Role.GRID, 1, x, frame.top(), x, bottom - 1);
      scene.line(Role.RULER, 1, x, bottom, x, bottom + 6);
      String text = Decimals.plain(major);
      Bounds place =
          Bounds.around(new Point(x, bottom + 15), scene.width(text, TextStyle.SMALL), 13);
      if (place.right() <= frame.right() + GAP && place.left() >= frame.left() - GAP) {
        scene.text(Role.RULER, text, place, TextStyle.SMALL, Flow.CENTRED);
      }
    }
    Point corner = new Point(frame.left() - gutter, bottom + 15);
    scene.write(Role.RULER, problem.unit(), TextStyle.SMALL, corner, frame.left() - GAP);
    if (projection.rows().isEmpty()) {
      drawUpright();
    } else {
      nameLines(projection.rows());
    }
  }

  private void nameLines(List<Row> rows) {
    double free = frame.top();
    boolean several = rows.size() > 1;
    for (Row row : rows) {
      double y = row.centre() - (several ? 6 : 0);
      if (y - 8 >= free && y + (several ? 21 : 8) <= frame.bottom()) {
        double left = frame.left() - gutter;
        String name = row.line().name();
        double right =
            scene.write(Role.NAME, name, TextStyle.STRONG, new Point(left, y), frame.left());
        if (several) {
          Point below = new Point(left, y + 14);
          scene.write(Role.NOTE, height(row.line().y()), TextStyle.TINY, below, frame.left());
        }
        String hint = name + ": " + Decimals.withUnit(row.line().length(), problem.unit());
        scene.target(name, new Bounds(left, y - 8, right, y + 8), hint + " long");
        free = y + 21;
      }
    }
  }

  private void drawUpright() {
    double left = frame.left();
    scene.line(Role.RULER, 1, left, frame.top(), left, frame.bottom());
    double low = projection.planY(frame.bottom());
    double high = projection.planY(frame.top());
    for (BigDecimal minor : multiples(minorStep(), low, high)) {
      double y = projection.pixelY(minor.doubleValue());
      scene.line(Role.RULER, 0.6, left - 3, y, left, y);
    }
    for (BigDecimal major : multiples(step, low, high)) {
      double y = projection.pixelY(major.doubleValue());
      scene.line(Role.GRID, 1, left + 1, y, frame.right(), y);
      scene.line(Role.RULER, 1, left - 6, y, left, y);
      String text = Decimals.plain(major);
      double start = Math.max(left - gutter, left - GAP - 1 - scene.width(text, TextStyle.SMALL));
      scene.write(Role.RULER, text, TextStyle.SMALL, new Point(start, y), left - GAP);
    }
  }

  private BigDecimal minorStep() {
    boolean two = step.stripTrailingZeros().unscaledValue().intValue() == 2;
    return step.divide(BigDecimal.valueOf(two ? 4 : 5));
  }

  private List<BigDecimal> across(BigDecimal pitch) {
    return multiples(pitch, projection.planX(frame.left()), projection.planX(frame.right()));
  }

  private static List<BigDecimal> multiples(BigDecimal pitch, double from, double to) {
    long first = (long) Math.ceil(from / pitch.doubleValue());
    return LongStream.rangeClosed(first, (long) Math.floor(to / pitch.doubleValue()))
        .mapToObj(count -> pitch.multiply(BigDecimal.valueOf(count)))
        .toList();
  }

  private static String height(BigDecimal y) {
    return "y = " + Decimals.plain(y);
  }
}
