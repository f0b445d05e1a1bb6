package org.weberlayout.exchange.exporting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.report.Table;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.site.SiteFormat;
import org.weberlayout.exchange.site.SiteParts;

/** A problem and its placement as tables, which import again to the same problem and placement. */
public final class ProblemTables {
  public static final String OBJECTS = "Objects";

  private final Problem problem;
  private final Placement placement;
  private final SiteFormat format;
  private final SiteParts site;
  private final List<Table> tables = new ArrayList<>();

  private ProblemTables(Problem problem, Placement placement) {
    this.problem = problem;
    this.placement = placement;
    format = SiteFormat.of(problem.site().kind());
    site = SiteParts.of(problem.site());
  }

  /**
   * The objects with their coordinates come first. Other tables are left out if they have no rows.
   *
   * @param findings what the solver said, such as the status and the bound, in the order to show
   */
  public static List<Table> of(Problem problem, Placement placement, Map<String, Object> findings) {
    ProblemTables export = new ProblemTables(problem, placement);
    export.objects();
    export.result(findings);
    export.links();
    export.blocks();
    export.lines();
    export.areas("Zones", "zone", export.site.zones());
    export.areas("Regions", "region", export.site.regions());
    export.add(
        "Points",
        "point,x,y",
        problem.points().stream().map(point -> row(point.name(), point.x(), point.y())).toList());
    RuleTables.of(problem).stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(export.tables::add);
    export.settings();
    return export.tables;
  }

  private void objects() {
    List<List<Object>> rows =
        problem.objects().stream()
            .map(object -> format.columns.stream().map(column -> cell(object, column)).toList())
            .toList();
    tables.add(new Table(OBJECTS, format.columns, rows));
  }

  private Object cell(LayoutObject object, String column) {
    Optional<Location> at = object.pin().or(() -> placement.of(object.name()));
    Optional<Footprint> footprint = at.map(location -> Footprint.of(object, location.x()));
    return switch (column) {
      case "object" -> cell(object.name());
      case "line" -> cell(at.flatMap(Location::line).orElse(null));
      case "x" -> cell(at.map(Location::x).orElse(null));
      case "y" -> cell(at.map(Location::y).orElse(null));
      case "angle" -> at.map(Location::angle).orElse(null);
      case "rotatable" -> object.rotatable() ? "yes" : null;
      case "length" -> cell(object.length());
      case "width" -> cell(object.width().orElse(null));
      case "pinned" -> object.pin().isPresent() ? "yes" : null;
      case "left edge" -> footprint.map(Footprint::left).orElse(null);
      case "right edge" -> footprint.map(Footprint::right).orElse(null);
      default -> names(object.lines());
    };
  }

  private void result(Map<String, Object> findings) {
    Evaluation evaluation = Evaluator.evaluate(problem, placement);
    List<List<Object>> rows = new ArrayList<>();
    evaluation.cost().ifPresent(cost -> rows.add(List.of("cost", cost)));
    findings.forEach((name, value) -> rows.add(List.of(name, value)));
    if (!evaluation.unplaced().isEmpty()) {
      rows.add(List.of("objects not placed", evaluation.unplaced().size()));
    }
    evaluation
        .violations()
        .forEach(violation -> rows.add(List.of("broken rule", violation.message())));
    add("Result", "result,value", rows);
  }

  /** The costliest first. */
  private void links() {
    List<List<Object>> rows = new ArrayList<>();
    List<Object> ends = new ArrayList<>();
    for (int end = 0; end < problem.objects().size() + problem.anchors().size(); end++) {
      ends.add(cell(problem.endName(end)));
    }
    for (Link link : problem.links()) {
      BigDecimal distance = Evaluator.distance(problem, placement, link).orElse(null);
      BigDecimal cost = distance == null ? null : distance.multiply(link.weight());
      rows.add(
          Arrays.asList(
              ends.get(link.first()),
              ends.get(link.second()),
              cell(link.weight()),
              distance,
              cost));
    }
    rows.sort(
        Comparator.comparing(
            row -> (BigDecimal) row.get(row.size() - 1),
            Comparator.nullsLast(Comparator.reverseOrder())));
    add("Links", "from,to,weight,distance,cost", rows);
  }

  private void blocks() {
    List<List<Object>> rows = new ArrayList<>();
    for (Line line : site.lines()) {
      List<Footprint> along = Footprint.along(line, problem, placement);
      for (Block block : Blocks.on(line, (LineSite) problem.site())) {
        List<LayoutObject> inside =
            along.stream()
                .filter(each -> block.covers(each.left(), each.right()))
                .map(Footprint::object)
                .toList();
        BigDecimal used =
            inside.stream().map(LayoutObject::length).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<Object> row = row(rows.size() + 1, line.name(), block.from(), block.to());
        row.addAll(row(block.length(), used, block.length().subtract(used)));
        row.add(abridged(String.join(", ", inside.stream().map(LayoutObject::name).toList())));
        rows.add(row);
      }
    }
    add("Blocks", "block,line,from,to,length,used,free,objects from left to right", rows);
  }

  private void lines() {
    add(
        "Lines",
        "line,length,y",
        site.lines().stream().map(line -> row(line.name(), line.length(), line.y())).toList());
    add(
        "Zones",
        "zone,line,from,to",
        site.lineZones().stream()
            .map(zone -> row(zone.name(), zone.line(), zone.from(), zone.to()))
            .toList());
  }

  private void areas(String title, String noun, List<Area> areas) {
    List<List<Object>> rows = new ArrayList<>();
    for (Area area : areas) {
      Rectangle shape = area.shape();
      rows.add(row(area.name(), shape.left(), shape.bottom(), shape.right(), shape.top()));
    }
    add(title, noun + ",x1,y1,x2,y2", rows);
  }

  private void settings() {
    List<List<Object>> rows = new ArrayList<>(List.of(row("layout", problem.name())));
    if (!problem.unit().isEmpty()) {
      rows.add(row("unit", problem.unit()));
    }
    rows.add(List.of("minimize", problem.objective() == Objective.MAX ? "max" : "total"));
    rows.add(row("site", format.label()));
    if (format.hasSizes()) {
      rows.add(row("clearance", site.clearance()));
    }
    for (Rectangle bounds : site.bounds().stream().toList()) {
      rows.addAll(List.of(row("plane x1", bounds.left()), row("plane y1", bounds.bottom())));
      rows.addAll(List.of(row("plane x2", bounds.right()), row("plane y2", bounds.top())));
    }
    add("Settings", "setting,value", rows);
  }

  private void add(String title, String header, List<List<Object>> rows) {
    if (!rows.isEmpty()) {
      tables.add(new Table(title, List.of(header.split(",")), rows));
    }
  }

  static List<Object> row(Object... values) {
    List<Object> row = new ArrayList<>();
    for (Object value : values) {
      row.add(cell(value));
    }
    return row;
  }

  /** What would not be read back as it is goes in double quotes. */
  private static Object cell(Object value) {
    if (value instanceof BigDecimal number) {
      boolean kept = Numeral.withoutNoise(number).compareTo(number) == 0;
      return kept ? number : CellText.literal(number.toPlainString());
    }
    return value instanceof String name ? Marks.protect(name) : value;
  }

  private static String names(List<String> lines) {
    boolean plain =
        lines.stream()
            .allMatch(
                line -> line.codePoints().allMatch(Character::isLetterOrDigit) && !line.isEmpty());
    return lines.isEmpty()
        ? null
        : lines.stream()
            .map(line -> plain ? line : CellText.literal(line))
            .collect(Collectors.joining(", "));
  }

  /** A spreadsheet's cell holds 32,767 characters. */
  private static String abridged(String text) {
    return text.length() <= Short.MAX_VALUE ? text : text.substring(0, Short.MAX_VALUE - 3) + "...";
  }
}
