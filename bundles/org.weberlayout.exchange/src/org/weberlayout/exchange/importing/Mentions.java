package org.weberlayout.exchange.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.Numeral;

/** The names that some tables of flows or rules use. They are gathered when first asked for. */
final class Mentions {
  private static final int MOST_CELLS = 100_000;
  private static final Pattern BETWEEN_STOPS = Pattern.compile("[\\s>→⇒;,|/–—-]+");

  private final List<FoundTable> tables;
  private Set<String> names;

  Mentions(List<FoundTable> tables) {
    this.tables = tables;
  }

  /** Without such tables, or with a chart that has no names, nothing is known to be unused. */
  boolean isConclusive() {
    return !tables.isEmpty()
        && tables.stream().noneMatch(table -> table.columns().isEmpty() && table.stops().isEmpty());
  }

  /** Whether the thing that the row declares is mentioned, by its name or its code. */
  boolean covers(FoundTable table, int row) {
    return contains(table.cell(row, ColumnRole.NAME)) || contains(table.cell(row, ColumnRole.ID));
  }

  boolean coversAny(FoundTable table) {
    return table.rows().anyMatch(row -> covers(table, row));
  }

  boolean areNumbers() {
    return names().stream().allMatch(name -> name.isEmpty() || Numeral.of(name) != null);
  }

  private Set<String> names() {
    if (names == null) {
      names = new HashSet<>();
      tables.forEach(this::gather);
    }
    return names;
  }

  private boolean contains(Cell cell) {
    return !cell.isEmpty() && names().contains(cell.folded());
  }

  private void gather(FoundTable table) {
    List<Integer> columns = new ArrayList<>(table.stops());
    boolean chart = table.isChart();
    for (ColumnRole role :
        chart
            ? List.of(ColumnRole.NAME)
            : List.of(ColumnRole.FROM, ColumnRole.TO, ColumnRole.OBJECT, ColumnRole.ROUTE)) {
      if (table.has(role)) {
        columns.add(table.column(role));
      }
    }
    Set<String> seen = new HashSet<>();
    for (int row = table.first(); row < table.end() && seen.size() < MOST_CELLS; row++) {
      // A long route runs on past the last heading.
      List<Cell> cells =
          new ArrayList<>(
              table.kind() == TableKind.ROUTES
                  ? table.sheet().filled(row).stream()
                      .filter(cell -> table.heading(cell.column()).isEmpty())
                      .toList()
                  : List.of());
      for (int column : columns) {
        cells.add(table.sheet().cell(row, column));
      }
      cells.stream()
          .filter(cell -> seen.add(cell.text()))
          .forEach(
              cell ->
                  add(cell, table.kind() == TableKind.ROUTES || table.kind() == TableKind.RULES));
    }
    if (chart && table.has(ColumnRole.NAME)) {
      table.sheet().filled(table.header()).forEach(cell -> add(cell, false));
    }
  }

  private void add(Cell cell, boolean several) {
    names.add(cell.folded());
    if (several) {
      NameList.split(cell, unused -> false).forEach(name -> names.add(CellText.fold(name)));
      BETWEEN_STOPS.splitAsStream(cell.text()).forEach(name -> names.add(CellText.fold(name)));
    }
  }
}
