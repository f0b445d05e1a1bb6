package org.weberlayout.solver.milp.model;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;

/** What one kind of site puts into a {@link LayoutModel}. */
interface SiteModel {
  LinearModel model();

  /** Objects that are not pinned go by their number among those. */
  ModelBox box(int movable, LayoutObject object);

  /** The location for a solution, with these coordinates as far as the site leaves them free. */
  Location locate(int movable, double[] values, BigDecimal x, BigDecimal y);

  /** Those of its lines, bounds and regions. */
  Stream<BigDecimal> coordinates();

  /** Adds what the site asks beyond the objects' own ranges, and what has no meaning elsewhere. */
  void complete(RuleRows rows);
}
