package org.weberlayout.exchange.importing;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Sheet;

/** Which rows and columns of a chart belong to which things, and which hold its totals. */
final class ChartFrame {
  private final ProblemDraft draft;
  private final FoundTable table;
  private final Sheet sheet;
  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  int totalRow = -1;
  int totalColumn = -1;

  ChartFrame(ProblemDraft draft, FoundTable table) throws ImportException {
    this.draft = draft;
    this.table = table;
    sheet = table.sheet();
    if (table.has(ColumnRole.NAME)) {
      findRows();
      findColumns();
    } else {
      takeOrderOfObjects();
    }
  }

  Map<String, Integer> rowsByName() {
    return rows;
  }

  Map<String, Integer> columnsByName() {
    return columns;
  }

  private void takeOrderOfObjects() throws ImportException {
    int size = table.end() - table.first();
    if (size != draft.objects.size()) {
      throw new ImportException(
          table.place(),
          "a chart without names must have a row for each of the "
              + draft.objects.size()
              + " objects, but has "
              + size);
    }
    for (int index = 0; index < size; index++) {
      rows.put(draft.objects.get(index).name(), table.first() + index);
      columns.put(draft.objects.get(index).name(), index);
    }
    draft.account.note(sheet, "no names, so rows and columns are in the order of the objects");
  }

  private void findRows() throws ImportException {
    for (int row = table.first(); row < table.end(); row++) {
      Cell label = table.cell(row, ColumnRole.NAME);
      boolean known = isKnown(label);
      if (!known && Marks.mentionsTotal(label)) {
        totalRow = row;
      } else if (!known && isRemark(row, label)) {
        draft.account.note(sheet, "row " + sheet.rowNumber(row) + " left out");
      } else {
        claim(rows, label, row, "row");
      }
    }
  }

  private boolean isRemark(int row, Cell label) {
    List<Cell> cells = sheet.filled(row);
    return Marks.isBlank(label) && cells.stream().allMatch(cell -> Numeral.of(cell) == null)
        || cells.size() == 1 && (Marks.isRemark(label) || totalRow >= 0 || sheet.followsGap(row));
  }

  private void findColumns() throws ImportException {
    int side = table.columns().get(ColumnRole.NAME).column();
    int width =
        Math.max(
            sheet.width(table.header()),
            rows.values().stream().mapToInt(sheet::width).max().orElse(0));
    BitSet ignored = new BitSet();
    for (int column = 0; column < width; column++) {
      Cell heading = table.heading(column);
      if (column == side
          || table.has(ColumnRole.LENGTH)
              && column == table.columns().get(ColumnRole.LENGTH).column()) {
        continue;
      }
      if (isKnown(heading)) {
        claim(columns, heading, column, "column");
      } else if (Marks.mentionsTotal(heading)) {
        totalColumn = column;
      } else if (!isAside(
          heading,
          column < side
              && IntStream.range(0, side).mapToObj(table::heading).noneMatch(this::isKnown))) {
        claim(columns, heading, column, "column");
      } else if (!heading.isEmpty()) {
        ignored.set(column);
      }
    }
    ListRows.noteIgnored(draft, table, ignored);
  }

  /** A column that holds no weights: remarks, or row numbers before the names. */
  private boolean isAside(Cell heading, boolean leading) throws ImportException {
    for (int row : rows.values()) {
      Cell cell = sheet.cell(row, heading.column());
      if (!leading
          && (Numeral.of(cell) != null
              || cell.kind() == Cell.Kind.FORMULA
              || cell.kind() == Cell.Kind.DATE)) {
        if (heading.isEmpty()) {
          throw cell.refusal(
              "the number " + cell.quoted() + " is in a column with no name above it");
        }
        return false;
      }
    }
    return true;
  }

  private boolean isKnown(Cell cell) {
    return !cell.isEmpty() && draft.catalog.knows(cell.text(), Sort.LINK_END);
  }

  private void claim(Map<String, Integer> places, Cell label, int place, String what)
      throws ImportException {
    if (places.putIfAbsent(draft.catalog.find(label, Sort.LINK_END), place) != null) {
      throw label.refusal("the chart has a second " + what + " for " + label.quoted());
    }
  }
}
