package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Sheet;

/** Finds where a table's rows end and, after an empty row, something else begins. */
final class TableEnd {
  private final FoundTable table;
  private final Sheet sheet;
  private final Clues clues;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Integer> names = new ArrayList<>();

  /** Those along the top of a chart. */
  private final Set<String> labels = new HashSet<>();

  TableEnd(FoundTable table, Clues clues) {
    this.table = table;
    this.clues = clues;
    sheet = table.sheet();
  }

  int find() {
    int gap = nextGap(table.first());
    if (gap >= table.end() || table.columns().isEmpty() && table.stops().isEmpty()) {
      return table.end();
    }
    Sample start =
        new Sample(sheet, table.first(), Math.min(gap, table.first() + Sample.ROWS), clues);
    List<Integer> used = new ArrayList<>(table.stops());
    table.columns().values().forEach(heading -> used.add(heading.column()));
    used.stream().filter(start::holdsNumbers).forEach(numbers::add);
    used.stream().filter(start::holdsText).forEach(names::add);
    sheet.filled(table.top()).forEach(cell -> labels.add(cell.folded()));
    // With an empty row after every row, a gap says nothing.
    boolean compact = gap - table.first() > 1 || !sheet.followsGap(table.first());
    for (int end; gap < table.end(); gap = end) {
      end = nextGap(gap);
      int head = gap;
      while (head < end && sheet.filled(head).size() == 1) {
        head++;
      }
      if (head < end && compact && isOther(head, end)) {
        return gap;
      }
    }
    return table.end();
  }

  private int nextGap(int row) {
    int gap = row + 1;
    while (gap < table.end() && !sheet.followsGap(gap)) {
      gap++;
    }
    return gap;
  }

  private boolean isOther(int head, int end) {
    List<Cell> cells = sheet.filled(head);
    if (cells.stream().anyMatch(Marks::mentionsTotal) && end == head + 1) {
      return false;
    }
    if (table.isChart()) {
      Cell label = table.cell(head, ColumnRole.NAME);
      boolean numbered =
          table.has(ColumnRole.ID)
              && labels.contains(CellText.fold(table.cell(head, ColumnRole.ID).text()));
      boolean along =
          label.column() >= 0
              && !label.text().equals(table.heading(label.column()).text())
              && labels.contains(label.folded());
      return !numbered && !along && !clues.knows(label);
    }
    boolean strangers =
        table.kind().givesWeights()
            && !table.has(ColumnRole.ROUTE)
            && !clues.known().isEmpty()
            && IntStream.range(head, end)
                .noneMatch(row -> sheet.filled(row).stream().anyMatch(clues::knows));
    return strangers
        || isHeader(head, end)
        || hasNumbersForNames(head)
        || head + 1 < end && !Sample.hasNumber(sheet, head) && hasNumbersForNames(head + 1);
  }

  /** Words where the table has numbers, or mostly known headings, above further rows. */
  private boolean isHeader(int row, int end) {
    if (row + 1 == end || Sample.hasNumber(sheet, row)) {
      return false;
    }
    List<Cell> cells = sheet.filled(row);
    long headings =
        cells.stream()
            .filter(
                cell ->
                    Heading.of(cell).isPlain()
                        && Heading.of(cell).number() < 0
                        && cell.text().length() > 1)
            .count();
    return numbers.stream().anyMatch(column -> !Marks.isBlank(sheet.cell(row, column)))
        || 2 * headings > cells.size() && Sample.hasNumber(sheet, row + 1);
  }

  private boolean hasNumbersForNames(int row) {
    List<Cell> cells =
        names.stream()
            .map(column -> sheet.cell(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long amounts =
        cells.stream().filter(cell -> Sample.isNumber(cell) && !clues.knows(cell)).count();
    return table.kind().givesWeights() && amounts > 0 && 2 * amounts >= cells.size();
  }
}
