package org.weberlayout.exchange.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.exchange.sheet.ImportException;

/** Recognises routings, with a row for each product or a row for each of its steps. */
final class RouteShape {
  private final TableColumns columns;
  private final Sample body;

  RouteShape(TableColumns columns) {
    this.columns = columns;
    body = columns.body();
  }

  Optional<FoundTable> recognise() throws ImportException {
    Optional<FoundTable> steps = new StepShape(columns).recognise();
    return steps.isPresent() ? steps : routes();
  }

  private Optional<FoundTable> routes() throws ImportException {
    if (!columns.has(ColumnRole.PRODUCT) && !columns.hasAmount()) {
      return Optional.empty();
    }
    List<Integer> stops = stops();
    if (stops.size() > 1) {
      return routes(stops);
    }
    if (stops.size() == 1
        && columns.has(ColumnRole.PRODUCT)
        && body.repeats(columns.of(ColumnRole.PRODUCT).get(0))) {
      return new StepShape(columns).inOrderOfRows(stops.get(0));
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
    chooseQuantity(columns);
    columns.inferAmount(ColumnRole.QUANTITY);
    return columns.as(kind, stops);
  }

  /** A product's weight is its mass, and says nothing of how many are made. */
  static void chooseQuantity(TableColumns columns) {
    for (int column : columns.of(ColumnRole.WEIGHT)) {
      Heading heading = columns.heading(column);
      if (heading.rank() != Heading.STATED && heading.unit().matches("k?g|lbs?|к?г")) {
        columns.assign(column, ColumnRole.STATISTIC);
      }
    }
    if (!columns.has(ColumnRole.QUANTITY)) {
      columns.choose(ColumnRole.QUANTITY, ColumnRole.WEIGHT);
    }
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
        && (body.holdsKnownNames(column) && !body.holdsRatings(column)
            || role == null && Sample.isNumber(heading.cell()));
  }
}
