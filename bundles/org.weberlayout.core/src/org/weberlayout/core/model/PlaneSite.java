package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A plane on which objects are points.
 *
 * @param bounds empty for an unbounded plane
 * @param zones the interior of their union is forbidden
 * @param regions if there are any, each object lies in one of them
 */
public record PlaneSite(Optional<Rectangle> bounds, List<Area> zones, List<Area> regions)
    implements Site {
  public PlaneSite {
    zones = List.copyOf(zones);
    regions = List.copyOf(regions);
  }

  @Override
  public SiteKind kind() {
    return SiteKind.PLANE;
  }

  /** Points may coincide. */
  @Override
  public BigDecimal clearance() {
    return BigDecimal.ZERO;
  }

  @Override
  public List<Area> zoneAreas() {
    return zones;
  }

  @Override
  public List<Anchor> zoneCentres() {
    return zoneAreas().stream().map(Area::centre).toList();
  }

  @Override
  public List<String> names() {
    return Stream.concat(zones.stream(), regions.stream()).map(Area::name).toList();
  }

  void requireSuits(LayoutObject object) {
    Numbers.require(
        object.length().signum() == 0 && object.lines().isEmpty() && !object.rotatable(),
        object.name() + " is on the plane, so it has neither a length nor lines");
  }
}
