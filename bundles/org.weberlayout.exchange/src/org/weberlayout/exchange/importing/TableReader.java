package org.weberlayout.exchange.importing;

import java.util.Comparator;
import java.util.List;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.TableFinder;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Sheet;
import org.weberlayout.exchange.site.SiteFormat;

/** Finds the tables in the sheets, and reads them into a draft: things first, and then flows. */
final class TableReader {
  private static final String UNKNOWN =
      "no table was recognised; give it a header such as name, length (objects); from, to, weight (links);"
          + " product, quantity, step 1, step 2 (routes); or the objects' names above and beside a chart";

  private final ProblemDraft draft;
  private final List<Sheet> sheets;
  private List<FoundTable> tables;

  TableReader(ProblemDraft draft, List<Sheet> sheets) {
    this.draft = draft;
    this.sheets = sheets;
  }

  void read() throws ImportException {
    tables = TableFinder.find(sheets);
    for (Sheet sheet : sheets) {
      accountFor(sheet);
    }
    for (FoundTable table : of(TableKind.SETTINGS)) {
      new SettingsReader(draft, table).read();
    }
    of(TableKind.OBJECTS)
        .forEach(table -> draft.measures.offer(Lengths.unitOf(table, ColumnRole.LENGTH)));
    draft.format = draft.siteStated ? draft.format : format();
    List<FoundTable> ordered =
        tables.stream().sorted(Comparator.comparing(FoundTable::kind)).toList();
    for (FoundTable table : ordered) {
      if (table.kind().declares()) {
        readThings(table);
      }
    }
    readFlows(ordered.stream().filter(table -> table.kind().givesWeights()).toList());
    for (FoundTable table : of(TableKind.RULES)) {
      new RuleReader(draft, table).list();
    }
    for (FoundTable table : of(TableKind.CLEARANCES)) {
      new RuleReader(draft, table).chart();
    }
    draft.measures.conclude();
  }

  private List<FoundTable> of(TableKind kind) {
    return tables.stream().filter(table -> table.kind() == kind).toList();
  }

  /**
   * Bounds, regions or zones with four corners make a floor for objects with two sizes, and a plane
   * for others. So do points among objects that have no lengths.
   */
  private SiteFormat format() {
    if (draft.bounds.isPresent()
        || !of(TableKind.PLANE_ZONES).isEmpty()
        || !of(TableKind.REGIONS).isEmpty()) {
      boolean rectangles =
          of(TableKind.OBJECTS).stream()
              .anyMatch(table -> table.has(ColumnRole.LENGTH) && table.has(ColumnRole.WIDTH));
      return rectangles ? SiteFormat.FLOOR : SiteFormat.PLANE;
    }
    boolean alongLines =
        !of(TableKind.LINES).isEmpty()
            || !of(TableKind.ZONES).isEmpty()
            || draft.options.length().isPresent()
            || tables.stream().anyMatch(table -> table.has(ColumnRole.LENGTH));
    return alongLines || of(TableKind.POINTS).isEmpty() ? SiteFormat.LINES : SiteFormat.PLANE;
  }

  /** No sheet and no row is passed over without a word. */
  private void accountFor(Sheet sheet) throws ImportException {
    FoundTable first =
        tables.stream().filter(table -> table.sheet() == sheet).findFirst().orElse(null);
    boolean besideTables =
        sheet.separator() == Sheet.NO_SEPARATOR
            && tables.stream().anyMatch(table -> table.sheet().file().equals(sheet.file()));
    if (first == null && sheet.rows() == 0) {
      if (sheets.stream()
          .noneMatch(other -> other.file().equals(sheet.file()) && other.rows() > 0)) {
        throw new ImportException(sheet.file(), "the file is empty");
      }
    } else if (first == null && besideTables) {
      draft.account.warn(sheet.place(), "left out, since no table was recognised in it");
    } else if (first == null) {
      throw new ImportException(sheet.place(0), UNKNOWN);
    } else {
      accountForTitles(first);
    }
  }

  private void accountForTitles(FoundTable table) {
    Sheet sheet = table.sheet();
    int start = table.header() == FoundTable.NO_HEADER ? table.first() : table.header();
    for (int row = 0; row < start; row++) {
      if (sheet.filled(row).size() > 1
          && sheet.filled(row).stream().anyMatch(cell -> Numeral.of(cell) != null)) {
        draft.account.warn(
            sheet.place(row),
            "the numbers above the header in row " + sheet.rowNumber(start) + " were left out");
        break;
      }
    }
    if (start > 0) {
      draft.account.note(sheet, "the table starts in row " + sheet.rowNumber(start));
    }
  }

  private void readThings(FoundTable table) throws ImportException {
    SiteReader site = new SiteReader(draft, table);
    switch (table.kind()) {
      case LINES -> site.lines();
      case ZONES -> site.zones();
      case PLANE_ZONES -> site.planeZones();
      case REGIONS -> site.regions();
      case POINTS -> site.points();
      default -> new ObjectReader(draft, table).read();
    }
  }

  private void readFlows(List<FoundTable> flows) throws ImportException {
    if (of(TableKind.OBJECTS).isEmpty() && !flows.isEmpty()) {
      new ImpliedObjects(draft).declare(flows);
    }
    if (draft.objects.isEmpty()) {
      String place = of(TableKind.OBJECTS).stream().findFirst().map(FoundTable::place).orElse(null);
      if (place != null) {
        throw new ImportException(place, "the table of objects has no rows");
      }
    }
    for (FoundTable table : flows) {
      if (table.first() == table.end()) {
        draft.account.warn(table.place(), "the table has no rows");
      }
      switch (table.kind()) {
        case CHART -> new ChartReader(draft, table).read();
        case LINKS -> new LinkReader(draft, table).read();
        case ROUTES -> new RouteReader(draft, table).routes();
        default -> new RouteReader(draft, table).operations();
      }
    }
    if (flows.size() > 1) {
      draft.account.note("The weights of the " + flows.size() + " tables of flows add up.");
    }
  }
}
