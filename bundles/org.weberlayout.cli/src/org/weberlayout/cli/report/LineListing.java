package org.weberlayout.cli.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.cli.support.TextTable;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** Each line from left to right, with its zones. */
final class LineListing implements PlacementListing {
  private record Stretch(BigDecimal from, BigDecimal to, String centre, String label) {}

  @Override
  public void print(PrintWriter out, Problem problem, Placement placement) {
    LineSite site = (LineSite) problem.site();
    site.lines().forEach(line -> printLine(out, problem, site, line, placement));
  }

  @Override
  public JsonLine addTo(JsonLine json, Location at) {
    at.line().ifPresent(line -> json.with("line", line));
    return json.with("x", at.x()).with("y", at.y());
  }

  private static void printLine(
      PrintWriter out, Problem problem, LineSite site, Line line, Placement placement) {
    List<Stretch> stretches = new ArrayList<>();
    for (Footprint each : Footprint.along(line, problem, placement)) {
      String centre = Decimals.plain(placement.of(each.object().name()).orElseThrow().x());
      stretches.add(
          new Stretch(each.left(), each.right(), centre, PlacementListing.label(each.object())));
    }
    out.println();
    out.println(
        "Line "
            + line.name()
            + ", "
            + Decimals.withUnit(line.length(), problem.unit())
            + " long"
            + (stretches.isEmpty() ? ": unused" : ""));
    if (stretches.isEmpty()) {
      return;
    }
    site.zones().stream()
        .filter(zone -> zone.line().equals(line.name()))
        .forEach(
            zone ->
                stretches.add(new Stretch(zone.from(), zone.to(), "", "[" + zone.name() + "]")));
    stretches.sort(Comparator.comparing(Stretch::from).thenComparing(Stretch::to));
    TextTable table = new TextTable(List.of("from", "to", "centre", "object or [zone]"));
    stretches.forEach(
        each ->
            table.add(
                List.of(
                    Decimals.plain(each.from()),
                    Decimals.plain(each.to()),
                    each.centre(),
                    each.label())));
    table.print(out, "  ");
  }
}
