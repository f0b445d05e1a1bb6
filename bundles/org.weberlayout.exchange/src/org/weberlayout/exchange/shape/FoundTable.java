package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * A table within a sheet.
 *
 * @param header its row, or {@link #NO_HEADER}
 * @param end the row after the last
 * @param stops for routes, the columns of the stops in their order
 * @param unused the columns that hold numbers or ratings and have no part in this kind of table
 * @param inferred the roles that columns got from their content, not from their headings
 */
public record FoundTable(
    TableKind kind,
    Sheet sheet,
    int header,
    int first,
    int end,
    Map<ColumnRole, Heading> columns,
    List<Integer> stops,
    List<Heading> unused,
    Set<ColumnRole> inferred,
    Caption caption) {
  public static final int NO_HEADER = -1;

  /** Rows that make no table. The caption's text says why. */
  static FoundTable unknown(Sheet sheet, int first, int end, String why) {
    return new FoundTable(
        TableKind.UNKNOWN,
        sheet,
        NO_HEADER,
        first,
        end,
        Map.of(),
        List.of(),
        List.of(),
        Set.of(),
        new Caption(why, null, null));
  }

  public boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  public boolean byShape() {
    return !inferred.isEmpty();
  }

  /** -1 if the table has no such column. */
  public int column(ColumnRole role) {
    return has(role) ? columns.get(role).column() : -1;
  }

  /** An empty cell if the table has no such column. */
  public Cell cell(int row, ColumnRole role) {
    return sheet.cell(row, column(role));
  }

  /** The heading of a column that the table has. */
  public Cell heading(ColumnRole role) {
    return columns.get(role).cell();
  }

  /** The cell above the column; an empty one if there is no header. */
  public Cell heading(int column) {
    return header == NO_HEADER
        ? new Cell(sheet, first, column, Cell.Kind.EMPTY, "")
        : sheet.cell(header, column);
  }

  /** The header's row, or else the first. */
  public int top() {
    return header == NO_HEADER ? first : header;
  }

  public String place() {
    return sheet.place(top());
  }

  public IntStream rows() {
    return IntStream.range(first, end);
  }

  public boolean isChart() {
    return kind == TableKind.CHART || kind == TableKind.CLEARANCES;
  }

  /** Whether the row is the header again, as at the top of each printed page. */
  public boolean repeatsHeader(int row) {
    return header != NO_HEADER
        && sheet.width(row) == sheet.width(header)
        && echoes(row, sheet.width(row) - 1)
        && IntStream.range(0, sheet.width(row)).allMatch(column -> echoes(row, column));
  }

  /** Whether the cell spells the heading of its column. */
  boolean echoes(int row, int column) {
    return sheet.spellsSame(row, header, column);
  }

  /** Clearances are laid out as flows are, so only the caption tells them apart. */
  FoundTable with(Caption words) {
    boolean clearances = kind == TableKind.CHART && words.meaning() == ColumnRole.CLEARANCE;
    return new FoundTable(
        clearances ? TableKind.CLEARANCES : kind,
        sheet,
        header,
        first,
        end,
        columns,
        stops,
        unused,
        inferred,
        words);
  }

  FoundTable endingAt(int row) {
    return new FoundTable(
        kind,
        sheet,
        header,
        first,
        Math.max(first, row),
        columns,
        stops,
        unused,
        inferred,
        caption);
  }
}
