package org.weberlayout.exchange.shape;

import java.util.Set;

/** What a table lists, in the order in which tables are read, with the columns that are used. */
public enum TableKind {
  SETTINGS(Role.SETTING, Role.VALUE),
  LINES(Role.NAME, Role.LENGTH, Role.Y),
  ZONES(Role.NAME, Role.LINE, Role.FROM, Role.TO, Role.LENGTH),
  PLANE_ZONES(Role.NAME, Role.X1, Role.Y1, Role.X2, Role.Y2),
  REGIONS(Role.NAME, Role.X1, Role.Y1, Role.X2, Role.Y2),
  POINTS(Role.NAME, Role.X, Role.Y),
  OBJECTS(
      Role.NAME,
      Role.ID,
      Role.LENGTH,
      Role.WIDTH,
      Role.ALLOWED,
      Role.PINNED,
      Role.LINE,
      Role.X,
      Role.Y),
  /**
   * A from-to chart; {@link Role#NAME} is the column of the rows' names. It may have lengths too.
   */
  CHART(Role.NAME),
  LINKS(Role.FROM, Role.TO, Role.WEIGHT),
  /** A row for each product, with its stops in one cell or in a column each. */
  ROUTES(Role.NAME, Role.QUANTITY, Role.ROUTE),
  /** A row for each step of each product. */
  OPERATIONS(Role.NAME, Role.QUANTITY, Role.STEP, Role.OBJECT),
  /** What an export derives from the problem, and an import has no use for. */
  DERIVED;

  private final Set<Role> roles;

  TableKind(Role... roles) {
    this.roles = Set.of(roles);
  }

  /** Whether the rows give names to things. */
  public boolean declares() {
    return compareTo(LINES) >= 0 && compareTo(OBJECTS) <= 0;
  }

  public boolean givesWeights() {
    return compareTo(CHART) >= 0 && compareTo(OPERATIONS) <= 0;
  }

  boolean uses(Role role) {
    return roles.contains(role);
  }
}
