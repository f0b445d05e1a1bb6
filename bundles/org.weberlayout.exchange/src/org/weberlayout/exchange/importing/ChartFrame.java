package org.weberlayout.exchange.importing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.sheet.Sheet;

/** Which rows and columns of a chart belong to which things, and which only stand beside them. */
final class ChartFrame {
  private static final int SAMPLED_ROWS = 50;
  private static final Pattern LIST_NUMBER = Pattern.compile("^\\d{1,4}[.):]? ?-? ?");

  private final ProblemDraft draft;
  private final FoundTable table;
  private final Sheet sheet;
  private final ChartAxis rows = new ChartAxis();
  private final ChartAxis columns = rows.across();
  private final boolean rated;

  ChartFrame(ProblemDraft draft, FoundTable table) throws ImportException {
    this.draft = draft;
    this.table = table;
    sheet = table.sheet();
    rated = isRated(table);
    if (table.has(ColumnRole.NAME)) {
      findRows();
      findColumns();
      ChartMargins margins = new ChartMargins(draft, rated);
      List<Cell> keptRows = margins.without(rows);
      columns.labels = margins.without(columns);
      rows.labels = keptRows;
    } else if (table.header() != FoundTable.NO_HEADER) {
      for (Cell label : sheet.filled(table.header())) {
        columns.add(label);
        rows.add(new Cell(sheet, table.first() + label.column(), 0, label.kind(), label.text()));
      }
    }
  }

  /** Whether it holds Muther's letters. An X alone may be a tick, or stand on the diagonal. */
  static boolean isRated(FoundTable chart) {
    Set<Integer> labels =
        chart.columns().values().stream().map(Heading::column).collect(Collectors.toSet());
    int side = chart.column(ColumnRole.NAME);
    long letters = 0;
    long numbers = 0;
    for (int row = chart.first();
        row < Math.min(chart.end(), chart.first() + SAMPLED_ROWS);
        row++) {
      for (Cell cell : chart.sheet().filled(row)) {
        boolean inside =
            !labels.contains(cell.column())
                && (side < 0 || !chart.heading(cell.column()).isEmpty());
        letters +=
            inside && RatingLetter.of(cell).filter(letter -> letter != RatingLetter.X).isPresent()
                ? 1
                : 0;
        numbers += inside && Numeral.of(cell) != null ? 1 : 0;
      }
    }
    // Reason codes, numbers of rows and totals may outnumber the letters.
    return letters > 0 && 4 * letters >= numbers;
  }

  boolean isRated() {
    return rated;
  }

  int totalRow() {
    return rows.total;
  }

  int totalColumn() {
    return columns.total;
  }

  List<Cell> rows() {
    return rows.labels;
  }

  List<Cell> labels() {
    return Stream.concat(rows.labels.stream(), columns.labels.stream()).toList();
  }

  /** Those beyond a chart in which every row has its column. */
  List<Cell> loneColumns() {
    boolean square = rows.labels.stream().allMatch(rows::isPaired);
    return columns.labels.stream()
        .filter(label -> square && !label.isEmpty() && !isKnown(label) && !columns.isPaired(label))
        .toList();
  }

  /** The place in the sheet of each name's row. */
  Map<String, Integer> rowsByName() throws ImportException {
    return byName(rows);
  }

  Map<String, Integer> columnsByName() throws ImportException {
    return byName(columns);
  }

  private Map<String, Integer> byName(ChartAxis axis) throws ImportException {
    Map<String, Integer> places = new LinkedHashMap<>();
    if (table.header() == FoundTable.NO_HEADER) {
      requireRowForEachObject(table.end() - table.first());
      draft.objects.forEach(
          object -> places.put(object.name(), places.size() + (axis.ofRows ? table.first() : 0)));
    } else if (isCounted(rows)
        && isCounted(columns)
        && rows.labels.size() == columns.labels.size()) {
      requireRowForEachObject(rows.labels.size());
      draft.objects.forEach(
          object -> places.put(object.name(), axis.place(axis.labels.get(places.size()))));
      return places;
    }
    for (Cell label : axis.labels) {
      if (label.isEmpty() && !axis.ofRows) {
        Cell number =
            rows.labels.stream()
                .map(row -> axis.cell(label, row))
                .filter(this::isEntry)
                .findFirst()
                .orElse(label);
        throw number.refusal(
            "the number " + number.quoted() + " is in a column with no name above it");
      }
      if (places.putIfAbsent(draft.catalog.find(label, Catalog.Sort.LINK_END), axis.place(label))
          != null) {
        throw label.refusal("the chart has a second " + axis.noun() + " for " + label.quoted());
      }
    }
    return places;
  }

  /** Whether the labels only count up from 0 or 1, and name nothing. */
  private boolean isCounted(ChartAxis axis) {
    int start = !axis.labels.isEmpty() && axis.labels.get(0).text().equals("0") ? 0 : 1;
    return axis.labels.size() > 1
        && IntStream.range(0, axis.labels.size())
            .allMatch(
                index ->
                    axis.labels.get(index).text().equals(Integer.toString(start + index))
                        && !isKnown(axis.labels.get(index)));
  }

  private void requireRowForEachObject(int size) throws ImportException {
    if (size != draft.objects.size()) {
      throw new ImportException(
          table.place(),
          "a chart without names must have a row for each of the "
              + draft.objects.size()
              + " objects in a table of them, but has "
              + size);
    }
    draft.account.warn(
        table.place(),
        "the chart has no names, so its rows and columns were taken in the order of the objects");
  }

  private void findRows() {
    boolean afterTotal = false;
    for (int row = table.first(); row < table.end(); row++) {
      Cell label = unnumbered(table.cell(row, ColumnRole.NAME));
      List<Cell> cells = sheet.filled(row);
      boolean remark =
          Marks.isBlank(label) && cells.stream().noneMatch(this::isEntry)
              || cells.size() == 1
                  && (Marks.isRemark(label)
                      || Marks.isProse(label)
                      || afterTotal
                      || sheet.followsGap(row));
      if (remark && !isKnown(label) && (label.isEmpty() || !headerHas(label))) {
        draft.account.note(sheet, "row " + sheet.rowNumber(row) + " left out");
      } else {
        afterTotal |= !isKnown(label) && Marks.mentionsTotal(label);
        rows.add(label);
      }
    }
  }

  private boolean headerHas(Cell label) {
    return sheet.filled(table.header()).stream().anyMatch(cell -> cell.text().equals(label.text()));
  }

  private void findColumns() {
    Map<String, String> numbered = new HashMap<>();
    for (Cell row : rows.labels) {
      String number =
          table.inferred().contains(ColumnRole.ID)
              ? Integer.toString(numbered.size() + 1)
              : table.cell(row.row(), ColumnRole.ID).text();
      numbered.put(CellText.fold(number).replaceFirst("\\.$", ""), row.text());
    }
    numbered.remove("");
    BitSet taken = new BitSet();
    Stream.concat(table.columns().values().stream(), table.unused().stream())
        .forEach(heading -> taken.set(heading.column()));
    int side = table.column(ColumnRole.NAME);
    boolean sideIsFirst =
        IntStream.range(0, side).mapToObj(table::heading).noneMatch(this::isKnown);
    int width = sheet.width(table.header(), table.end());
    BitSet ignored = new BitSet();
    for (int column = taken.nextClearBit(0);
        column < width;
        column = taken.nextClearBit(column + 1)) {
      Cell heading = table.heading(column);
      String name = numbered.get(heading.folded().replaceFirst("\\.$", ""));
      Cell label =
          name == null
              ? unnumbered(heading)
              : new Cell(sheet, heading.row(), column, Cell.Kind.TEXT, name);
      if (isKnown(label)
          || columns.isPaired(label)
          || !(column < side && sideIsFirst) && holdsEntries(label)) {
        columns.add(label);
      } else if (!heading.isEmpty()) {
        ignored.set(column);
      }
    }
    ListRows.noteIgnored(draft, table, ignored);
  }

  /** A number to the right of words is a note. */
  private boolean holdsEntries(Cell column) {
    List<Cell> entries =
        rows.labels.stream().map(row -> columns.cell(column, row)).filter(this::isEntry).toList();
    List<Cell> words =
        entries.stream().map(entry -> sheet.cell(entry.row(), entry.column() - 1)).toList();
    boolean notes =
        column.column() - 1 != table.column(ColumnRole.NAME)
            && words.stream()
                .allMatch(cell -> ListRows.isLabel(cell) && !isEntry(cell) && !isKnown(cell));
    if (notes && !words.isEmpty()) {
      draft.account.warn(
          words.get(0).place(),
          "the notes " + Words.list(words.stream().map(Cell::quoted).toList()) + " were left out");
    }
    return !entries.isEmpty() && !notes;
  }

  /** {@code 3. Kiln} is the kiln. */
  private Cell unnumbered(Cell label) {
    Cell name = label.withText(LIST_NUMBER.matcher(label.text()).replaceFirst(""));
    return !isKnown(label) && !name.text().isEmpty() && Numeral.of(label) == null && isKnown(name)
        ? name
        : label;
  }

  private boolean isEntry(Cell cell) {
    return ChartMargins.isNumber(cell) || rated && RatingLetter.of(cell).isPresent();
  }

  private boolean isKnown(Cell cell) {
    return draft.catalog.knows(cell);
  }
}
