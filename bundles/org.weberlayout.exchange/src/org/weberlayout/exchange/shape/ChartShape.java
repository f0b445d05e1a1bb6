package org.weberlayout.exchange.shape;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Rule;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.RuleWords;
import org.weberlayout.exchange.sheet.Sheet;

/** Recognises a from-to chart: names along the top and down one side, and numbers between them. */
final class ChartShape {
  private static final int LEADING_COLUMNS = 3;
  private static final int SAMPLED_COLUMNS = 40;

  private ChartShape() {}

  static Optional<FoundTable> under(Sheet sheet, int header, Set<String> known) {
    Sample body = Sample.from(sheet, header + 1, known);
    List<Cell> top = sheet.filled(header).stream().filter(cell -> !Marks.isTotal(cell)).toList();
    int left =
        IntStream.range(0, body.width())
            .filter(column -> !body.column(column).isEmpty())
            .findFirst()
            .orElse(0);
    return IntStream.concat(
            IntStream.range(left, left + LEADING_COLUMNS), IntStream.of(body.width() - 1))
        .filter(column -> column >= 0 && isSide(sheet.cell(header, column), top, body))
        .mapToObj(column -> chart(sheet, header, sheet.cell(header, column), known))
        .findFirst();
  }

  /** A square of numbers with nothing on its diagonal, and no names at all. */
  static Optional<FoundTable> bare(Sample body) {
    Sheet sheet = body.sheet();
    int size = sheet.rows() - body.first();
    boolean square =
        size > 2
            && body.width() == size
            && IntStream.range(0, size).noneMatch(body::holdsText)
            && IntStream.range(0, size)
                .mapToObj(index -> sheet.cell(body.first() + index, index))
                .allMatch(cell -> Marks.isBlank(cell) || "0".equals(cell.text()));
    FoundTable table =
        new FoundTable(
            TableKind.CHART,
            sheet,
            FoundTable.NO_HEADER,
            body.first(),
            sheet.rows(),
            Map.of(),
            List.of(),
            true);
    return Optional.of(table).filter(unused -> square);
  }

  private static FoundTable chart(Sheet sheet, int header, Cell corner, Set<String> known) {
    Map<ColumnRole, Heading> side =
        new EnumMap<>(Map.of(ColumnRole.NAME, Heading.of(corner).as(ColumnRole.NAME)));
    Set<String> names = folded(Sample.from(sheet, header + 1, known).column(corner.column()));
    sheet.filled(header).stream()
        .filter(
            cell ->
                !cell.equals(corner) && !known.contains(fold(cell)) && !names.contains(fold(cell)))
        .map(Heading::of)
        .filter(
            heading ->
                heading.role() == ColumnRole.LENGTH
                    && heading.rank() < Heading.LOOSE
                    && heading.number() < 0)
        .findFirst()
        .ifPresent(length -> side.put(ColumnRole.LENGTH, length));
    return new FoundTable(
        TableKind.CHART, sheet, header, header + 1, sheet.rows(), side, List.of(), false);
  }

  private static boolean isSide(Cell corner, List<Cell> top, Sample body) {
    List<Cell> side = body.column(corner.column());
    List<Cell> columns = top.stream().filter(cell -> cell.column() != corner.column()).toList();
    Set<String> sideNames = folded(side);
    Set<String> topNames = folded(columns);
    if (Sample.isNumber(corner)
        || body.isKnown(corner) && !corner.text().equals(RuleWords.of(Rule.Kind.CLEARANCE_BETWEEN))
        || sideNames.size() * 2 < side.size()) {
      return false;
    }
    long rowsNamed =
        side.stream().filter(cell -> body.isKnown(cell) || topNames.contains(fold(cell))).count();
    List<Cell> named =
        columns.stream()
            .filter(cell -> body.isKnown(cell) || sideNames.contains(fold(cell)))
            .toList();
    long numeric =
        named.stream()
            .limit(SAMPLED_COLUMNS)
            .filter(cell -> !holdsNames(body, cell.column()))
            .count();
    return rowsNamed > 0
        && rowsNamed * 2 >= side.size()
        && !named.isEmpty()
        && named.size() * 2 >= Math.min(columns.size(), SAMPLED_COLUMNS)
        && numeric * 2 > Math.min(named.size(), SAMPLED_COLUMNS);
  }

  /** One word, such as an x on the diagonal, does not count. */
  private static boolean holdsNames(Sample body, int column) {
    return body.holdsText(column)
        && body.column(column).stream()
            .anyMatch(cell -> cell.text().length() > 1 || body.isKnown(cell));
  }

  private static Set<String> folded(List<Cell> cells) {
    return cells.stream().map(ChartShape::fold).collect(Collectors.toSet());
  }

  private static String fold(Cell cell) {
    return CellText.fold(cell.text());
  }
}
