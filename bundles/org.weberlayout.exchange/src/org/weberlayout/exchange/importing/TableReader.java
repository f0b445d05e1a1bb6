package org.weberlayout.exchange.importing;

import java.util.Comparator;
import java.util.List;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.TableFinder;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Sheet;
import org.weberlayout.exchange.text.Flow;

/** Finds the tables in the sheets, and reads them into a draft: things, then flows, then rules. */
final class TableReader {
  private final ProblemDraft draft;
  private final List<Sheet> sheets;
  private List<FoundTable> tables;

  TableReader(ProblemDraft draft, List<Sheet> sheets) {
    this.draft = draft;
    this.sheets = sheets;
  }

  void read() throws ImportException {
    tables = TableFinder.find(sheets, draft.options.roles());
    draft.siteStated = of(TableKind.SETTINGS).stream().anyMatch(SettingsReader::statesSite);
    TableChoice choice = new TableChoice(draft, tables);
    tables = choice.choose();
    for (FoundTable table : of(TableKind.SETTINGS)) {
      new SettingsReader(draft, table).read();
    }
    of(TableKind.OBJECTS)
        .forEach(table -> draft.measures.offer(Lengths.unitOf(table, ColumnRole.LENGTH)));
    new SiteChoice(draft, tables)
        .choose(
            draft.hall.filter(hall -> choice.isAside(hall.length().cell().sheet())).isPresent());
    for (TableKind kind : TableKind.values()) {
      for (FoundTable table : of(kind)) {
        readList(table);
      }
    }
    readFlows(
        tables.stream()
            .filter(table -> table.kind().givesWeights())
            .sorted(Comparator.comparing(FoundTable::kind))
            .toList());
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

  /** Those that the flows need. */
  private void readList(FoundTable table) throws ImportException {
    if (table.top() > 0
        && tables.stream()
            .noneMatch(other -> other.sheet() == table.sheet() && other.top() < table.top())) {
      draft.account.note(
          table.sheet(), "the table starts in row " + table.sheet().rowNumber(table.top()));
    }
    SiteReader site = new SiteReader(draft, table);
    switch (table.kind()) {
      case LINES -> site.lines();
      case ZONES -> site.zones();
      case PLANE_ZONES -> site.planeZones();
      case REGIONS -> site.regions();
      case POINTS -> site.points();
      case OBJECTS -> new ObjectReader(draft, table).read();
      case DEMANDS -> new RouteReader(draft, table).demands();
      default -> {}
    }
  }

  private void readFlows(List<FoundTable> flows) throws ImportException {
    if (of(TableKind.OBJECTS).isEmpty() && !flows.isEmpty()) {
      new ImpliedObjects(draft).declare(flows);
    }
    if (draft.objects.isEmpty() && !of(TableKind.OBJECTS).isEmpty()) {
      throw new ImportException(
          of(TableKind.OBJECTS).get(0).place(), "the table of objects has no rows");
    }
    new FlowTables(draft).read(flows);
    for (FoundTable table : of(TableKind.POINTS)) {
      if (table.has(ColumnRole.QUANTITY)) {
        linkCustomers(table, !flows.isEmpty());
      }
    }
  }

  /** Each is linked by its demand to the one object, which is made if there is none. */
  private void linkCustomers(FoundTable table, boolean hasFlows) throws ImportException {
    String column = "column " + table.heading(ColumnRole.QUANTITY).quoted();
    if (hasFlows) {
      draft.account.warn(
          table.place(), column + " was left out, since other tables give the flows");
      return;
    }
    if (draft.objects.size() > 1) {
      throw new ImportException(
          table.place(),
          column
              + " does not say which of the "
              + draft.objects.size()
              + " objects serves each point; add links with from, to and weight");
    }
    if (draft.objects.isEmpty()) {
      new ImpliedObjects(draft).depot(table);
    }
    String depot = draft.objects.get(0).name();
    draft.customers.forEach((name, demand) -> draft.flows.add(new Flow.Pair(depot, name, demand)));
    draft.customers.clear();
    draft.account.note(table.sheet(), CellText.quote(depot) + " is linked to each by " + column);
  }
}
