package org.weberlayout.cli.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.TextTable;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;

/** The result of a solve, for a person. */
public final class PlainReport {
  private record Stretch(BigDecimal from, BigDecimal to, String centre, String label) {}

  private PlainReport() {}

  /** The status with the cost or the reason, on one line. */
  public static String headline(LayoutInput input, Result result) {
    String start = input.file() + ": " + result.status().label();
    if (result.cost().isEmpty()) {
      return start + ": " + result.reason().orElseThrow();
    }
    return start + ", cost " + Decimals.plain(result.cost().get());
  }

  public static void print(PrintWriter out, LayoutInput input, Result result) {
    out.println(headline(input, result));
    if (result.cost().isPresent()) {
      String bound = Figures.brief(result.bound().orElseThrow());
      String meaning =
          result.status() == Status.OPTIMAL
              ? "proven best"
              : "no placement costs less than " + bound;
      out.println("  gap     " + Figures.gap(result.gap().orElseThrow()) + ": " + meaning);
      String broke =
          input.document().evaluation().orElseThrow().isValid() ? "" : ", which broke the rules";
      input
          .saving(result.cost())
          .ifPresent(saving -> out.println("  change  " + saving.describe() + broke));
      out.println(
          "  method  "
              + result.method()
              + ", "
              + Decimals.plain(Decimals.seconds(result.effort().time()))
              + " s");
    }
    result.notes().forEach(note -> out.println("  note    " + note));
    if (result.placement().isEmpty()) {
      return;
    }
    Problem problem = input.problem();
    if (problem.site() instanceof LineSite site) {
      site.lines().forEach(line -> printLine(out, problem, site, line, result.placement()));
    } else {
      printPlane(out, problem, result.placement());
    }
  }

  private static void printLine(
      PrintWriter out, Problem problem, LineSite site, Line line, Placement placement) {
    List<Stretch> stretches = new ArrayList<>();
    for (Footprint each : Footprint.along(line, problem, placement)) {
      String centre = Decimals.plain(placement.of(each.object().name()).orElseThrow().x());
      stretches.add(new Stretch(each.left(), each.right(), centre, label(each.object())));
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

  private static void printPlane(PrintWriter out, Problem problem, Placement placement) {
    TextTable table = new TextTable(List.of("object", "x", "y"));
    for (LayoutObject object : problem.objects()) {
      Location at = placement.of(object.name()).orElseThrow();
      table.add(List.of(label(object), Decimals.plain(at.x()), Decimals.plain(at.y())));
    }
    out.println();
    table.print(out, "  ");
  }

  private static String label(LayoutObject object) {
    return object.pin().isPresent() ? object.name() + " (pinned)" : object.name();
  }
}
