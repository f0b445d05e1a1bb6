package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/** What lines ask of the objects on them. */
final class LineCheck extends SiteCheck {
  private final LineSite site;
  private final Map<String, List<LineZone>> zonesByLine;

  LineCheck(Problem problem, Placement placement) {
    super(problem, placement);
    site = (LineSite) problem.site();
    zonesByLine = site.zones().stream().collect(Collectors.groupingBy(LineZone::line));
  }

  /** A clearance holds within a block. */
  @Override
  Optional<BigDecimal> clearanceGap(int one, Box box, int other, Box otherBox) {
    BigDecimal end = box.right().min(otherBox.right());
    BigDecimal start = box.left().max(otherBox.left());
    return lineOf(one)
        .filter(line -> lineOf(other).equals(Optional.of(line)))
        .filter(line -> end.compareTo(start) > 0 || !isZoneBetween(end, start, zonesOn(line)))
        .map(line -> box.gapX(otherBox));
  }

  @Override
  void check() {
    for (LayoutObject object : problem.objects()) {
      placement.of(object.name()).ifPresent(location -> checkLine(object, location));
    }
    for (Line line : site.lines()) {
      List<LineZone> zones = zonesOn(line.name());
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
    } else if (gap.compareTo(site.clearance()) < 0
        && !isZoneBetween(before.right(), after.left(), zones)) {
      reportClearance(after.object(), other, gap);
    }
  }

  private static boolean isZoneBetween(BigDecimal from, BigDecimal to, List<LineZone> zones) {
    return zones.stream()
        .anyMatch(zone -> zone.from().compareTo(to) <= 0 && from.compareTo(zone.to()) <= 0);
  }

  private List<LineZone> zonesOn(String line) {
    return zonesByLine.getOrDefault(line, List.of());
  }

  private Optional<String> lineOf(int object) {
    return placement.of(problem.endName(object)).flatMap(Location::line);
  }
}
