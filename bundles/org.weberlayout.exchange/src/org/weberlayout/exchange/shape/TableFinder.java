package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.sheet.Sheet;

/** Finds the tables of a sheet. Several may share it, with an empty row or column between them. */
public final class TableFinder {
  public static final String UNRECOGNISED = "no table was recognised: ";

  private static final String MISFIT = "they do not fit the table above";
  private static final int ROWS_ABOVE_FIRST_HEADER = 100;
  private static final int MOST_ATTEMPTS = 300;
  private static final int TITLE_ROWS = 2;
  private static final int MOST_NAMES = 2 * (Limits.OBJECTS + Limits.ZONES_AND_POINTS);

  private final Sheet sheet;
  private final Clues clues;

  /** Whether a table in doubt is passed over, whatever it holds. */
  private final boolean lenient;

  TableFinder(Sheet sheet, Clues clues, boolean lenient) {
    this.sheet = sheet;
    this.clues = clues;
    this.lenient = lenient;
  }

  /**
   * In two rounds, since a table of flows is best known by the names that others declare. Rows that
   * make no table come back as {@link TableKind#UNKNOWN}.
   */
  public static List<FoundTable> find(List<Sheet> sheets, StatedRoles roles)
      throws ImportException {
    StatedRoles stated = roles.locatedIn(sheets);
    Set<String> known = new HashSet<>();
    for (FoundTable table : find(sheets, new Clues(Set.of(), stated), true)) {
      boolean linkable = table.kind().declares() && table.kind() != TableKind.LINES;
      for (int row = table.first();
          linkable && row < table.end() && known.size() < MOST_NAMES;
          row++) {
        known.add(table.cell(row, ColumnRole.NAME).folded());
        known.add(table.cell(row, ColumnRole.ID).folded());
      }
    }
    known.remove("");
    return find(sheets, new Clues(known, stated), false);
  }

  private static List<FoundTable> find(List<Sheet> sheets, Clues clues, boolean lenient)
      throws ImportException {
    List<FoundTable> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (Sheet part : new SideBySide(clues).parts(sheet)) {
        if (part.rows() > 0) {
          tables.addAll(new TableFinder(part, clues, lenient).tables());
        }
      }
    }
    return tables;
  }

  private List<FoundTable> tables() throws ImportException {
    List<FoundTable> found = headedTables();
    if (found.isEmpty()) {
      found = attempt(0, this::byShape).stream().toList();
    }
    if (found.isEmpty()) {
      return List.of(
          FoundTable.unknown(sheet, 0, sheet.rows(), UNRECOGNISED + Resemblance.of(sheet, clues)));
    }
    List<FoundTable> tables = new ArrayList<>(above(found.get(0)).stream().toList());
    for (FoundTable table : found) {
      int end = new TableEnd(table, clues).find();
      int last = found.size() == 1 ? sheet.rows() : table.end();
      tables.add(table.endingAt(end));
      if (end < last) {
        tables.add(FoundTable.unknown(sheet, end, last, MISFIT));
      }
    }
    return tables;
  }

  /** Above the first header there may be titles, notes, or objects under unknown headings. */
  private Optional<FoundTable> above(FoundTable table) throws ImportException {
    int top = table.top();
    int data =
        IntStream.range(0, top)
            .filter(row -> !isLone(row) && Sample.hasNumber(sheet, row))
            .findFirst()
            .orElse(top);
    if (data == top) {
      return Optional.empty();
    }
    int end = start(top);
    TableFinder upper = new TableFinder(sheet.part((row, column) -> row < end), clues, true);
    return upper
        .attempt(0, upper::byShape)
        .filter(objects -> objects.kind() == TableKind.OBJECTS && sheet.followsGap(end))
        .or(
            () ->
                Optional.of(
                    FoundTable.unknown(
                        sheet,
                        data,
                        top,
                        "they stand above the header in row " + sheet.rowNumber(top))));
  }

  List<FoundTable> headedTables() throws ImportException {
    List<FoundTable> tables = new ArrayList<>();
    int attempts = 0;
    for (int row = 0; row < sheet.rows() && attempts < MOST_ATTEMPTS; row++) {
      boolean echo = !tables.isEmpty() && echoesHeader(tables.get(tables.size() - 1), row);
      boolean candidate =
          tables.isEmpty() ? row < ROWS_ABOVE_FIRST_HEADER : echo || mayStartAnother(row);
      if (!candidate || sheet.width(row) < 2) {
        continue;
      }
      attempts++;
      int header = row;
      Optional<FoundTable> table = attempt(row, () -> under(header));
      if (table.isEmpty() && echo) {
        table = Optional.of(FoundTable.unknown(sheet, row, sheet.rows(), MISFIT));
      }
      if (table.isPresent()) {
        if (!tables.isEmpty()) {
          int end = start(row);
          while (!sheet.followsGap(end) && isLone(end - 1) && isTitle(end - 1)) {
            end--;
          }
          tables.add(tables.remove(tables.size() - 1).endingAt(end));
        }
        tables.add(table.get());
        row = Math.max(row, table.get().header());
      }
    }
    return tables;
  }

  /** One way to recognise a table. */
  private interface Recogniser {
    Optional<FoundTable> recognise() throws ImportException;
  }

  /** A doubt about a side table that names none of the objects stops nothing. */
  private Optional<FoundTable> attempt(int row, Recogniser recogniser) throws ImportException {
    try {
      return recogniser.recognise().map(table -> table.with(caption(table)));
    } catch (ImportException doubt) {
      boolean aside =
          sheet.separator() == Sheet.NO_SEPARATOR || sheet != sheet.whole() || row > TITLE_ROWS + 1;
      if (lenient
          || aside
              && !clues.known().isEmpty()
              && !Sample.from(sheet, row + 1, clues).mentionsKnownName()) {
        return Optional.of(FoundTable.unknown(sheet, row, sheet.rows(), doubt.reason()));
      }
      throw doubt;
    }
  }

  private Caption caption(FoundTable table) {
    List<Cell> cells = new ArrayList<>();
    int top = table.top();
    if (table.kind() == TableKind.CHART && table.has(ColumnRole.NAME)) {
      int side = table.column(ColumnRole.NAME);
      IntStream.iterate(side, column -> column >= 0, column -> column - 1)
          .forEach(column -> cells.add(sheet.cell(top, column)));
    }
    for (int row = top - 1; row >= Math.max(0, top - TITLE_ROWS - 1) && isTitle(row); row--) {
      cells.addAll(sheet.filled(row));
      if (sheet.followsGap(row) && row > 0 && !isTitle(row - 1)) {
        break;
      }
    }
    return Caption.of(cells, sheet, subject(top), clues.stated());
  }

  private boolean isTitle(int row) {
    List<Cell> cells = sheet.filled(row);
    return cells.size() <= 2
        && cells.stream().noneMatch(cell -> Sample.isNumber(cell) || clues.knows(cell));
  }

  /**
   * A row with a chart's names, or with a list's first heading, starts a table even without a gap.
   */
  private boolean echoesHeader(FoundTable table, int row) {
    if (table.header() == FoundTable.NO_HEADER || row < table.first()) {
      return false;
    }
    IntPredicate same = column -> table.echoes(row, column) && !table.heading(column).isEmpty();
    int last = sheet.width(table.header()) - 1;
    if (table.isChart()) {
      int side = table.column(ColumnRole.NAME);
      return side + 2 <= last
          && IntStream.rangeClosed(side + 1, Math.min(last, side + 3)).allMatch(same)
          && !Sample.hasNumber(sheet, row)
          && !clues.knows(sheet.cell(row, side))
          && RatingLetter.of(sheet.cell(row, side + 2)).isEmpty();
    }
    int first = last;
    for (Heading heading : table.columns().values()) {
      first = Math.min(first, heading.column());
    }
    return same.test(first)
        && !table.repeatsHeader(row)
        && !Sample.hasNumber(sheet, row)
        && !isLone(row)
        && Heading.of(sheet.cell(row, first)).role() != null
        && sheet.filled(row).stream().skip(1).noneMatch(clues::knows)
        && !table.kind().declares();
  }

  /** A header has no numbers, unless it is that of a chart with numbered columns. */
  private boolean mayStartAnother(int row) {
    if (!sheet.followsGap(start(row))) {
      return false;
    }
    if (sheet.cell(row, 0).isEmpty() || !Sample.hasNumber(sheet, row)) {
      return true;
    }
    List<String> texts = sheet.filled(row).stream().map(Cell::text).toList();
    return !clues.knows(sheet.cell(row, 0))
        && !Sample.isNumber(sheet.cell(row, 0))
        && Collections.indexOfSubList(texts, List.of("1", "2", "3")) > 0;
  }

  /** The first row of the title above a header, or the header's own if it has none. */
  private int start(int header) {
    int start = header;
    for (int row = header - 1; row >= Math.max(0, header - TITLE_ROWS) && isLone(row); row--) {
      start = sheet.followsGap(row) ? row : start;
    }
    return start;
  }

  private boolean isLone(int row) {
    return sheet.filled(row).size() == 1;
  }

  private ColumnRole subject(int header) {
    ColumnRole titled =
        start(header) < header
            ? Caption.subjectOf(sheet.filled(start(header)).get(0).text())
            : null;
    return titled == null ? Caption.subjectOf(sheet.title()) : titled;
  }

  private Optional<FoundTable> under(int header) throws ImportException {
    TableColumns columns = new TableColumns(Sample.from(sheet, header + 1, clues), header);
    Optional<FoundTable> chart = ChartShape.under(sheet, header, clues);
    if (chart.isPresent()
        && (!columns.isAllVocabulary() || columns.heading(0).role() == ColumnRole.CLEARANCE)) {
      return chart;
    }
    // "From" and "To" may also label the sides of a chart that starts in the next row.
    if (header + 1 < sheet.rows()
        && columns.has(ColumnRole.TO)
        && sheet.filled(header).size() <= 2) {
      Optional<FoundTable> labelled = ChartShape.under(sheet, header + 1, clues);
      if (labelled.isPresent()) {
        return labelled;
      }
    }
    Optional<FoundTable> list = new HeaderShape(columns, subject(header)).recognise();
    return list.isPresent() ? list : chart;
  }

  private Optional<FoundTable> byShape() throws ImportException {
    int first = 0;
    while (first < Math.min(sheet.rows(), ROWS_ABOVE_FIRST_HEADER) && !isData(first)) {
      first++;
    }
    if (first == Math.min(sheet.rows(), ROWS_ABOVE_FIRST_HEADER)) {
      return namesOnly();
    }
    boolean headed = first > 0 && sheet.filled(first - 1).size() > 1;
    Sample body = Sample.from(sheet, first, clues);
    // A row of known names counts as data, but may head a chart.
    boolean names = !Sample.hasNumber(sheet, first) && first + 1 < sheet.rows();
    Sample below = Sample.from(sheet, first + 1, clues);
    Optional<FoundTable> matrix =
        ChartShape.bare(body, headed)
            .or(() -> names ? ChartShape.bare(below, true) : Optional.empty());
    if (matrix.isPresent()) {
      return matrix;
    }
    TableColumns columns = new TableColumns(body, headed ? first - 1 : FoundTable.NO_HEADER);
    return new BodyShape(columns, subject(headed ? first - 1 : first)).recognise();
  }

  private boolean isData(int row) {
    return !isLone(row)
        && !Marks.isRemark(sheet.cell(row, 0))
        && (Sample.hasNumber(sheet, row)
            || sheet.filled(row).stream()
                    .filter(cell -> clues.knows(cell) || RatingLetter.of(cell).isPresent())
                    .count()
                > 1);
  }

  /** A list without numbers is one of objects if its header says so. */
  private Optional<FoundTable> namesOnly() throws ImportException {
    for (int header = Math.min(sheet.rows() - 2, TITLE_ROWS); header >= 0; header--) {
      TableColumns columns = new TableColumns(Sample.from(sheet, header + 1, clues), header);
      if (!columns.where(column -> isPlainName(columns.heading(column))).isEmpty()) {
        return new HeaderShape(columns, null).named(TableKind.OBJECTS, ColumnRole.OBJECT);
      }
    }
    return Optional.empty();
  }

  private static boolean isPlainName(Heading heading) {
    return (heading.role() == ColumnRole.NAME || heading.role() == ColumnRole.OBJECT)
        && heading.rank() <= 0
        && heading.number() < 0;
  }
}
