package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.text.Flow;

/** Reads routings, with a row for each product or a row for each of its steps. */
final class RouteReader {
  private static final int MOST_ROUTES = 200_000;

  private final ProblemDraft draft;
  private final FoundTable table;
  private final Map<String, Product> products = new LinkedHashMap<>();
  private final List<Flow> routes = new ArrayList<>();
  private Product current;

  /** A product whose steps are being gathered. */
  private static final class Product {
    private final Cell name;
    private final Map<BigDecimal, String> stops = new TreeMap<>();
    private BigDecimal quantity;

    Product(Cell name) {
      this.name = name;
    }
  }

  RouteReader(ProblemDraft draft, FoundTable table) {
    this.draft = draft;
    this.table = table;
  }

  List<Flow> routes() throws ImportException {
    List<Integer> columns = stopColumns();
    new ListRows(draft, table, ColumnRole.QUANTITY)
        .using(columns)
        .read("route", row -> route(row, columns));
    return routes;
  }

  List<Flow> operations() throws ImportException {
    new ListRows(draft, table, ColumnRole.QUANTITY).read("routing step", this::operation);
    for (Product product : products.values()) {
      if (product.quantity == null && table.has(ColumnRole.QUANTITY)) {
        throw product.name.refusal("no row gives the quantity of " + product.name.quoted());
      }
      BigDecimal quantity = product.quantity == null ? demand(product.name) : product.quantity;
      add(product.name, quantity, List.copyOf(product.stops.values()));
    }
    return routes;
  }

  /** A product may be listed several times, as in a list of orders. */
  void demands() throws ImportException {
    new ListRows(draft, table, ColumnRole.QUANTITY)
        .read(
            "demand",
            row ->
                draft.demands.merge(
                    table.cell(row, ColumnRole.NAME).folded(),
                    draft.values.weight(table.cell(row, ColumnRole.QUANTITY), "a quantity"),
                    BigDecimal::add));
  }

  /** For a route without a quantity of its own. */
  private BigDecimal demand(Cell product) throws ImportException {
    if (draft.demands.isEmpty() || !table.has(ColumnRole.NAME)) {
      draft.account.warn(table.place(), "no column gives the quantities, so each is 1");
      return BigDecimal.ONE;
    }
    BigDecimal demand = draft.demands.get(product.folded());
    if (demand == null) {
      throw product.refusal(
          "the table of quantities does not list " + product.quoted() + "; write 0 there for none");
    }
    return demand;
  }

  /** A long route runs on past the last heading. */
  private List<Integer> stopColumns() {
    List<Integer> columns = new ArrayList<>(table.stops());
    int last = columns.isEmpty() ? table.column(ColumnRole.ROUTE) : columns.get(columns.size() - 1);
    if (columns.isEmpty()) {
      columns.add(last);
    }
    int width = table.sheet().width(table.first(), table.end());
    for (int column = last + 1;
        column < width && isFree(column) && !columns.contains(column);
        column++) {
      columns.add(column);
    }
    return columns;
  }

  private boolean isFree(int column) {
    return table.heading(column).isEmpty()
        && table.columns().values().stream().noneMatch(heading -> heading.column() == column);
  }

  private void route(int row, List<Integer> columns) throws ImportException {
    List<String> stops = new ArrayList<>();
    int width = table.sheet().width(row);
    for (int index = 0;
        index < columns.size() && (index < table.stops().size() || columns.get(index) < width);
        index++) {
      Cell cell = table.sheet().cell(row, columns.get(index));
      if (!Marks.isBlank(cell)) {
        stops.addAll(draft.catalog.findAll(cell));
      }
    }
    Cell amount = table.cell(row, ColumnRole.QUANTITY);
    if (table.has(ColumnRole.QUANTITY) && amount.isEmpty()) {
      throw amount.refusal("the quantity is missing; write 0 for none");
    }
    BigDecimal quantity =
        table.has(ColumnRole.QUANTITY)
            ? draft.values.weight(amount, "a quantity")
            : demand(table.cell(row, ColumnRole.NAME));
    add(table.cell(row, ColumnRole.NAME), quantity, stops);
  }

  private void operation(int row) throws ImportException {
    Cell name = table.cell(row, ColumnRole.NAME);
    if (!Marks.isBlank(name) || current == null && !table.has(ColumnRole.NAME)) {
      ProblemDraft.requireRoom(name, products.size(), MOST_ROUTES, "routes");
      current = products.computeIfAbsent(name.folded(), unused -> new Product(name));
    } else if (current == null) {
      throw name.refusal("the product is missing");
    }
    Cell step = table.cell(row, ColumnRole.STEP);
    Cell digits = step.withText(step.text().replaceFirst("^\\p{L}+[ .-]?(?=\\d)", ""));
    BigDecimal order =
        table.has(ColumnRole.STEP)
            ? draft.values.value(digits, CellValues.numeral(digits, "the number of a step"))
            : BigDecimal.valueOf(row);
    if (current.stops.put(
            order, draft.catalog.find(table.cell(row, ColumnRole.OBJECT), Sort.LINK_END))
        != null) {
      throw step.refusal(current.name.quoted() + " has a second step " + step.quoted());
    }
    Cell amount = table.cell(row, ColumnRole.QUANTITY);
    if (!Marks.isBlank(amount)) {
      BigDecimal quantity = draft.values.weight(amount, "a quantity");
      if (current.quantity != null && current.quantity.compareTo(quantity) != 0) {
        throw new ImportException(
            amount.place(),
            current.name.quoted()
                + " has the quantity "
                + current.quantity.toPlainString()
                + " in an earlier row; a route has only one",
            ImportSetting.COLUMN);
      }
      current.quantity = quantity;
    }
  }

  private void add(Cell name, BigDecimal quantity, List<String> stops) throws ImportException {
    if (stops.size() < 2) {
      draft.account.warn(
          table.sheet().place(name.row()), "a route of fewer than two stops was left out");
      return;
    }
    ProblemDraft.requireRoom(
        table.sheet().filled(name.row()).get(0), routes.size(), MOST_ROUTES, "routes");
    String wish = Marks.isBlank(name) ? "Route" + (name.row() - table.first() + 1) : name.text();
    routes.add(new Flow.Route(draft.catalog.declareLike(wish, Sort.ROUTE), quantity, stops));
  }
}
