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
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.report.Table;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;

/** A problem and its placement as tables, which import again to the same problem and placement. */
public final class ProblemTables {
  public static final String OBJECTS = "Objects";

  private final Problem problem;
  private final Placement placement;
  private final List<Table> tables = new ArrayList<>();

  private ProblemTables(Problem problem, Placement placement) {
    this.problem = problem;
    this.placement = placement;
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
    if (problem.site() instanceof LineSite shop) {
      export.blocks(shop);
      export.lines(shop);
    } else if (problem.site() instanceof PlaneSite plane) {
      export.areas("Zones", "zone", plane.zones());
      export.areas("Regions", "region", plane.regions());
    }
    export.add(
        "Points",
        "point,x,y",
        problem.points().stream().map(point -> row(point.name(), point.x(), point.y())).toList());
    export.settings();
    return export.tables;
  }

  private void objects() {
    boolean onLines = problem.site() instanceof LineSite;
    List<List<Object>> rows = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      Optional<Location> at = object.pin().or(() -> placement.of(object.name()));
      BigDecimal x = at.map(Location::x).orElse(null);
      BigDecimal y = at.map(Location::y).orElse(null);
      BigDecimal width = object.width().orElse(null);
      String pinned = object.pin().isPresent() ? "yes" : null;
      if (onLines) {
        Optional<Footprint> footprint = at.map(location -> Footprint.of(object, location.x()));
        List<Object> row =
            row(
                object.name(),
                at.flatMap(Location::line).orElse(null),
                x,
                y,
                object.length(),
                width,
                pinned);
        row.add(names(object.lines()));
        row.add(footprint.map(Footprint::left).orElse(null));
        row.add(footprint.map(Footprint::right).orElse(null));
        rows.add(row);
      } else {
        rows.add(row(object.name(), x, y, width, pinned));
      }
    }
    String header =
        onLines
            ? "object,line,x,y,length,width,pinned,allowed lines,left edge,right edge"
            : "object,x,y,width,pinned";
    tables.add(new Table(OBJECTS, List.of(header.split(",")), rows));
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

  private void blocks(LineSite shop) {
    List<List<Object>> rows = new ArrayList<>();
    shop.lines()
        .forEach(
            line -> {
              List<Footprint> along = Footprint.along(line, problem, placement);
              for (Block block : Blocks.on(line, shop)) {
                List<LayoutObject> inside =
                    along.stream()
                        .filter(each -> block.covers(each.left(), each.right()))
                        .map(Footprint::object)
                        .toList();
                BigDecimal used =
                    inside.stream()
                        .map(LayoutObject::length)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
                List<Object> row =
                    row(
                        rows.size() + 1,
                        line.name(),
                        block.from(),
                        block.to(),
                        block.length(),
                        used,
                        block.length().subtract(used));
                row.add(
                    abridged(
                        inside.stream().map(LayoutObject::name).collect(Collectors.joining(", "))));
                rows.add(row);
              }
            });
    add("Blocks", "block,line,from,to,length,used,free,objects from left to right", rows);
  }

  private void lines(LineSite shop) {
    add(
        "Lines",
        "line,length,y",
        shop.lines().stream().map(line -> row(line.name(), line.length(), line.y())).toList());
    add(
        "Zones",
        "zone,line,from,to",
        shop.zones().stream()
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
    if (problem.site() instanceof LineSite shop) {
      rows.addAll(List.of(row("site", "lines"), row("clearance", shop.clearance())));
    } else if (problem.site() instanceof PlaneSite plane) {
      rows.add(row("site", "plane"));
      plane
          .bounds()
          .ifPresent(
              bounds ->
                  rows.addAll(
                      List.of(
                          row("plane x1", bounds.left()),
                          row("plane y1", bounds.bottom()),
                          row("plane x2", bounds.right()),
                          row("plane y2", bounds.top()))));
    }
    add("Settings", "setting,value", rows);
  }

  private void add(String title, String header, List<List<Object>> rows) {
    if (!rows.isEmpty()) {
      tables.add(new Table(title, List.of(header.split(",")), rows));
    }
  }

  private static List<Object> row(Object... values) {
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
