package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A plane on which objects are rectangles.
 *
 * @param bounds empty for an unbounded floor
 * @param zones no object's interior meets one, so a zone without area is a wall or a pillar
 * @param regions if there are any, each object lies within their union
 * @param clearance the least gap between two objects
 */
public record FloorSite(
    Optional<Rectangle> bounds, List<Area> zones, List<Area> regions, BigDecimal clearance)
    implements Site {
  public FloorSite {
    zones = List.copyOf(zones);
    regions = List.copyOf(regions);
    clearance = Numbers.length(clearance, "the clearance");
  }

  @Override
  public SiteKind kind() {
    return SiteKind.FLOOR;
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
    return plane().names();
  }

  /** The same bounds, zones and regions, for points. */
  public PlaneSite plane() {
    return new PlaneSite(bounds, zones, regions);
  }

  /** The regions within whose union the object must lie; none on a floor without regions. */
  public List<Area> regionsOf(LayoutObject object) {
    return regions.stream().filter(region -> object.mayStandOn(region.name())).toList();
  }

  void requireSuits(LayoutObject object) {
    Numbers.require(
        object.length().signum() > 0 && object.width().isPresent(),
        object.name() + " is on a floor, so it needs a length and a width");
    for (String name : object.lines()) {
      Numbers.require(
          regions.stream().anyMatch(region -> region.name().equals(name)),
          "no region is named " + name);
    }
  }
}
