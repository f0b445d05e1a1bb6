package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Sheet;

/** Finds the tables of a sheet. Several may stand under each other, with an empty row between. */
public final class TableFinder {
  private static final int ROWS_ABOVE_FIRST_HEADER = 100;
  private static final int MOST_ATTEMPTS = 300;
  private static final int TITLE_ROWS = 2;
  private static final int MOST_NAMES = 2 * (Limits.OBJECTS + Limits.ZONES_AND_POINTS);

  private final Sheet sheet;
  private final Set<String> known;

  private TableFinder(Sheet sheet, Set<String> known) {
    this.sheet = sheet;
    this.known = known;
  }

  /** In two rounds, since a table of flows is best known by the names that others declare. */
  public static List<FoundTable> find(List<Sheet> sheets) throws ImportException {
    Set<String> known = new HashSet<>();
    for (FoundTable table : find(sheets, Set.of())) {
      boolean linkable = table.kind().declares() && table.kind() != TableKind.LINES;
      for (int row = table.first();
          linkable && row < table.end() && known.size() < MOST_NAMES;
          row++) {
        known.add(CellText.fold(table.cell(row, ColumnRole.NAME).text()));
        known.add(CellText.fold(table.cell(row, ColumnRole.ID).text()));
      }
    }
    known.remove("");
    return find(sheets, known);
  }

  private static List<FoundTable> find(List<Sheet> sheets, Set<String> known)
      throws ImportException {
    List<FoundTable> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      TableFinder finder = new TableFinder(sheet, known);
      List<FoundTable> headed = finder.headedTables();
      tables.addAll(headed.isEmpty() ? finder.byShape().stream().toList() : headed);
    }
    // Beside a proper table of objects, other names with numbers are more likely a summary.
    if (tables.stream()
        .anyMatch(
            table ->
                table.kind() == TableKind.OBJECTS
                    && !table.byShape()
                    && table.has(ColumnRole.LENGTH))) {
      tables.removeIf(table -> table.kind() == TableKind.OBJECTS && table.byShape());
    }
    return tables;
  }

  private List<FoundTable> headedTables() throws ImportException {
    List<FoundTable> tables = new ArrayList<>();
    int attempts = 0;
    for (int row = 0; row < sheet.rows() && attempts < MOST_ATTEMPTS; row++) {
      boolean candidate = tables.isEmpty() ? row < ROWS_ABOVE_FIRST_HEADER : mayStartAnother(row);
      if (!candidate || sheet.width(row) < 2) {
        continue;
      }
      attempts++;
      Optional<FoundTable> table = under(row);
      if (table.isPresent()) {
        if (!tables.isEmpty()) {
          tables.add(tables.remove(tables.size() - 1).endingAt(start(row)));
        }
        tables.add(table.get());
        row = Math.max(row, table.get().header());
      }
    }
    return tables;
  }

  private boolean mayStartAnother(int row) {
    return sheet.followsGap(start(row))
        && (sheet.cell(row, 0).isEmpty() || !Sample.hasNumber(sheet, row));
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
            ? Heading.subjectOf(sheet.filled(start(header)).get(0).text())
            : null;
    return titled == null ? Heading.subjectOf(sheet.title()) : titled;
  }

  private Optional<FoundTable> under(int header) throws ImportException {
    TableColumns columns = new TableColumns(Sample.from(sheet, header + 1, known), header);
    Optional<FoundTable> chart = ChartShape.under(sheet, header, known);
    if (chart.isPresent()
        && Heading.of(chart.get().columns().get(ColumnRole.NAME).cell()).role()
            == ColumnRole.CLEARANCE) {
      return chart.map(table -> table.as(TableKind.CLEARANCES));
    }
    if (chart.isPresent() && !columns.isAllVocabulary()) {
      return chart;
    }
    // "From" and "To" may also label the sides of a chart that starts in the next row.
    if (header + 1 < sheet.rows()
        && columns.has(ColumnRole.TO)
        && sheet.filled(header).size() <= 2) {
      Optional<FoundTable> labelled = ChartShape.under(sheet, header + 1, known);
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
    Sample body = Sample.from(sheet, first, known);
    Optional<FoundTable> matrix = headed ? Optional.empty() : ChartShape.bare(body);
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
                    .filter(cell -> known.contains(CellText.fold(cell.text())))
                    .count()
                > 1);
  }

  /** A list without numbers is one of objects if its header says so. */
  private Optional<FoundTable> namesOnly() throws ImportException {
    for (int header = Math.min(sheet.rows() - 2, TITLE_ROWS); header >= 0; header--) {
      TableColumns columns = new TableColumns(Sample.from(sheet, header + 1, known), header);
      if (!columns.where(column -> isPlainName(columns.heading(column))).isEmpty()) {
        return new HeaderShape(columns, null).named(TableKind.OBJECTS, ColumnRole.OBJECT);
      }
    }
    return Optional.empty();
  }

  private static boolean isPlainName(Heading heading) {
    return (heading.role() == ColumnRole.NAME || heading.role() == ColumnRole.OBJECT)
        && heading.rank() == 0
        && heading.number() < 0;
  }
}
