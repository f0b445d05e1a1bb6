package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.RatingLetter;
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

  /** It holds letters. */
  private final boolean rated;

  /** It holds letters, or numbers that are said to stand for them. */
  private final boolean ratings;

  /** The first number among letters; null if there is none. */
  private Cell reasonCode;

  ChartReader(ProblemDraft draft, FoundTable table) throws ImportException {
    this.draft = draft;

    sheet = table.sheet();
    ChartFrame frame = new ChartFrame(draft, table);
    rows = frame.rowsByName();
    columns = frame.columnsByName();
    totalRow = frame.totalRow();
    totalColumn = frame.totalColumn();
    rated = frame.isRated();
    ratings = rated || table.caption().meaning() == ColumnRole.RATING;
  }

  List<Flow> read(Optional<Counting> stated) throws ImportException {
    List<String> rowNames = List.copyOf(rows.keySet());
    List<String> columnNames = List.copyOf(columns.keySet());

    BigDecimal[][] cells = cells();
    boolean apart = false;
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        if (cells[row][column].signum() < 0) {
          apart = true;
          draft.keepApart(
              cell(rowNames.get(row), columnNames.get(column)),
              rowNames.get(row),
              columnNames.get(column));
        }
      }
    }
    ChartCounting counting =
        new ChartCounting(
            rowNames,
            columnNames,
            cells,
            (row, column) -> cell(rowNames.get(row), columnNames.get(column)).place());
    boolean once = rated || ratings && counting.mirrored().isPresent();
    Flow.Chart chart =
        counting.chart(stated.or(() -> Optional.of(Counting.SYMMETRIC).filter(unused -> once)));
    for (int row = 0; apart && row < cells.length; row++) {
      cells[row] = Stream.of(cells[row]).map(BigDecimal.ZERO::max).toArray(BigDecimal[]::new);
    }
    account(chart.symmetric());
    return rows.isEmpty() || columns.isEmpty() ? List.of() : List.of(chart);
  }

  private Cell cell(String row, String column) {
    return sheet.cell(rows.get(row), columns.get(column));
  }

  private void account(boolean symmetric) {
    String size = Words.count(rows.size(), "row") + " and " + Words.count(columns.size(), "column");
    draft.account.found(
        sheet,
        (ratings ? "a relationship chart of " : "a from-to chart of ")
            + size
            + ", in which "
            + (symmetric ? "each pair counts once" : "both directions add up"));
    if (rated) {
      draft.account.note(sheet, "ratings " + draft.options.ratings().describe());
    }
    if (totalRow >= 0 || totalColumn >= 0) {
      draft.account.note(sheet, "totals left out");
    }
    if (reasonCode != null) {
      draft.account.warn(
          reasonCode.place(),
          "the numbers among the letters, such as "
              + reasonCode.quoted()
              + ", were left out as reason codes");
    }
  }

  /** Across the diagonal from a letter, a chart often gives the reasons for it. */
  private BigDecimal weight(Cell cell, String row, String column) throws ImportException {
    if (!rated && !(ratings && RatingLetter.of(cell).isPresent())) {
      return draft.weight(cell);
    }
    if (cell.text().matches("\\d[\\d,.;/ ]*") || cell.kind() == Cell.Kind.DATE) {
      boolean faces =
          rows.containsKey(column)
              && columns.containsKey(row)
              && RatingLetter.of(cell(column, row)).isPresent();
      if (!faces && !cell.text().matches("0+([.,]0+)?")) {
        throw cell.refusal(
            cell.quoted() + " is a number, but the chart holds letters, and this pair has none");
      }
      reasonCode = reasonCode == null && !"0".equals(cell.text()) ? cell : reasonCode;
      if (!faces
          && (!rows.containsKey(column)
              || !columns.containsKey(row)
              || rows.get(row) < rows.get(column))) {
        draft.account.warn(
            cell.place(), "this 0 was taken for no rating, and not for the letter O");
      }
      return BigDecimal.ZERO;
    }
    return draft.rating(cell);
  }

  private BigDecimal[][] cells() throws ImportException {
    List<BigDecimal[]> cells = new ArrayList<>();
    int[] places = columns.values().stream().mapToInt(Integer::intValue).toArray();
    String[] names = columns.keySet().toArray(String[]::new);
    BigDecimal[] columnSums = new BigDecimal[places.length];
    Arrays.fill(columnSums, BigDecimal.ZERO);
    for (Map.Entry<String, Integer> row : rows.entrySet()) {
      int diagonal = columns.getOrDefault(row.getKey(), -1);
      BigDecimal[] weights = new BigDecimal[places.length];
      BigDecimal rowSum = BigDecimal.ZERO;
      for (int index = 0; index < places.length; index++) {
        Cell cell = sheet.cell(row.getValue(), places[index]);
        BigDecimal weight =
            places[index] == diagonal ? onDiagonal(cell) : weight(cell, row.getKey(), names[index]);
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
    if (stated != null && !rated && !ListRows.agrees(stated, sum)) {
      ListRows.warnOfTotal(draft, total, sum);
    }
  }
}
