package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.text.Limits;

/**
 * Parallel lines with their zones.
 *
 * @param clearance the least gap between two objects in one block
 */
public record LineSite(List<Line> lines, List<LineZone> zones, BigDecimal clearance)
    implements Site {
  public LineSite {
    lines = List.copyOf(lines);
    zones = List.copyOf(zones);
    clearance = Numbers.length(clearance, "the clearance");
    Numbers.require(!lines.isEmpty(), "a site needs a line");
    Numbers.require(lines.size() <= Limits.LINES, "over " + Limits.LINES + " lines");
    for (LineZone zone : zones) {
      Numbers.require(
          find(lines, zone.line())
              .filter(line -> zone.to().compareTo(line.length()) <= 0)
              .isPresent(),
          zone.name() + " does not lie on a line named " + zone.line());
    }
  }

  public Optional<Line> line(String name) {
    return find(lines, name);
  }

  @Override
  public SiteKind kind() {
    return SiteKind.LINES;
  }

  @Override
  public List<Area> zoneAreas() {
    return zones.stream().map(this::area).toList();
  }

  @Override
  public List<Anchor> zoneCentres() {
    return zoneAreas().stream().map(Area::centre).toList();
  }

  @Override
  public List<String> names() {
    return Stream.concat(lines.stream().map(Line::name), zones.stream().map(LineZone::name))
        .toList();
  }

  void requireSuits(LayoutObject object) {
    Numbers.positiveLength(object.length(), "the length of " + object.name());
    Numbers.require(!object.rotatable(), object.name() + " is on a line, so it cannot turn");
    object
        .lines()
        .forEach(name -> Numbers.require(line(name).isPresent(), "no line is named " + name));
  }

  private Area area(LineZone zone) {
    BigDecimal y = line(zone.line()).orElseThrow().y();
    return new Area(zone.name(), new Rectangle(zone.from(), y, zone.to(), y));
  }

  private static Optional<Line> find(List<Line> lines, String name) {
    for (Line line : lines) {
      if (line.name().equals(name)) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }
}
