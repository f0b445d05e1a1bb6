package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Sheet;

/** Cuts a sheet apart where an empty column separates a table from notes or from another table. */
final class SideBySide {
  private static final int MOST_CELLS = 300_000;
  private static final int MOST_ATTEMPTS = 40;

  private final Clues clues;
  private int attempts;

  SideBySide(Clues clues) {
    this.clues = clues;
  }

  List<Sheet> parts(Sheet sheet) throws ImportException {
    List<Sheet> parts = sheet.cells() > MOST_CELLS ? List.of() : cut(sheet, 0, sheet.rows());
    for (int first = 0, end = 1;
        parts.isEmpty() && end <= sheet.rows() && sheet.cells() <= MOST_CELLS;
        end++) {
      if (end == sheet.rows() || sheet.followsGap(end)) {
        parts = end - first > 1 && end - first < sheet.rows() ? cut(sheet, first, end) : parts;
        first = end;
      }
    }
    return parts.isEmpty() ? List.of(sheet) : parts;
  }

  /** At a column that is empty in these rows; no parts if none separates anything. */
  private List<Sheet> cut(Sheet sheet, int first, int end) throws ImportException {
    BitSet filled = new BitSet();
    IntStream.range(first, end)
        .forEach(row -> sheet.filled(row).forEach(cell -> filled.set(cell.column())));
    for (int gutter = filled.nextClearBit(Math.max(0, filled.nextSetBit(0)));
        gutter < filled.length() && attempts++ < MOST_ATTEMPTS;
        gutter = filled.nextClearBit(filled.nextSetBit(gutter))) {
      int cut = gutter;
      Sheet.CellFilter beyond = (row, column) -> row >= first && row < end && column > cut;
      Sheet left = sheet.part((row, column) -> row >= first && row < end && column < cut);
      Sheet right = sheet.part(beyond);
      if (areSeparate(left, right)) {
        List<Sheet> parts =
            new ArrayList<>(parts(sheet.part((row, column) -> !beyond.contains(row, column))));
        parts.addAll(parts(right));
        return parts;
      }
    }
    return List.of();
  }

  private boolean areSeparate(Sheet left, Sheet right) throws ImportException {
    List<FoundTable> lefts = new TableFinder(left, clues, true).headedTables();
    List<FoundTable> rights = new TableFinder(right, clues, true).headedTables();
    if (lefts.isEmpty() == rights.isEmpty()) {
      return !lefts.isEmpty();
    }
    Sheet beside = lefts.isEmpty() ? left : right;
    return (lefts.isEmpty() ? rights : lefts).stream().noneMatch(table -> goesOn(table, beside));
  }

  /** Whether the empty column is only a spacer within the table. */
  private boolean goesOn(FoundTable table, Sheet beside) {
    int number = table.sheet().rowNumber(table.top());
    List<Cell> headings =
        IntStream.range(0, beside.rows())
            .filter(row -> beside.rowNumber(row) == number)
            .mapToObj(beside::filled)
            .findFirst()
            .orElse(List.of());
    if (table.isChart()) {
      Set<String> rows =
          table
              .rows()
              .mapToObj(row -> table.cell(row, ColumnRole.NAME).text())
              .collect(Collectors.toSet());
      return !headings.isEmpty()
          && (headings.stream().allMatch(clues::knows)
              || rows.contains(headings.get(0).text())
              || Marks.isTotal(headings.get(0)));
    }
    if (headings.isEmpty()) {
      return table.kind() == TableKind.ROUTES && beside.filled(0).stream().allMatch(clues::knows);
    }
    boolean aligned =
        beside.rows() > table.end() - table.first()
            && IntStream.range(0, beside.rows()).allMatch(row -> beside.filled(row).size() == 1);
    return headings.stream().noneMatch(Sample::isNumber)
        && (aligned
            || headings.stream()
                .map(Heading::of)
                .anyMatch(
                    heading ->
                        heading.isPlain()
                                && heading.role() != null
                                && table.kind().uses(heading.role())
                                && !table.has(heading.role())
                            || heading.role() == ColumnRole.STEP
                            || heading.role() == ColumnRole.DEPTH));
  }
}
