package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/** The rules for objects on lines. One instance checks one placement. */
final class LineRules {
  private final Problem problem;
  private final LineSite site;
  private final List<Violation> violations = new ArrayList<>();

  LineRules(Problem problem, LineSite site) {
    this.problem = problem;
    this.site = site;
  }

  List<Violation> check(Placement placement) {
    for (LayoutObject object : problem.objects()) {
      placement.of(object.name()).ifPresent(location -> checkLine(object, location));
    }
    for (Line line : site.lines()) {
      List<LineZone> zones =
          site.zones().stream().filter(zone -> zone.line().equals(line.name())).toList();
      Footprint reachesFurthest = null;
      for (Footprint footprint : Footprint.along(line, problem, placement)) {
        checkEnds(footprint, line);
        checkZones(footprint, zones);
        if (reachesFurthest != null) {
          checkGap(reachesFurthest, footprint, zones);
        }
        if (reachesFurthest == null || footprint.right().compareTo(reachesFurthest.right()) > 0) {
          reachesFurthest = footprint;
        }
      }
    }
    return violations;
  }

  private void checkLine(LayoutObject object, Location location) {
    Optional<Line> line =
        location.line().flatMap(site::line).filter(found -> found.y().equals(location.y()));
    if (line.isEmpty()) {
      report(Kind.WRONG_LINE, object, null, "stands on none of the lines");
    } else if (!object.mayStandOn(line.get().name())) {
      String allowed = Words.list(object.lines().stream().map(Names::spell).toList());
      String fault =
          "stands on " + Names.spell(line.get().name()) + ", but is limited to " + allowed;
      report(Kind.WRONG_LINE, object, null, fault);
    }
  }

  private void checkEnds(Footprint footprint, Line line) {
    boolean atStart = footprint.left().signum() < 0;
    BigDecimal excess =
        atStart ? footprint.left().negate() : footprint.right().subtract(line.length());
    if (excess.signum() > 0) {
      String end = (atStart ? "start" : "end") + " of " + Names.spell(line.name());
      report(
          Kind.OVERHANG, footprint.object(), null, "overhangs the " + end + " by " + text(excess));
    }
  }

  private void checkZones(Footprint footprint, List<LineZone> zones) {
    for (LineZone zone : zones) {
      if (zone.from().compareTo(footprint.right()) < 0
          && footprint.left().compareTo(zone.to()) < 0) {
        BigDecimal shared =
            zone.to().min(footprint.right()).subtract(zone.from().max(footprint.left()));
        String name = Names.spell(zone.name());
        String fault =
            shared.signum() == 0
                ? "straddles the pillar " + name
                : "overlaps zone " + name + " by " + text(shared);
        report(Kind.IN_ZONE, footprint.object(), zone.name(), fault);
        return;
      }
    }
  }

  private void checkGap(Footprint before, Footprint after, List<LineZone> zones) {
    BigDecimal gap = after.left().subtract(before.right());
    String other = before.object().name();
    if (gap.signum() < 0) {
      BigDecimal shared = gap.negate().min(after.object().length());
      String fault = "overlaps " + Names.spell(other) + " by " + text(shared);
      report(Kind.OVERLAP, after.object(), other, fault);
    } else if (gap.compareTo(site.clearance()) < 0 && !isZoneBetween(before, after, zones)) {
      String fault =
          "is "
              + text(gap)
              + " from "
              + Names.spell(other)
              + ", but the clearance is "
              + text(site.clearance());
      report(Kind.CLEARANCE, after.object(), other, fault);
    }
  }

  private static boolean isZoneBetween(Footprint before, Footprint after, List<LineZone> zones) {
    return zones.stream()
        .anyMatch(
            zone ->
                zone.from().compareTo(after.left()) <= 0
                    && before.right().compareTo(zone.to()) <= 0);
  }

  private String text(BigDecimal length) {
    return Decimals.withUnit(length, problem.unit());
  }

  private void report(Kind kind, LayoutObject object, String other, String fault) {
    String message = Names.spell(object.name()) + " " + fault;
    violations.add(new Violation(kind, object.name(), Optional.ofNullable(other), message));
  }
}
