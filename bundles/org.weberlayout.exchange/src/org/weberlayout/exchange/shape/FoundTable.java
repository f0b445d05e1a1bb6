package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Map;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * A table within a sheet.
 *
 * @param header its row, or {@link #NO_HEADER}
 * @param end the row after the last
 * @param stops for routes, the columns of the stops in their order
 * @param byShape some column got its role from its content, not from its heading
 */
public record FoundTable(
    TableKind kind,
    Sheet sheet,
    int header,
    int first,
    int end,
    Map<ColumnRole, Heading> columns,
    List<Integer> stops,
    boolean byShape) {
  public static final int NO_HEADER = -1;

  public boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  /** An empty cell if the table has no such column. */
  public Cell cell(int row, ColumnRole role) {
    return sheet.cell(row, has(role) ? columns.get(role).column() : -1);
  }

  /** The cell above the column; an empty one if there is no header. */
  public Cell heading(int column) {
    return header == NO_HEADER
        ? new Cell(sheet, first, column, Cell.Kind.EMPTY, "")
        : sheet.cell(header, column);
  }

  public String place() {
    return sheet.place(header == NO_HEADER ? first : header);
  }

  FoundTable as(TableKind other) {
    return new FoundTable(other, sheet, header, first, end, columns, stops, byShape);
  }

  FoundTable endingAt(int row) {
    return new FoundTable(
        kind, sheet, header, first, Math.max(first, row), columns, stops, byShape);
  }
}
