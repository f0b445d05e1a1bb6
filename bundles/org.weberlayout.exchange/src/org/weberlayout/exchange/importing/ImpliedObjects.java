package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.List;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;

/** Where no table lists the objects, takes them from the names in the flows. */
final class ImpliedObjects {
  private final ProblemDraft draft;

  ImpliedObjects(ProblemDraft draft) {
    this.draft = draft;
  }

  void declare(List<FoundTable> flows) throws ImportException {
    for (FoundTable table : flows) {
      if (table.kind() == TableKind.CHART && table.has(ColumnRole.LENGTH)) {
        lengthsBesideChart(table);
      }
    }
    if (!draft.objects.isEmpty()) {
      return;
    }
    if (draft.format.hasSizes() && draft.options.length().isEmpty()) {
      throw new ImportException(
          flows.get(0).place(),
          "these are flows, but nothing says how long the objects are; add a table with the columns name and length",
          ImportSetting.LENGTH);
    }
    for (FoundTable table : flows) {
      namesIn(table);
    }
    List<String> numbers =
        draft.objects.stream()
            .map(LayoutObject::name)
            .filter(name -> Numeral.of(name) != null)
            .map(CellText::quote)
            .toList();
    if (!numbers.isEmpty() && 2 * numbers.size() < draft.objects.size()) {
      draft.account.warn(
          flows.get(0).place(),
          "among the names of objects are the numbers " + Words.list(numbers));
    }
    String size =
        draft.format.hasSizes() ? ", each " + commonLength().toPlainString() + " long" : "";
    draft.account.note(
        "No table lists the objects, so the names in the flows are taken: "
            + Words.count(draft.objects.size(), "object")
            + size
            + ".");
  }

  private void lengthsBesideChart(FoundTable chart) throws ImportException {
    for (Cell name : new ChartFrame(draft, chart).rows()) {
      int row = name.row();
      if (isNew(name) && !Marks.isBlank(chart.cell(row, ColumnRole.LENGTH))) {
        add(
            name,
            name.text(),
            draft.measures.length(chart, row, ColumnRole.LENGTH, "the length of " + name.quoted()));
      }
    }
    draft.account.note(chart.sheet(), "its rows are the objects, with their lengths");
  }

  /** For customers who come without one. */
  void depot(FoundTable customers) throws ImportException {
    Cell cell = customers.heading(ColumnRole.QUANTITY);
    add(
        cell,
        draft.catalog.freeLike("Depot"),
        draft.format.hasSizes()
            ? draft.stated(cell, "the depot's length is missing", ImportSetting.LENGTH)
            : BigDecimal.ZERO);
  }

  private void namesIn(FoundTable table) throws ImportException {
    if (table.kind() == TableKind.CHART) {
      ChartFrame frame = new ChartFrame(draft, table);
      frame
          .loneColumns()
          .forEach(
              label ->
                  draft.account.warn(
                      label.place(),
                      label.quoted() + " has no row, but was taken for an object",
                      ImportSetting.COLUMN));
      for (Cell label : frame.labels()) {
        take(label, false);
      }
      return;
    }
    for (int row = table.first(); row < table.end(); row++) {
      boolean sum =
          table.kind() == TableKind.LINKS && Marks.isBlank(table.cell(row, ColumnRole.TO));
      if (sum
          || table.repeatsHeader(row)
          || table.sheet().filled(row).size() == 1
              && table.kind() != TableKind.OPERATIONS
              && table.sheet().followsGap(row)) {
        continue;
      }
      for (ColumnRole role :
          List.of(ColumnRole.FROM, ColumnRole.TO, ColumnRole.ROUTE, ColumnRole.OBJECT)) {
        take(table.cell(row, role), role == ColumnRole.ROUTE);
      }
      for (int column : table.stops()) {
        take(table.sheet().cell(row, column), false);
      }
    }
  }

  private void take(Cell cell, boolean several) throws ImportException {
    if (!isNew(cell)) {
      return;
    }
    for (String name : several ? NameList.split(cell, unused -> false) : List.of(cell.text())) {
      if (!draft.catalog.knows(name, Sort.LINK_END)) {
        add(cell, name, commonLength());
      }
    }
  }

  private BigDecimal commonLength() {
    return draft.options.length().orElse(BigDecimal.ZERO);
  }

  private boolean isNew(Cell cell) {
    return !Marks.isBlank(cell)
        && !draft.catalog.knows(cell)
        && !Marks.isTotal(cell)
        && !Marks.isRemark(cell);
  }

  private void add(Cell cell, String name, BigDecimal length) throws ImportException {
    ProblemDraft.requireRoom(cell, draft.objects.size(), Limits.OBJECTS, "objects");
    Cell part = cell.withText(name);
    if (Marks.isFraction(part)) {
      throw cell.refusal(part.quoted() + " stands where a machine is expected, but is an amount");
    }
    LayoutObject object =
        LayoutObject.ofLength(
            draft.catalog.declare(part, Sort.LINK_END),
            draft.format.hasSizes() ? length : BigDecimal.ZERO);
    if (draft.format.hasRectangles()) {
      object =
          object.withWidth(
              draft.stated(
                  part, "the width of " + part.quoted() + " is missing", ImportSetting.LENGTH));
    }
    draft.add(object);
  }
}
