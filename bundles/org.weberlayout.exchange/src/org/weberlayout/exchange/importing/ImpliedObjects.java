package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Role;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Setting;

/** Where no table lists the objects, takes them from the names in the flows. */
final class ImpliedObjects {
  private final Draft draft;

  ImpliedObjects(Draft draft) {
    this.draft = draft;
  }

  void declare(List<FoundTable> flows) throws ImportException {
    for (FoundTable table : flows) {
      if (table.kind() == TableKind.CHART && table.has(Role.LENGTH)) {
        lengthsBesideChart(table);
      }
    }
    if (!draft.objects.isEmpty()) {
      return;
    }
    if (!draft.plane && draft.options.length().isEmpty()) {
      throw new ImportException(
          flows.get(0).place(),
          "these are flows, but nothing says how long the objects are; add a table with the columns name and length",
          Setting.LENGTH);
    }
    for (FoundTable table : flows) {
      namesIn(table);
    }
    String size =
        draft.plane ? "" : ", each " + draft.options.length().get().toPlainString() + " long";
    draft.account.note(
        "No table lists the objects, so the names in the flows are taken: "
            + Words.count(draft.objects.size(), "object")
            + size
            + ".");
  }

  private void lengthsBesideChart(FoundTable chart) throws ImportException {
    for (int row = chart.first(); row < chart.end(); row++) {
      Cell name = chart.cell(row, Role.NAME);
      if (isNew(name) && !Marks.isBlank(chart.cell(row, Role.LENGTH))) {
        add(
            name,
            name.text(),
            draft.measures.length(chart, row, Role.LENGTH, "the length of " + name.quoted()));
      }
    }
    draft.account.note(chart.sheet(), "its rows are the objects, with their lengths");
  }

  private void namesIn(FoundTable table) throws ImportException {
    Map<TableKind, List<Role>> naming =
        Map.of(
            TableKind.CHART, List.of(Role.NAME),
            TableKind.LINKS, List.of(Role.FROM, Role.TO),
            TableKind.ROUTES, List.of(Role.ROUTE),
            TableKind.OPERATIONS, List.of(Role.OBJECT));
    for (int row = table.first(); row < table.end(); row++) {
      for (Role role : naming.get(table.kind())) {
        take(table.cell(row, role), role == Role.ROUTE);
      }
      for (int column : table.stops()) {
        take(table.sheet().cell(row, column), false);
      }
    }
    if (table.kind() == TableKind.CHART && table.has(Role.NAME)) {
      for (Cell heading : table.sheet().filled(table.header())) {
        if (heading.column() != table.columns().get(Role.NAME).column()
            && headsWeights(table, heading)) {
          take(heading, false);
        }
      }
    }
  }

  private static boolean headsWeights(FoundTable chart, Cell heading) {
    for (int row = chart.first(); row < chart.end(); row++) {
      if (Numeral.of(chart.sheet().cell(row, heading.column())) != null) {
        return true;
      }
    }
    return false;
  }

  private void take(Cell cell, boolean several) throws ImportException {
    if (!isNew(cell)) {
      return;
    }
    for (String name : several ? NameList.split(cell, unused -> false) : List.of(cell.text())) {
      if (!draft.catalog.knows(name, Sort.LINK_END)) {
        add(cell, name, draft.plane ? BigDecimal.ZERO : draft.options.length().get());
      }
    }
  }

  private boolean isNew(Cell cell) {
    return !Marks.isBlank(cell)
        && !draft.catalog.knows(cell.text(), Sort.LINK_END)
        && !Marks.isTotal(cell)
        && !Marks.isRemark(cell);
  }

  private void add(Cell cell, String name, BigDecimal length) throws ImportException {
    Draft.requireRoom(cell, draft.objects.size(), Limits.OBJECTS, "objects");
    Cell part = new Cell(cell.sheet(), cell.row(), cell.column(), cell.kind(), name);
    draft.objects.add(
        LayoutObject.ofLength(
            draft.catalog.declare(part, Sort.LINK_END), draft.plane ? BigDecimal.ZERO : length));
  }
}
