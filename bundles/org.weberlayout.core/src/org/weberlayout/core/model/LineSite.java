package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;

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
  public List<Anchor> zoneCentres() {
    return zones.stream().map(this::centre).toList();
  }

  @Override
  public List<String> names() {
    return Stream.concat(lines.stream().map(Line::name), zones.stream().map(LineZone::name))
        .toList();
  }

  private Anchor centre(LineZone zone) {
    BigDecimal x = Decimals.half(zone.from().add(zone.to()));
    return new Anchor(zone.name(), x, line(zone.line()).orElseThrow().y());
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
