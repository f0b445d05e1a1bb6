package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.text.Limits;
import org.weberlayout.drawing.projection.Grid;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/**
 * The things of a text as a problem without links, even if the text has errors of meaning. Numbers
 * are forced within the limits, and what does not suit the site is left out.
 */
final class DraftProblem {
  private static final BigDecimal LEAST = BigDecimal.ONE.movePointLeft(Limits.GEOMETRY_DECIMALS);

  private final StatementIndex statements;

  private DraftProblem(StatementIndex statements) {
    this.statements = statements;
  }

  static Problem of(StatementIndex statements) {
    return DiagramSite.of(statements).draft.apply(new DraftProblem(statements));
  }

  /** A text with no site yet gives an empty plane. */
  Problem onLines() {
    return statements.lines().isEmpty() ? onPlane() : problem(lines(), DraftProblem::sized);
  }

  Problem onPlane() {
    return problem(plane(), object -> LayoutObject.onPlane(object.name()));
  }

  Problem onFloor() {
    PlaneSite plane = plane();
    return problem(
        new FloorSite(plane.bounds(), plane.zones(), plane.regions(), BigDecimal.ZERO),
        DraftProblem::rectangular);
  }

  private Problem problem(Site site, Function<ParsedStatement, LayoutObject> object) {
    List<Anchor> points =
        declared("point", Limits.ZONES_AND_POINTS - site.zoneAreas().size())
            .map(
                point ->
                    new Anchor(
                        point.name(),
                        bounded(point.coordinates().get(0)),
                        bounded(point.coordinates().get(1))))
            .toList();
    return Problem.builder(
            "", site, declared("object", Limits.OBJECTS).map(object).toList(), points)
        .build();
  }

  private LineSite lines() {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (ParsedStatement line : declared("line", Limits.LINES).toList()) {
      BigDecimal length = positive(line.number(LINE_STATEMENT__LENGTH).orElseThrow());
      lines.put(line.name(), new Line(line.name(), length, bounded(StatementIndex.heightOf(line))));
    }
    List<LineZone> zones =
        declared("zone", Limits.ZONES_AND_POINTS)
            .flatMap(
                zone ->
                    statements
                        .lineOf(zone)
                        .map(line -> lines.get(line.name()))
                        .map(line -> zone(zone, line))
                        .stream())
            .toList();
    return new LineSite(List.copyOf(lines.values()), zones, BigDecimal.ZERO);
  }

  private PlaneSite plane() {
    return new PlaneSite(
        statements.plane().flatMap(DraftProblem::rectangle), areas("zone"), areas("region"));
  }

  private List<Area> areas(String keyword) {
    return declared(keyword, Limits.ZONES_AND_POINTS)
        .flatMap(area -> rectangle(area).map(shape -> new Area(area.name(), shape)).stream())
        .toList();
  }

  private Stream<ParsedStatement> declared(String keyword, int most) {
    return statements.declared().stream().filter(each -> each.is(keyword)).limit(most);
  }

  private static LayoutObject sized(ParsedStatement object) {
    BigDecimal length = positive(object.number(OBJECT_STATEMENT__LENGTH).orElse(BigDecimal.ONE));
    LayoutObject plain = LayoutObject.ofLength(object.name(), length);
    return object
        .number(OBJECT_STATEMENT__WIDTH)
        .map(width -> plain.withWidth(positive(width)))
        .orElse(plain);
  }

  /** An object whose width is missing, which is an error, is drawn square. */
  private static LayoutObject rectangular(ParsedStatement statement) {
    LayoutObject object = sized(statement);
    return object.withWidth(object.width().orElse(object.length()));
  }

  private static LineZone zone(ParsedStatement zone, Line line) {
    List<BigDecimal> ends =
        Stream.of(ZONE_STATEMENT__START, ZONE_STATEMENT__END)
            .map(
                end ->
                    bounded(zone.number(end).orElseThrow()).max(BigDecimal.ZERO).min(line.length()))
            .sorted()
            .toList();
    return new LineZone(zone.name(), line.name(), ends.get(0), ends.get(1));
  }

  private static Optional<Rectangle> rectangle(ParsedStatement statement) {
    List<BigDecimal> at = statement.coordinates().stream().map(DraftProblem::bounded).toList();
    return at.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Rectangle(
                at.get(0), at.get(1), at.get(2).max(at.get(0)), at.get(3).max(at.get(1))));
  }

  private static BigDecimal positive(BigDecimal value) {
    return bounded(value).max(LEAST);
  }

  static BigDecimal bounded(BigDecimal value) {
    return new Grid(LEAST).round(value.doubleValue());
  }
}
