package org.weberlayout.drawing.projection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;

/**
 * Stacks the lines of a shop, highest first. Heights are to scale where that can be read; lines too
 * close for their links and labels move apart, and very distant ones closer.
 */
public final class RowProjection extends Projection {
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
  private final Mode mode;
  private final boolean exact;
  private final boolean widthsGiven;

  private final double room;
  private final double longestStep;
  private final double depthScale;
  private final double plainDepth;
  private final double band;
  private boolean toScale;

  public RowProjection(Problem problem, LineSite site, Extent extent, Camera camera, Mode mode) {
    super(extent, camera);
    this.mode = mode;
    points = problem.points();
    exact = mode == Mode.EXACT;
    boolean legible = mode == Mode.LEGIBLE;
    List<Line> lines =
        site.lines().stream().sorted(Comparator.comparing(Line::y).reversed()).toList();
    double[] widths =
        problem.objects().stream()
            .flatMap(object -> object.width().stream())
            .mapToDouble(BigDecimal::doubleValue)
            .sorted()
            .toArray();
    double spacing = camera.spacing();

    room = ROOM * spacing;
    longestStep = legible ? LONGEST_STEP * extent.width() * camera.scale() : Double.MAX_VALUE;
    widthsGiven = widths.length > 0;
    if (widthsGiven) {
      double usual = widths[widths.length / 2];
      double widest = widths[widths.length - 1];
      double wanted = Math.max(camera.upright(), legible ? LEAST_DEPTH / usual : 0);
      depthScale = Math.min(wanted, longestStep / widest);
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

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public double depthOf(LayoutObject object) {
    return object.width().map(width -> width.doubleValue() * depthScale).orElse(plainDepth);
  }

  @Override
  public boolean isToScale() {
    return toScale && points.stream().allMatch(point -> isTrue(point.y().doubleValue()));
  }

  @Override
  public double axis(Row row) {
    return exact ? pixelY(row.y()) : row.centre();
  }

  @Override
  public double planY(double pixel) {
    Row above =
        rows.stream().reduce((upper, lower) -> axis(lower) <= pixel ? lower : upper).orElseThrow();
    return above.y() - (pixel - axis(above)) / camera.upright();
  }

  @Override
  double bottom() {
    Row last = rows.get(rows.size() - 1);
    return last.centre()
        + margin(
            last.y() - extent.bottom(), last.arcsAbove() ? room * INNER_SHARE : last.arcRoom());
  }

  /** The pixel height of a point, which keeps clear of rows that are drawn out of scale. */
  @Override
  public double pixelY(double y) {
    double[] level = rows.stream().filter(row -> row.y() == y).mapToDouble(Row::centre).toArray();
    if (level.length > 0) {
      return (level[0] + level[level.length - 1]) / 2;
    }
    int next = (int) rows.stream().filter(row -> row.y() > y).count();
    if (mode != Mode.LEGIBLE) {
      Row above = rows.get(Math.max(0, next - 1));
      return axis(above) + (above.y() - y) * camera.upright();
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
    return real == 0 || Math.abs(pixelY(y) - nearest.centre() - real) < 1;
  }

  /** How far a point keeps from a row's middle, unless true widths show what is really there. */
  private double clearance() {
    return widthsGiven && toScale ? 0 : (band + room) / 2;
  }

  private void stack(List<Line> lines) {
    double first = lines.get(0).y().doubleValue();
    double outerRoom = room * (lines.size() == 1 ? LONE_SHARE : OUTER_SHARE);
    double centre = camera.y() + margin(extent.top() - first, outerRoom);
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        centre += gap(lines, i);
      }
      boolean inner = i > 0 && i < lines.size() - 1;
      double arcRoom = inner ? room * INNER_SHARE : outerRoom;
      rows.add(new Row(lines.get(i), centre, band, room, arcRoom, i == 0 || inner));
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

  private double margin(double furthestPoint, double free) {
    double own = band / 2 + free;
    return furthestPoint > 0
        ? Math.max(own, Math.max((band + room) / 2, step(furthestPoint)) + POINT_MARGIN)
        : own;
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
