package org.weberlayout.drawing.projection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;

/**
 * Stacks the lines of a shop, highest first. Heights are to scale where that can be read; lines too
 * close for their links and labels move apart, and very distant ones closer.
 */
public final class Rows {
  private static final double PLAIN_DEPTH = 38;
  private static final double LEAST_DEPTH = 22;
  private static final double ROOM = 64;
  private static final double INNER_SHARE = 0.85;
  private static final double OUTER_SHARE = 1.2;
  private static final double LONE_SHARE = 1.8;
  private static final double POINT_MARGIN = 20;

  /** The largest step in height that is drawn in full, as a share of the longest line. */
  private static final double LONGEST_STEP = 0.4;

  private final List<Row> rows = new ArrayList<>();
  private final List<Anchor> points;
  private final Extent extent;
  private final Camera camera;
  private final boolean exact;
  private final boolean widthsGiven;
  private final int lineCount;
  private final double room;
  private final double longestStep;
  private final double depthScale;
  private final double plainDepth;
  private final double band;
  private boolean toScale;

  /**
   * One line in the picture.
   *
   * @param centre the pixel height of its objects' centres
   * @param arcsAbove the side on which links within the line run; labels prefer the other
   */
  public record Row(Line line, double centre, boolean arcsAbove) {
    double y() {
      return line.y().doubleValue();
    }
  }

  Rows(Problem problem, LineSite site, Extent extent, Camera camera, boolean exact) {
    points = problem.points();
    this.extent = extent;
    this.camera = camera;
    this.exact = exact;
    List<Line> lines =
        site.lines().stream().sorted(Comparator.comparing(Line::y).reversed()).toList();
    double[] widths =
        problem.objects().stream()
            .flatMap(object -> object.width().stream())
            .mapToDouble(BigDecimal::doubleValue)
            .sorted()
            .toArray();
    double spacing = camera.spacing();
    lineCount = lines.size();
    room = ROOM * spacing;
    longestStep = exact ? Double.MAX_VALUE : LONGEST_STEP * extent.width() * camera.scale();
    widthsGiven = widths.length > 0;
    if (widthsGiven) {
      double usual = widths[widths.length / 2];
      double widest = widths[widths.length - 1];
      double legible = exact ? camera.upright() : Math.max(camera.upright(), LEAST_DEPTH / usual);
      depthScale = Math.min(legible, longestStep / widest);
      plainDepth = usual * depthScale;
      band = widest * depthScale;
    } else {
      depthScale = camera.upright();
      plainDepth = exact ? depthThatFits(lines) : PLAIN_DEPTH * Math.sqrt(spacing);
      band = plainDepth;
    }
    toScale = !widthsGiven || depthScale == camera.scale();
    stack(lines);
  }

  public List<Row> all() {
    return rows;
  }

  public Optional<Row> of(String line) {
    return rows.stream().filter(row -> row.line().name().equals(line)).findFirst();
  }

  /** The depth of the widest object, which zones take too. */
  public double band() {
    return band;
  }

  /** The height free for labels on each side of a row. */
  public double room() {
    return room;
  }

  /** The height free for the links within a row: more where no other row lies that way. */
  public double arcRoom(Row row) {
    boolean outer = row.equals(rows.get(0)) || !row.arcsAbove();
    return outer ? outerRoom() : room * INNER_SHARE;
  }

  public double depthOf(LayoutObject object) {
    return object.width().map(width -> width.doubleValue() * depthScale).orElse(plainDepth);
  }

  /** Whether widths, and the heights of lines and points, have the scale of lengths. */
  public boolean isToScale() {
    return toScale && points.stream().allMatch(point -> isTrue(point.y().doubleValue()));
  }

  /** The pixel height at which the line itself runs. */
  public double axis(Row row) {
    return exact ? pixel(row.y()) : row.centre();
  }

  double bottom() {
    Row last = rows.get(rows.size() - 1);
    return last.centre() + margin(last.y() - extent.bottom(), !last.arcsAbove());
  }

  /** The pixel height of a point, which keeps clear of rows that are drawn out of scale. */
  double pixel(double y) {
    double[] level = rows.stream().filter(row -> row.y() == y).mapToDouble(Row::centre).toArray();
    if (level.length > 0) {
      return (level[0] + level[level.length - 1]) / 2;
    }
    int next = (int) rows.stream().filter(row -> row.y() > y).count();
    if (exact) {
      return pixel(rows.get(0).y()) + (rows.get(0).y() - y) * camera.upright();
    }
    double clear = clearance();
    if (next == 0 || next == rows.size()) {
      Row edge = rows.get(next == 0 ? 0 : next - 1);
      double furthest = (next == 0 ? extent.top() : extent.bottom()) - edge.y();
      double away = Math.max(clear, step(Math.abs(furthest)) * (y - edge.y()) / furthest);
      return edge.centre() - Math.signum(furthest) * away;
    }
    Row above = rows.get(next - 1);
    Row below = rows.get(next);
    double gap = below.centre() - above.centre();
    double down = gap * (above.y() - y) / (above.y() - below.y());
    return above.centre() + Math.max(clear, Math.min(gap - clear, down));
  }

  private boolean isTrue(double y) {
    Row nearest = Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row.y() - y)));
    double real = (nearest.y() - y) * camera.scale();
    return real == 0 || Math.abs(pixel(y) - nearest.centre() - real) < 1;
  }

  /** How far a point keeps from a row's middle, unless true widths show what is really there. */
  private double clearance() {
    return widthsGiven && toScale ? 0 : (band + room) / 2;
  }

  private void stack(List<Line> lines) {
    double first = lines.get(0).y().doubleValue();
    double centre = camera.y() + margin(extent.top() - first, true);
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        centre += gap(lines, i);
      }
      rows.add(new Row(lines.get(i), centre, i == 0 || i < lines.size() - 1));
    }
  }

  /** From the row before. In an exact drawing, lines that share a y lie side by side around it. */
  private double gap(List<Line> lines, int index) {
    Line before = lines.get(index - 1);
    Line line = lines.get(index);
    double real = before.y().subtract(line.y()).doubleValue();
    if (exact) {
      double sideBySide = (sharing(lines, before) + sharing(lines, line) - 2) * band / 2;
      return real == 0 ? band : real * camera.upright() - sideBySide;
    }
    double gap = Math.max(band + room, step(real));
    toScale &= real == 0 || gap == real * camera.scale();
    return gap;
  }

  private double margin(double furthestPoint, boolean arcs) {
    double own = band / 2 + (arcs ? outerRoom() : room * INNER_SHARE);
    return furthestPoint > 0
        ? Math.max(own, Math.max((band + room) / 2, step(furthestPoint)) + POINT_MARGIN)
        : own;
  }

  private double outerRoom() {
    return room * (lineCount == 1 ? LONE_SHARE : OUTER_SHARE);
  }

  private double step(double distance) {
    return Math.min(longestStep, distance * camera.upright());
  }

  private double depthThatFits(List<Line> lines) {
    double depth = PLAIN_DEPTH;
    for (int i = 1; i < lines.size(); i++) {
      double gap = lines.get(i - 1).y().subtract(lines.get(i).y()).doubleValue() * camera.upright();
      if (gap > 0) {
        depth = Math.min(depth, gap * 0.4);
      }
    }
    return depth;
  }

  private static long sharing(List<Line> lines, Line line) {
    return lines.stream().filter(other -> other.y().equals(line.y())).count();
  }
}
