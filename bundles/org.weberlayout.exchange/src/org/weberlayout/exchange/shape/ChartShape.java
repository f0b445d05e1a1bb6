package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.model.Rule;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.sheet.RuleWords;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * Recognises a chart: names along the top and down one side, and numbers or ratings between them.
 */
final class ChartShape {
  private static final int LEADING_COLUMNS = 3;
  private static final int SAMPLED_COLUMNS = 40;

  private final Sheet sheet;
  private final int header;
  private final Sample body;
  private final List<Cell> top;
  private final List<Integer> leading;

  private ChartShape(int header, Sample body) {
    this.header = header;
    this.body = body;
    sheet = body.sheet();
    top = sheet.filled(header).stream().filter(cell -> !Marks.isTotal(cell)).toList();
    int left =
        IntStream.range(0, body.width())
            .filter(column -> !body.column(column).isEmpty())
            .findFirst()
            .orElse(0);
    leading = IntStream.range(left, left + LEADING_COLUMNS).boxed().toList();
  }

  static Optional<FoundTable> under(Sheet sheet, int header, Clues clues) {
    Sample body = Sample.from(sheet, header + 1, clues);
    // Notes under a small chart may outnumber its rows.
    int gap =
        IntStream.range(body.first() + 2, body.end())
            .filter(sheet::followsGap)
            .findFirst()
            .orElse(0);
    return new ChartShape(header, body)
        .recognise()
        .or(
            () ->
                gap == 0 || sheet.followsGap(gap - 1)
                    ? Optional.empty()
                    : new ChartShape(header, new Sample(sheet, body.first(), gap, clues))
                        .recognise());
  }

  /** A square with nothing on its diagonal. Its names are in the row above, if it has any. */
  static Optional<FoundTable> bare(Sample body, boolean headed) {
    Sheet sheet = body.sheet();
    int size = body.width();
    int end = body.first() + size;
    boolean square =
        size > 2
            && (!headed || sheet.filled(body.first() - 1).size() == size)
            && (end == sheet.rows() || end < sheet.rows() && sheet.followsGap(end))
            && IntStream.range(0, size).noneMatch(column -> holdsNames(body, column))
            && IntStream.range(0, size)
                .allMatch(index -> isNothing(sheet.cell(body.first() + index, index)));
    FoundTable table =
        new FoundTable(
            TableKind.CHART,
            sheet,
            headed ? body.first() - 1 : FoundTable.NO_HEADER,
            body.first(),
            end,
            Map.of(),
            List.of(),
            List.of(),
            Set.of(),
            Caption.NONE);
    return Optional.of(table).filter(unused -> square);
  }

  private Optional<FoundTable> recognise() {
    Optional<Integer> side =
        Stream.concat(leading.stream(), Stream.of(body.width() - 1))
            .filter(column -> column >= 0 && isSide(column))
            .findFirst();
    if (side.isEmpty()) {
      return leading.stream()
          .filter(this::isNumberedByPlace)
          .findFirst()
          .map(column -> chart(column, -1, Set.of(ColumnRole.ID)));
    }
    return Optional.of(
        namesBeside(side.get())
            .map(names -> chart(names, side.get(), Set.of()))
            .orElseGet(() -> chart(side.get(), -1, Set.of())));
  }

  /** The column of the rows' numbers is -1 if there is none. */
  private FoundTable chart(int side, int numbers, Set<ColumnRole> inferred) {
    Map<ColumnRole, Heading> columns = new EnumMap<>(ColumnRole.class);
    columns.put(ColumnRole.NAME, Heading.of(sheet.cell(header, side)).as(ColumnRole.NAME));
    if (numbers >= 0) {
      columns.put(ColumnRole.ID, Heading.of(sheet.cell(header, numbers)).as(ColumnRole.ID));
    }
    Set<String> names = folded(body.column(side));
    names.addAll(folded(body.column(numbers)));
    List<Heading> ignored = new ArrayList<>();
    for (Cell cell : sheet.filled(header)) {
      Heading heading = body.clues().stated().heading(cell, false);
      boolean named = cell.column() == side || body.isKnown(cell) || names.contains(cell.folded());
      if (heading.role() == ColumnRole.IGNORED && heading.rank() == Heading.STATED) {
        ignored.add(heading);
      } else if (!named
          && heading.role() == ColumnRole.LENGTH
          && heading.isPlain()
          && heading.number() < 0) {
        columns.putIfAbsent(ColumnRole.LENGTH, heading);
      }
    }
    return new FoundTable(
        TableKind.CHART,
        sheet,
        header,
        header + 1,
        sheet.rows(),
        columns,
        List.of(),
        ignored,
        inferred,
        Caption.NONE);
  }

  private boolean isSide(int column) {
    Cell corner = sheet.cell(header, column);
    List<Cell> side = body.column(column);
    List<Cell> columns = top.stream().filter(cell -> cell.column() != column).toList();
    Set<String> sideNames = folded(side);
    Set<String> topNames = folded(columns);
    boolean exported = corner.text().equals(RuleWords.of(Rule.Kind.CLEARANCE_BETWEEN));
    if (Sample.isNumber(corner)
        || body.isKnown(corner) && !exported
        || sideNames.size() * 2 < side.size()
        || topNames.contains(corner.folded()) && !Marks.isBlank(corner) && !exported
        || areAmounts(columns)) {
      return false;
    }
    long rowsNamed =
        side.stream()
            .filter(cell -> body.isKnown(cell) || topNames.contains(cell.folded()))
            .count();
    List<Cell> named =
        columns.stream()
            .filter(cell -> body.isKnown(cell) || sideNames.contains(cell.folded()))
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

  /** The first row of a chart without names may match its first column, and look like a header. */
  private boolean areAmounts(List<Cell> labels) {
    if (!body.clues().known().isEmpty()
        && labels.stream().noneMatch(body::isKnown)
        && labels.stream()
            .allMatch(cell -> Marks.isBlank(cell) || RatingLetter.of(cell).isPresent())) {
      return true;
    }
    if (!labels.stream().allMatch(cell -> Sample.isNumber(cell) || Marks.isBlank(cell))
        || labels.stream().allMatch(body::isKnown)) {
      return false;
    }
    return labels.stream().anyMatch(Marks::isFraction)
        || folded(labels).size() < labels.size()
        || labels.stream().noneMatch(body::isKnown)
            && !body.clues().known().isEmpty()
            && counted().size() < labels.size() - 1;
  }

  /** Where the side holds only numbers or initials, the column that spells them out. */
  private Optional<Integer> namesBeside(int side) {
    boolean codes = body.holds(side, cell -> Sample.isNumber(cell) || cell.text().length() <= 2);
    Set<String> labels = folded(body.column(side));
    return leading.stream()
        .filter(column -> column != side && !labels.contains(sheet.cell(header, column).folded()))
        .filter(
            column ->
                holdsNames(body, column) && folded(body.column(column)).size() >= labels.size())
        .filter(
            column ->
                body.holdsKnownNames(column)
                    ? !body.holdsKnownNames(side) || codes
                    : codes && !body.holdsKnownNames(side))
        .findFirst();
  }

  /** Columns headed 1, 2, 3 stand for the rows in their order, if the diagonal is empty. */
  private boolean isNumberedByPlace(int side) {
    List<Cell> counted = counted();
    int rows = Math.min(counted.size(), body.end() - body.first());
    return rows > 2
        && side < counted.get(0).column()
        && holdsNames(body, side)
        && !body.isKnown(sheet.cell(header, side))
        && (body.clues().known().isEmpty()
            || body.holdsKnownNames(side)
            || sheet.cell(body.first(), side).text().matches("1[.):]? .+"))
        && counted.stream()
            .limit(SAMPLED_COLUMNS)
            .noneMatch(cell -> holdsNames(body, cell.column()))
        && IntStream.range(0, rows)
            .allMatch(
                index -> isNothing(sheet.cell(body.first() + index, counted.get(index).column())));
  }

  /** The cells of the header that count up from 1. */
  private List<Cell> counted() {
    List<Cell> counted = new ArrayList<>();
    for (Cell cell : top) {
      if (cell.text().equals(Integer.toString(counted.size() + 1))) {
        counted.add(cell);
      }
    }
    return counted;
  }

  private static boolean isNothing(Cell cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral == null
        ? Marks.isBlank(cell) || cell.text().matches("(?i)[x*]|n/?a|nan")
        : numeral.isZero();
  }

  /** One sign, such as an x on the diagonal, does not count, and nor do ratings. */
  private static boolean holdsNames(Sample body, int column) {
    return body.holdsText(column)
        && body.column(column).stream()
            .anyMatch(
                cell ->
                    RatingLetter.of(cell).isPresent()
                        ? cell.text().length() > 1 && body.isKnown(cell)
                        : !Sample.isNumber(cell)
                            && (cell.text().length() > 1 || body.isKnown(cell)));
  }

  private static Set<String> folded(List<Cell> cells) {
    return cells.stream().map(Cell::folded).collect(Collectors.toCollection(HashSet::new));
  }
}
