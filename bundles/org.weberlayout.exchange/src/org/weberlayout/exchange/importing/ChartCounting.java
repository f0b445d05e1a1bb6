package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.text.Flow;

/** Settles whether the two cells of a pair add up or say the same. */
final class ChartCounting {
  /** Where a cell of the chart is in its file. */
  interface Places {
    String of(int row, int column);
  }

  private final List<String> rows;
  private final List<String> columns;
  private final BigDecimal[][] cells;
  private final Places places;
  private final int[] rowOfColumn;
  private final int[] columnOfRow;

  ChartCounting(List<String> rows, List<String> columns, BigDecimal[][] cells, Places places) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.places = places;
    rowOfColumn = Flow.Chart.positions(columns, rows);
    columnOfRow = Flow.Chart.positions(rows, columns);
  }

  /** Unless the counting is stated, a chart that mirrors itself is a doubt. */
  Flow.Chart chart(Optional<Counting> counting) throws ImportException {
    if (counting.isEmpty()) {
      requireNoMirror();
    }
    boolean symmetric = counting.equals(Optional.of(Counting.SYMMETRIC));
    if (symmetric) {
      mirror();
    }
    return new Flow.Chart(symmetric, rows, columns, cells);
  }

  private BigDecimal opposite(int row, int column) {
    return rowOfColumn[column] < 0 || columnOfRow[row] < 0
        ? null
        : cells[rowOfColumn[column]][columnOfRow[row]];
  }

  /** If the chart mirrors itself, the row and column of a weight that it gives twice. */
  Optional<int[]> mirrored() {
    int[] example = null;
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        BigDecimal opposite = opposite(row, column);
        if (opposite != null && opposite.compareTo(cells[row][column]) != 0) {
          return Optional.empty();
        }
        if (example == null && opposite != null && opposite.signum() > 0) {
          example = new int[] {row, column};
        }
      }
    }
    return Optional.ofNullable(example);
  }

  private void requireNoMirror() throws ImportException {
    int[] example = mirrored().orElse(null);
    if (example != null) {
      BigDecimal weight = cells[example[0]][example[1]];
      throw new ImportException(
          places.of(example[0], example[1]),
          "the chart mirrors itself, so the weight of "
              + pair(example[0], example[1])
              + " is "
              + Decimals.plain(weight)
              + " if each pair counts once, and "
              + Decimals.plain(weight.add(weight))
              + " if both directions add up",
          ImportSetting.CHART);
    }
  }

  /** Fills in the half that a triangle leaves out. */
  private void mirror() throws ImportException {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        BigDecimal opposite = opposite(row, column);
        if (opposite == null || opposite.signum() == 0) {
          continue;
        }
        if (cells[row][column].signum() != 0 && cells[row][column].compareTo(opposite) != 0) {
          throw new ImportException(
              places.of(row, column),
              "the chart is not symmetric: "
                  + pair(row, column)
                  + " have "
                  + Decimals.plain(cells[row][column])
                  + " one way and "
                  + Decimals.plain(opposite)
                  + " the other",
              ImportSetting.CHART);
        }
        cells[row][column] = opposite;
      }
    }
  }

  private String pair(int row, int column) {
    return CellText.quote(rows.get(row)) + " and " + CellText.quote(columns.get(column));
  }
}
