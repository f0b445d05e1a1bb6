package org.weberlayout.exchange.shape;

import java.util.Set;

/** What a table lists, in the order in which tables are read, with the columns that are used. */
public enum TableKind {
  SETTINGS(ColumnRole.SETTING, ColumnRole.VALUE),
  LINES(ColumnRole.NAME, ColumnRole.LENGTH, ColumnRole.Y),
  ZONES(ColumnRole.NAME, ColumnRole.LINE, ColumnRole.FROM, ColumnRole.TO, ColumnRole.LENGTH),
  PLANE_ZONES(ColumnRole.NAME, ColumnRole.X1, ColumnRole.Y1, ColumnRole.X2, ColumnRole.Y2),
  REGIONS(ColumnRole.NAME, ColumnRole.X1, ColumnRole.Y1, ColumnRole.X2, ColumnRole.Y2),
  /** With a quantity, they are customers. */
  POINTS(ColumnRole.NAME, ColumnRole.X, ColumnRole.Y, ColumnRole.QUANTITY),
  OBJECTS(
      ColumnRole.NAME,
      ColumnRole.ID,
      ColumnRole.LENGTH,
      ColumnRole.WIDTH,
      ColumnRole.ALLOWED,
      ColumnRole.PINNED,
      ColumnRole.CLEARANCE,
      ColumnRole.ROTATABLE,
      ColumnRole.ANGLE,
      ColumnRole.REGION,
      ColumnRole.LINE,
      ColumnRole.X,
      ColumnRole.Y),
  /**
   * A from-to chart; {@link ColumnRole#NAME} is the column of the rows' names, and {@link
   * ColumnRole#ID} that of their numbers. It may have lengths too.
   */
  CHART(ColumnRole.NAME),
  LINKS(ColumnRole.FROM, ColumnRole.TO, ColumnRole.WEIGHT, ColumnRole.RATING),
  /** A row for each product, with its stops in one cell or in a column each. */
  ROUTES(ColumnRole.NAME, ColumnRole.QUANTITY, ColumnRole.ROUTE),
  /** A row for each step of each product. */
  OPERATIONS(ColumnRole.NAME, ColumnRole.QUANTITY, ColumnRole.STEP, ColumnRole.OBJECT),
  /** The quantities of products whose routes are in another table. */
  DEMANDS(ColumnRole.NAME, ColumnRole.QUANTITY),
  /** A row for each rule. Without a column {@link ColumnRole#RULE}, each is a pair's clearance. */
  RULES(ColumnRole.RULE, ColumnRole.FROM, ColumnRole.TO, ColumnRole.DISTANCE),
  /** A chart of the clearance of each pair. */
  CLEARANCES(ColumnRole.NAME),
  /** What an export derives from the problem, and an import has no use for. */
  DERIVED,
  /** Rows in which no table was recognised. */
  UNKNOWN;

  private final Set<ColumnRole> roles;

  TableKind(ColumnRole... roles) {
    this.roles = Set.of(roles);
  }

  /** Whether the rows give names to things. */
  public boolean declares() {
    return compareTo(LINES) >= 0 && compareTo(OBJECTS) <= 0;
  }

  public boolean givesWeights() {
    return compareTo(CHART) >= 0 && compareTo(OPERATIONS) <= 0;
  }

  boolean uses(ColumnRole role) {
    return roles.contains(role);
  }
}
