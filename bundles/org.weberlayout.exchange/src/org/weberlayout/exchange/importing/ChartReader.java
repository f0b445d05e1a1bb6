package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Sheet;
import org.weberlayout.exchange.text.Flow;

/** Reads a from-to chart, and checks its totals against its cells. */
final class ChartReader {
  private final ProblemDraft draft;

  private final Sheet sheet;

  /** The place in the sheet of each name's row and column. */
  private final Map<String, Integer> rows;

  private final Map<String, Integer> columns;
  private final int totalRow;
  private final int totalColumn;

  ChartReader(ProblemDraft draft, FoundTable table) throws ImportException {
    this.draft = draft;

    sheet = table.sheet();
    ChartFrame frame = new ChartFrame(draft, table);
    rows = frame.rowsByName();
    columns = frame.columnsByName();
    totalRow = frame.totalRow;
    totalColumn = frame.totalColumn;
  }

  void read() throws ImportException {

    List<String> rowNames = List.copyOf(rows.keySet());
    List<String> columnNames = List.copyOf(columns.keySet());
    ChartCounting.Places places =
        (row, column) ->
            sheet.cell(rows.get(rowNames.get(row)), columns.get(columnNames.get(column))).place();
    Flow.Chart chart =
        new ChartCounting(rowNames, columnNames, cells(), places).chart(draft.options.counting());
    if (!rows.isEmpty() && !columns.isEmpty()) {
      draft.flows.add(chart);
    }
    draft.account.found(
        sheet,
        "a from-to chart of "
            + Words.count(rows.size(), "row")
            + " and "
            + Words.count(columns.size(), "column")
            + (chart.symmetric()
                ? ", in which each pair counts once"
                : ", in which both directions add up"));
    if (totalRow >= 0 || totalColumn >= 0) {
      draft.account.note(sheet, "totals left out");
    }
  }

  private BigDecimal[][] cells() throws ImportException {
    List<BigDecimal[]> cells = new ArrayList<>();
    int[] places = columns.values().stream().mapToInt(Integer::intValue).toArray();
    BigDecimal[] columnSums = new BigDecimal[places.length];
    Arrays.fill(columnSums, BigDecimal.ZERO);
    for (Map.Entry<String, Integer> row : rows.entrySet()) {
      int diagonal = columns.getOrDefault(row.getKey(), -1);
      BigDecimal[] weights = new BigDecimal[places.length];
      BigDecimal rowSum = BigDecimal.ZERO;
      for (int index = 0; index < places.length; index++) {
        Cell cell = sheet.cell(row.getValue(), places[index]);
        BigDecimal weight =
            places[index] == diagonal ? onDiagonal(cell) : draft.values.weight(cell, "a weight");
        weights[index] = places[index] == diagonal ? BigDecimal.ZERO : weight;
        rowSum = totalColumn < 0 ? rowSum : rowSum.add(weight);
        columnSums[index] = totalRow < 0 ? BigDecimal.ZERO : columnSums[index].add(weight);
      }
      check(sheet.cell(row.getValue(), totalColumn), rowSum);
      cells.add(weights);
    }
    for (int index = 0; totalRow >= 0 && index < places.length; index++) {
      check(sheet.cell(totalRow, places[index]), columnSums[index]);
    }
    return cells.toArray(BigDecimal[][]::new);
  }

  /** People put anything there; it counts only towards their totals. */
  private BigDecimal onDiagonal(Cell cell) throws ImportException {
    BigDecimal value = draft.values.orNull(cell);
    if (value == null || value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    draft.account.note(sheet, "numbers on the diagonal left out");
    return value;
  }

  private void check(Cell total, BigDecimal sum) throws ImportException {
    BigDecimal stated = draft.values.orNull(total);
    if (stated != null && !ListRows.agrees(stated, sum)) {
      ListRows.warnOfTotal(draft, total, sum);
    }
  }
}
