package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * The first rows of what may be a table's body.
 *
 * @param known the folded names that other tables declare
 */
record Sample(Sheet sheet, int first, int end, Set<String> known) {
  private static final int ROWS = 30;

  /** Up to where another table may start. */
  static Sample from(Sheet sheet, int first, Set<String> known) {
    int end = Math.min(sheet.rows(), first + 1);
    while (end < Math.min(sheet.rows(), first + ROWS)
        && (!sheet.followsGap(end) || hasNumber(sheet, end))) {
      end++;
    }
    return new Sample(sheet, first, end, known);
  }

  static boolean isNumber(Cell cell) {
    return cell.kind() == Cell.Kind.DATE
        || cell.kind() == Cell.Kind.FORMULA
        || cell.kind() != Cell.Kind.LITERAL && Numeral.of(cell) != null;
  }

  static boolean hasNumber(Sheet sheet, int row) {
    return IntStream.range(0, sheet.width(row))
        .anyMatch(column -> isNumber(sheet.cell(row, column)));
  }

  int width() {
    return IntStream.range(first, end).map(sheet::width).max().orElse(0);
  }

  /** Without blanks and the labels of totals. */
  List<Cell> column(int column) {
    return IntStream.range(first, end)
        .mapToObj(row -> sheet.cell(row, column))
        .filter(cell -> !Marks.isBlank(cell) && !Marks.isTotal(cell))
        .toList();
  }

  boolean isKnown(Cell cell) {
    return known.contains(CellText.fold(cell.text()));
  }

  boolean holdsNumbers(int column) {
    return holds(column, Sample::isNumber);
  }

  boolean holdsKnownNames(int column) {
    return holds(column, this::isKnown);
  }

  boolean holdsText(int column) {
    return holds(column, cell -> !isNumber(cell));
  }

  /** Whether most cells of the column pass. */
  boolean holds(int column, Predicate<Cell> test) {
    List<Cell> cells = column(column);
    return cells.stream().filter(test).count() * 2 > cells.size();
  }
}
