package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** Where everything is in the diagram. It follows from the text alone. */
public final class Sheet {
  /** The height of a line, and of an object that states no width. */
  static final int BAND = 44;

  static final int OBJECT_HEIGHT = 36;

  private static final int WIDEST_NAME = 200;
  private static final int STATUS_HEIGHT = 48;
  private static final int GAP = 24;

  /** Sirius draws no node thinner. */
  private static final int THINNEST = 10;

  /** The size of what has none: a point, or an object of the plane. */
  private static final int MARK = 20;

  private static final int ROOM_FOR_NAME = 110;
  private static final int NARROWEST = 640;
  private static final int SHORTEST_SCALE_BAR = 30;

  private final StatementIndex statements;
  private final Extent extent;
  private final Scale scale;
  private final int left;
  private final int top;
  private final int arcRoom;
  private final int width;

  /** The middle of each line, from the top down. */
  private final Map<String, Integer> rows = new LinkedHashMap<>();

  private final Map<String, Box> boxes = new HashMap<>();
  private final Box tray;

  public Sheet(StatementIndex statements) {
    this.statements = statements;
    extent = Extent.of(statements);
    scale = extent.scale();
    left =
        GAP
            + Math.min(
                WIDEST_NAME,
                statements.lines().stream()
                    .mapToInt(line -> Labels.widthOf(line.name()))
                    .max()
                    .orElse(0));
    width = Math.max(NARROWEST, scale.pixels(extent.width()));
    arcRoom = Arcs.roomFor(statements.all("object").size());
    int tallest =
        statements.all("object").stream().mapToInt(this::heightOf).reduce(BAND, Math::max);
    int margin = statements.plane().isPresent() ? 2 * GAP : arcRoom + tallest / 2;
    top = STATUS_HEIGHT + GAP + margin;
    stackLines(tallest);
    List<ParsedStatement> waiting = new ArrayList<>();
    for (ParsedStatement each : statements.declared()) {
      Optional<Box> box = placed(each);
      box.ifPresent(found -> boxes.put(each.name(), found));
      if (box.isEmpty() && !each.is("route")) {
        waiting.add(each);
      }
    }
    int lowest = rows.values().stream().reduce(pixelY(extent.top() - extent.height()), Math::max);
    int belowAll = boxes.values().stream().mapToInt(Box::bottom).reduce(lowest, Math::max);
    tray = fillTray(waiting, Math.max(lowest + margin, belowAll + GAP) + GAP);
  }

  public Scale scale() {
    return scale;
  }

  /** The box of a line, zone, region, point or object, or of a bounded plane. */
  public Box boxOf(ParsedStatement statement) {
    return statement.is("plane") ? area(statement.coordinates()) : boxes.get(statement.name());
  }

  public Box status() {
    return new Box(left, GAP / 2, Math.min(width, 2 * NARROWEST), STATUS_HEIGHT);
  }

  public Box tray() {
    return tray;
  }

  public Box scaleBar() {
    return new Box(
        left, tray.bottom() + GAP, scale.pixels(scaleBarLength().doubleValue()), THINNEST);
  }

  public BigDecimal scaleBarLength() {
    return scale.powerOfTenFrom(SHORTEST_SCALE_BAR);
  }

  public int pixelX(double x) {
    return left + scale.pixels(x - extent.left());
  }

  /** Below lines that had to be drawn apart, everything moves down with them. */
  public int pixelY(double y) {
    int pushed = 0;
    for (String name : rows.keySet()) {
      double height = heightOfLine(name);
      if (height >= y) {
        pushed = rows.get(name) - trueY(height);
      }
      if (height <= y) {
        break;
      }
    }
    return trueY(y) + pushed;
  }

  BigDecimal x(int pixel) {
    return scale.round(extent.left() + (pixel - left) / scale.pixelsPerUnit());
  }

  BigDecimal y(int pixel) {
    int pushed = 0;
    for (Map.Entry<String, Integer> row : rows.entrySet()) {
      if (row.getValue() <= pixel) {
        pushed = row.getValue() - trueY(heightOfLine(row.getKey()));
      }
    }
    return scale.round(extent.top() - (pixel - pushed - top) / scale.pixelsPerUnit());
  }

  Optional<ParsedStatement> lineNearest(Box box) {
    return statements.lines().stream()
        .min(Comparator.comparingInt(line -> Math.abs(rows.get(line.name()) - box.centreY())));
  }

  /** The height that arcs and their labels may take. */
  int arcRoom() {
    return arcRoom;
  }

  boolean isInRow(Box box) {
    return rows.containsValue(box.centreY()) || tray.holdsCentreOf(box);
  }

  /** Links along the lowest of several lines, and within the tray, have room below. */
  boolean hasRoomBelow(Box box) {
    return tray.holdsCentreOf(box)
        || rows.size() > 1 && box.centreY() >= Collections.max(rows.values());
  }

  /** Lines are to scale too, unless they would cover each other. */
  private void stackLines(int tallest) {
    List<ParsedStatement> downward =
        statements.lines().stream()
            .sorted(Comparator.comparing(StatementIndex::heightOf).reversed())
            .toList();
    int pushed = 0;
    int above = Integer.MIN_VALUE / 2;
    for (ParsedStatement line : downward) {
      int wanted = trueY(StatementIndex.heightOf(line).doubleValue()) + pushed;
      int row = Math.max(wanted, above + (wanted == above ? tallest : BAND) + GAP);
      pushed += row - wanted;
      above = row;
      rows.put(line.name(), row);
    }
  }

  private Optional<Box> placed(ParsedStatement statement) {
    List<BigDecimal> at = statement.coordinates();
    return switch (statement.keyword()) {
      case "line" ->
          Optional.of(
              along(
                  statement,
                  BigDecimal.ZERO,
                  statement.number(LINE_STATEMENT__LENGTH).orElseThrow(),
                  BAND));
      case "point" -> Optional.of(around(Location.at(at.get(0), at.get(1)), MARK));
      case "object" ->
          statements.locationOf(statement).map(location -> object(statement, location));
      case "region", "zone" ->
          at.isEmpty()
              ? statements.lineOf(statement).map(line -> zone(statement, line))
              : Optional.of(area(at));
      default -> Optional.empty();
    };
  }

  private Box zone(ParsedStatement zone, ParsedStatement line) {
    return along(
        line,
        zone.number(ZONE_STATEMENT__START).orElseThrow(),
        zone.number(ZONE_STATEMENT__END).orElseThrow(),
        BAND);
  }

  private Box object(ParsedStatement object, Location location) {
    if (statements.plane().isPresent()) {
      return around(location, MARK);
    }
    BigDecimal half = Decimals.half(lengthOf(object));
    return along(
        statements.lineOf(object).orElseThrow(),
        location.x().subtract(half),
        location.x().add(half),
        heightOf(object));
  }

  /** Both ends are rounded, so that things which touch are drawn touching. */
  private Box along(ParsedStatement line, BigDecimal from, BigDecimal to, int height) {
    int start = pixelX(from.doubleValue());
    int length = pixelX(to.doubleValue()) - start;
    int drawn = Math.max(THINNEST, length);
    return new Box(start - (drawn - length) / 2, rows.get(line.name()) - height / 2, drawn, height);
  }

  private Box around(Location centre, int size) {
    return Box.around(
        pixelX(centre.x().doubleValue()), pixelY(centre.y().doubleValue()), size, size);
  }

  private Box area(List<BigDecimal> corners) {
    int start = pixelX(corners.get(0).doubleValue());
    int upper = pixelY(corners.get(3).doubleValue());
    return new Box(
        start,
        upper,
        Math.max(THINNEST, pixelX(corners.get(2).doubleValue()) - start),
        Math.max(THINNEST, pixelY(corners.get(1).doubleValue()) - upper));
  }

  private Box fillTray(List<ParsedStatement> waiting, int trayTop) {
    boolean onPlane = statements.plane().isPresent();
    int rowHeight =
        onPlane ? MARK : waiting.stream().mapToInt(this::heightOf).reduce(MARK, Math::max);
    int x = GAP;
    int y = trayTop + GAP / 2;
    int trayWidth = width;
    for (ParsedStatement each : waiting) {
      int length = onPlane ? MARK : Math.max(THINNEST, scale.pixels(lengthOf(each).doubleValue()));
      int room = (onPlane ? ROOM_FOR_NAME : length) + GAP;
      if (x > GAP && x + room > width) {
        x = GAP;
        y += rowHeight + 2 * GAP;
      }
      int height = onPlane ? MARK : heightOf(each);
      boxes.put(each.name(), new Box(left + x, y + rowHeight / 2 - height / 2, length, height));
      x += room;
      trayWidth = Math.max(trayWidth, x);
    }
    int roomForLinks = waiting.size() > 1 ? arcRoom : 0;
    return new Box(left, trayTop, trayWidth, y + rowHeight + GAP / 2 + roomForLinks - trayTop);
  }

  /** An object whose length is missing, which is an error, is drawn square. */
  BigDecimal lengthOf(ParsedStatement object) {
    return object
        .number(OBJECT_STATEMENT__LENGTH)
        .orElseGet(() -> scale.shifted(BigDecimal.ZERO, OBJECT_HEIGHT));
  }

  private int heightOf(ParsedStatement object) {
    return object
        .number(OBJECT_STATEMENT__WIDTH)
        .map(depth -> Math.max(THINNEST, scale.pixels(depth.doubleValue())))
        .orElse(OBJECT_HEIGHT);
  }

  private double heightOfLine(String name) {
    return StatementIndex.heightOf(statements.named(name).orElseThrow()).doubleValue();
  }

  private int trueY(double y) {
    return top + scale.pixels(extent.top() - y);
  }
}
