package org.weberlayout.exchange.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.exchange.sheet.ImportException;

/** Tells what a table lists from the roles of its columns. */
final class HeaderShape {
  private final Columns columns;
  private final Sample body;
  private final Role subject;

  /** The subject is what the table's title says that it lists; null if it does not say. */
  HeaderShape(Columns columns, Role subject) {
    this.columns = columns;
    this.subject = subject;
    body = columns.body();
  }

  Optional<FoundTable> recognise() throws ImportException {
    if (columns.has(Role.RESULT, Role.VALUE)
        || columns.has(Role.BLOCK, Role.LINE, Role.FROM, Role.TO)) {
      return columns.as(TableKind.DERIVED);
    }
    if (columns.has(Role.SETTING, Role.VALUE)) {
      return columns.as(TableKind.SETTINGS);
    }
    if (columns.has(Role.X1, Role.Y1, Role.X2, Role.Y2)) {
      return isAbout(Role.REGION)
          ? named(TableKind.REGIONS, Role.REGION)
          : named(TableKind.PLANE_ZONES, Role.ZONE);
    }
    if (listsZones()) {
      return named(TableKind.ZONES, Role.ZONE);
    }
    if (columns.has(Role.FROM, Role.TO) && !listsPlacedObjects()) {
      return links();
    }
    Optional<FoundTable> routes = columns.has(Role.LENGTH) ? Optional.empty() : routes();
    return routes.isPresent() ? routes : things();
  }

  private boolean isAbout(Role role) {
    return columns.has(role) || subject == role;
  }

  private boolean listsPlacedObjects() {
    return columns.has(Role.OBJECT, Role.LENGTH) && body.holdsNumbers(columns.of(Role.FROM).get(0));
  }

  private boolean listsZones() {
    if (!columns.has(Role.FROM) || body.holdsText(columns.of(Role.FROM).get(0))) {
      return false;
    }
    boolean weighs = columns.has(Role.WEIGHT) || columns.has(Role.QUANTITY);
    return isAbout(Role.ZONE) && (columns.has(Role.TO) || columns.has(Role.LENGTH))
        || columns.has(Role.TO)
            && !weighs
            && !columns.has(Role.OBJECT)
            && (columns.has(Role.NAME) || columns.has(Role.LINE));
  }

  private Optional<FoundTable> things() throws ImportException {
    if (columns.has(Role.LENGTH) && listsLines()) {
      return named(TableKind.LINES, Role.LINE);
    }
    boolean located = columns.has(Role.X, Role.Y) && !columns.has(Role.LENGTH);
    boolean movable = columns.has(Role.OBJECT) || columns.has(Role.PINNED);
    if (located
        && (columns.has(Role.POINT) || columns.hasName() && (!movable || subject == Role.POINT))) {
      return named(TableKind.POINTS, Role.POINT);
    }
    if (columns.hasName() && (columns.has(Role.LENGTH) || located)) {
      return named(TableKind.OBJECTS, Role.OBJECT);
    }
    return Optional.empty();
  }

  private boolean listsLines() {
    if (columns.has(Role.OBJECT) || columns.has(Role.X)) {
      return false;
    }
    return columns.has(Role.LINE)
        ? !columns.hasName() || subject == Role.LINE
        : columns.hasName() && (subject == Role.LINE || columns.has(Role.Y));
  }

  Optional<FoundTable> named(TableKind kind, Role thing) throws ImportException {
    // A column such as "machine type" names the things only where no other does.
    boolean plain =
        columns.has(thing) && columns.heading(columns.of(thing).get(0)).rank() < Heading.LOOSE;
    if (plain) {
      columns.choose(Role.NAME, thing);
    } else {
      columns.choose(Role.NAME, Role.NAME, thing, Role.ID);
    }
    return columns.as(kind);
  }

  Optional<FoundTable> links() throws ImportException {
    if (columns.has(Role.QUANTITY)) {
      columns.of(Role.QUANTITY).forEach(column -> columns.assign(column, Role.WEIGHT));
    }
    inferAmount(Role.WEIGHT);
    return columns.as(TableKind.LINKS);
  }

  /** Without a heading for it, the one column of numbers is the amount. */
  private void inferAmount(Role role) throws ImportException {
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
    if (!columns.has(Role.PRODUCT) && !columns.has(Role.QUANTITY) && !columns.has(Role.WEIGHT)) {
      return Optional.empty();
    }
    List<Integer> stops = stops();
    if (stops.size() > 1) {
      return routes(stops);
    }
    if (stops.size() == 1
        && columns.has(Role.PRODUCT)
        && repeats(columns.of(Role.PRODUCT).get(0))) {
      columns.assign(stops.get(0), Role.OBJECT);
      return routing(TableKind.OPERATIONS, List.of());
    }
    if (!columns.has(Role.ROUTE)
        && stops.size() == 1
        && columns.heading(stops.get(0)).role() == Role.STEP) {
      int first = stops.get(0);
      if (body.holdsKnownNames(first)) {
        return routes(stops);
      }
      columns.assign(first, Role.ROUTE);
    }
    return columns.has(Role.ROUTE) ? routing(TableKind.ROUTES, List.of()) : Optional.empty();
  }

  Optional<FoundTable> routes(List<Integer> stops) throws ImportException {
    stops.forEach(column -> columns.assign(column, Role.STEP));
    columns.choose(Role.PRODUCT, Role.PRODUCT, Role.ROUTE);
    return routing(TableKind.ROUTES, stops);
  }

  private Optional<FoundTable> routing(TableKind kind, List<Integer> stops) throws ImportException {
    columns.choose(Role.NAME, Role.PRODUCT, Role.NAME, Role.ID);
    if (!columns.has(Role.QUANTITY)) {
      columns.choose(Role.QUANTITY, Role.WEIGHT);
    }
    inferAmount(Role.QUANTITY);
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
    Role role = heading.role();
    boolean headed = role == Role.STEP || role == Role.OBJECT;
    if (headed && heading.number() >= 0 && heading.rank() < Heading.LOOSE) {
      return true;
    }
    if (body.holdsNumbers(column)) {
      boolean numberedOnly =
          role == null && heading.cell().text().equals(Integer.toString(heading.number()));
      return (role == Role.OBJECT || numberedOnly) && body.holdsKnownNames(column);
    }
    if (headed && heading.rank() < Heading.LOOSE) {
      return role == Role.OBJECT || !columns.has(Role.OBJECT);
    }
    boolean open =
        role == null || headed || role == Role.ROUTE || role == Role.FROM || role == Role.TO;
    return open
        && (body.holdsKnownNames(column) || role == null && Sample.isNumber(heading.cell()));
  }
}
