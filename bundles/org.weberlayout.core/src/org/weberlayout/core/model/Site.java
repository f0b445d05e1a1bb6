package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;

/** Where objects may stand. Later releases may add more kinds. */
public sealed interface Site permits LineSite, PlaneSite, FloorSite {
  SiteKind kind();

  /** The least gap between two objects, where no rule asks for more. */
  BigDecimal clearance();

  /** Each zone as a rectangle; one on a line has no height. */
  List<Area> zoneAreas();

  /** The centre of each zone, which is where a link to the zone ends. */
  List<Anchor> zoneCentres();

  /** Every name that the site declares. */
  List<String> names();
}
