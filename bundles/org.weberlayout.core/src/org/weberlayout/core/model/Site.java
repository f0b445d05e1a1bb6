package org.weberlayout.core.model;

import java.util.List;

/** Where objects may stand. Each kind of problem has its own kind of site. */
public sealed interface Site permits LineSite, PlaneSite {
  /** The centre of each zone, which is where a link to the zone ends. */
  List<Anchor> zoneCentres();

  /** Every name that the site declares. */
  List<String> names();
}
