package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;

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
  public List<Anchor> zoneCentres() {
    return zones.stream().map(PlaneSite::centre).toList();
  }

  @Override
  public List<String> names() {
    return Stream.concat(zones.stream(), regions.stream()).map(Area::name).toList();
  }

  private static Anchor centre(Area zone) {
    Rectangle shape = zone.shape();
    BigDecimal x = Decimals.half(shape.left().add(shape.right()));
    return new Anchor(zone.name(), x, Decimals.half(shape.bottom().add(shape.top())));
  }
}
