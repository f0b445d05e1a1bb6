package org.weberlayout.exchange.shape;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.RuleWords;

/** Tells what a table lists from the roles of its columns. */
final class HeaderShape {
  private static final Set<ColumnRole> NAMING =
      EnumSet.of(
          ColumnRole.OBJECT, ColumnRole.NAME, ColumnRole.FROM, ColumnRole.TO, ColumnRole.OTHER);

  private final TableColumns columns;
  private final Sample body;
  private final ColumnRole subject;

  /** The subject is what the table's title says that it lists; null if it does not say. */
  HeaderShape(TableColumns columns, ColumnRole subject) {
    this.columns = columns;
    this.subject = subject;
    body = columns.body();
  }

  Optional<FoundTable> recognise() throws ImportException {
    if (columns.has(ColumnRole.RESULT, ColumnRole.VALUE)
        || columns.has(ColumnRole.BLOCK, ColumnRole.LINE, ColumnRole.FROM, ColumnRole.TO)) {
      return columns.as(TableKind.DERIVED);
    }
    if (columns.has(ColumnRole.SETTING, ColumnRole.VALUE)) {
      return columns.as(TableKind.SETTINGS);
    }
    if (columns.has(ColumnRole.RULE)
        && body.holds(
            columns.of(ColumnRole.RULE).get(0), cell -> RuleWords.kindOf(cell).isPresent())) {
      return rules();
    }
    if (columns.has(ColumnRole.X1, ColumnRole.Y1, ColumnRole.X2, ColumnRole.Y2)) {
      return isAbout(ColumnRole.REGION)
          ? named(TableKind.REGIONS, ColumnRole.REGION)
          : named(TableKind.PLANE_ZONES, ColumnRole.ZONE);
    }
    if (listsZones()) {
      return named(TableKind.ZONES, ColumnRole.ZONE);
    }
    if (columns.has(ColumnRole.FROM, ColumnRole.TO) && !listsPlacedObjects()) {
      boolean weighs = columns.has(ColumnRole.WEIGHT) || columns.has(ColumnRole.QUANTITY);
      return columns.has(ColumnRole.CLEARANCE) && !weighs ? rules() : links();
    }
    Optional<FoundTable> routes = columns.has(ColumnRole.LENGTH) ? Optional.empty() : routes();
    return routes.isPresent() ? routes : things();
  }

  private boolean isAbout(ColumnRole role) {
    return columns.has(role) || subject == role;
  }

  private boolean listsPlacedObjects() {
    return columns.has(ColumnRole.OBJECT, ColumnRole.LENGTH)
        && body.holdsNumbers(columns.of(ColumnRole.FROM).get(0));
  }

  private boolean listsZones() {
    if (!columns.has(ColumnRole.FROM) || body.holdsText(columns.of(ColumnRole.FROM).get(0))) {
      return false;
    }
    boolean weighs = columns.has(ColumnRole.WEIGHT) || columns.has(ColumnRole.QUANTITY);
    return isAbout(ColumnRole.ZONE)
            && (columns.has(ColumnRole.TO) || columns.has(ColumnRole.LENGTH))
        || columns.has(ColumnRole.TO)
            && !weighs
            && !columns.has(ColumnRole.OBJECT)
            && (columns.has(ColumnRole.NAME) || columns.has(ColumnRole.LINE));
  }

  /** The two things of a rule are in the first two columns that can name things. */
  private Optional<FoundTable> rules() throws ImportException {
    List<Integer> ends = columns.where(column -> NAMING.contains(columns.heading(column).role()));
    if (ends.size() < 2) {
      ends =
          columns.where(
              column ->
                  NAMING.contains(columns.heading(column).role())
                      || columns.heading(column).role() == null && body.holdsKnownNames(column));
    }
    for (int end = 0;
        end < Math.min(2, ends.size()) && !columns.has(ColumnRole.FROM, ColumnRole.TO);
        end++) {
      columns.assign(ends.get(end), end == 0 ? ColumnRole.FROM : ColumnRole.TO);
    }
    columns.choose(
        ColumnRole.DISTANCE, ColumnRole.DISTANCE, ColumnRole.CLEARANCE, ColumnRole.VALUE);
    inferAmount(ColumnRole.DISTANCE);
    return columns.as(TableKind.RULES);
  }

  private Optional<FoundTable> things() throws ImportException {
    if (columns.has(ColumnRole.LENGTH) && listsLines()) {
      return named(TableKind.LINES, ColumnRole.LINE);
    }
    boolean located = columns.has(ColumnRole.X, ColumnRole.Y) && !columns.has(ColumnRole.LENGTH);
    boolean movable = columns.has(ColumnRole.OBJECT) || columns.has(ColumnRole.PINNED);
    if (located
        && (columns.has(ColumnRole.POINT)
            || columns.hasName() && (!movable || subject == ColumnRole.POINT))) {
      return named(TableKind.POINTS, ColumnRole.POINT);
    }
    if (columns.hasName() && (columns.has(ColumnRole.LENGTH) || located)) {
      return named(TableKind.OBJECTS, ColumnRole.OBJECT);
    }
    return Optional.empty();
  }

  private boolean listsLines() {
    if (columns.has(ColumnRole.OBJECT) || columns.has(ColumnRole.X)) {
      return false;
    }
    return columns.has(ColumnRole.LINE)
        ? !columns.hasName() || subject == ColumnRole.LINE
        : columns.hasName() && (subject == ColumnRole.LINE || columns.has(ColumnRole.Y));
  }

  Optional<FoundTable> named(TableKind kind, ColumnRole thing) throws ImportException {
    // A column such as "machine type" names the things only where no other does.
    boolean plain =
        columns.has(thing) && columns.heading(columns.of(thing).get(0)).rank() < Heading.LOOSE;
    if (plain) {
      columns.choose(ColumnRole.NAME, thing);
    } else {
      columns.choose(ColumnRole.NAME, ColumnRole.NAME, thing, ColumnRole.ID);
    }
    return columns.as(kind);
  }

  Optional<FoundTable> links() throws ImportException {
    if (columns.has(ColumnRole.QUANTITY)) {
      columns.of(ColumnRole.QUANTITY).forEach(column -> columns.assign(column, ColumnRole.WEIGHT));
    }
    inferAmount(ColumnRole.WEIGHT);
    return columns.as(TableKind.LINKS);
  }

  /** Without a heading for it, the one column of numbers is the amount. */
  private void inferAmount(ColumnRole role) throws ImportException {
    List<Integer> numbers = columns.unexplainedNumbers();
    if (columns.has(role) || numbers.isEmpty()) {
      return;
    }
    if (numbers.size() > 1) {
      throw columns
          .heading(numbers.get(1))
          .cell()
          .refusal(
              "several columns hold numbers; head the one that counts \"" + role.heading() + "\"");
    }
    columns.infer(numbers.get(0), role);
  }

  private Optional<FoundTable> routes() throws ImportException {
    if (!columns.has(ColumnRole.PRODUCT)
        && !columns.has(ColumnRole.QUANTITY)
        && !columns.has(ColumnRole.WEIGHT)) {
      return Optional.empty();
    }
    List<Integer> stops = stops();
    if (stops.size() > 1) {
      return routes(stops);
    }
    if (stops.size() == 1
        && columns.has(ColumnRole.PRODUCT)
        && repeats(columns.of(ColumnRole.PRODUCT).get(0))) {
      columns.assign(stops.get(0), ColumnRole.OBJECT);
      return routing(TableKind.OPERATIONS, List.of());
    }
    if (!columns.has(ColumnRole.ROUTE)
        && stops.size() == 1
        && columns.heading(stops.get(0)).role() == ColumnRole.STEP) {
      int first = stops.get(0);
      if (body.holdsKnownNames(first)) {
        return routes(stops);
      }
      columns.assign(first, ColumnRole.ROUTE);
    }
    return columns.has(ColumnRole.ROUTE) ? routing(TableKind.ROUTES, List.of()) : Optional.empty();
  }

  Optional<FoundTable> routes(List<Integer> stops) throws ImportException {
    stops.forEach(column -> columns.assign(column, ColumnRole.STEP));
    columns.choose(ColumnRole.PRODUCT, ColumnRole.PRODUCT, ColumnRole.ROUTE);
    return routing(TableKind.ROUTES, stops);
  }

  private Optional<FoundTable> routing(TableKind kind, List<Integer> stops) throws ImportException {
    columns.choose(ColumnRole.NAME, ColumnRole.PRODUCT, ColumnRole.NAME, ColumnRole.ID);
    if (!columns.has(ColumnRole.QUANTITY)) {
      columns.choose(ColumnRole.QUANTITY, ColumnRole.WEIGHT);
    }
    inferAmount(ColumnRole.QUANTITY);
    return columns.as(kind, stops);
  }

  private boolean repeats(int column) {
    return body.column(column).stream().map(cell -> cell.text()).distinct().count()
        < body.end() - body.first();
  }

  /** The columns that name objects, by the numbers in their headings or else from left to right. */
  private List<Integer> stops() {
    List<Integer> stops = columns.where(this::isStop);
    boolean numbered = stops.stream().allMatch(column -> columns.heading(column).number() >= 0);
    Comparator<Integer> order =
        Comparator.comparingInt(column -> numbered ? columns.heading(column).number() : column);
    return stops.stream().sorted(order).toList();
  }

  private boolean isStop(int column) {
    Heading heading = columns.heading(column);
    ColumnRole role = heading.role();
    boolean headed = role == ColumnRole.STEP || role == ColumnRole.OBJECT;
    if (headed && heading.number() >= 0 && heading.rank() < Heading.LOOSE) {
      return true;
    }
    if (body.holdsNumbers(column)) {
      boolean numberedOnly =
          role == null && heading.cell().text().equals(Integer.toString(heading.number()));
      return (role == ColumnRole.OBJECT || numberedOnly) && body.holdsKnownNames(column);
    }
    if (headed && heading.rank() < Heading.LOOSE) {
      return role == ColumnRole.OBJECT || !columns.has(ColumnRole.OBJECT);
    }
    boolean open =
        role == null
            || headed
            || role == ColumnRole.ROUTE
            || role == ColumnRole.FROM
            || role == ColumnRole.TO;
    return open
        && (body.holdsKnownNames(column) || role == null && Sample.isNumber(heading.cell()));
  }
}
