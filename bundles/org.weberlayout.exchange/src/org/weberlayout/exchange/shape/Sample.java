package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.sheet.Sheet;

/** The first rows of what may be a table's body. */
record Sample(Sheet sheet, int first, int end, Clues clues) {
  static final int ROWS = 30;

  /** Up to where another table may start, unless there is a gap after every row. */
  static Sample from(Sheet sheet, int first, Clues clues) {
    int end = Math.min(sheet.rows(), first + 1);
    while (end < Math.min(sheet.rows(), first + ROWS)
        && (!sheet.followsGap(end)
            || hasNumber(sheet, end)
            || sheet.followsGap(end - 1)
                && sheet.followsGap(first)
                && first > 0
                && sheet.filled(end).size() > 1)) {
      end++;
    }
    return new Sample(sheet, first, end, clues);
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
    return sheet.width(first, end);
  }

  /** Without blanks and the labels of totals. */
  List<Cell> column(int column) {
    return IntStream.range(first, end)
        .mapToObj(row -> sheet.cell(row, column))
        .filter(cell -> !Marks.isBlank(cell) && !Marks.isTotal(cell))
        .toList();
  }

  boolean isKnown(Cell cell) {
    return clues.knows(cell);
  }

  boolean holdsNumbers(int column) {
    return holds(column, Sample::isNumber);
  }

  boolean holdsKnownNames(int column) {
    return holds(column, this::isKnown);
  }

  /** Whether all are Muther's letters, and not all of them names as well. */
  boolean holdsRatings(int column) {
    List<Cell> cells = column(column);
    return cells.stream().allMatch(cell -> RatingLetter.of(cell).isPresent())
        && !cells.stream().allMatch(this::isKnown);
  }

  /** Whether a row has the text of another, or none. */
  boolean repeats(int column) {
    return column(column).stream().map(Cell::text).distinct().count() < end - first;
  }

  boolean mentionsKnownName() {
    return IntStream.range(first, end)
        .anyMatch(
            row -> sheet.filled(row).stream().anyMatch(cell -> !isNumber(cell) && isKnown(cell)));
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
