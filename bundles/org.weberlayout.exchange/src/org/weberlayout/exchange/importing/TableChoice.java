package org.weberlayout.exchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.shape.TableFinder;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.LengthUnit;
import org.weberlayout.exchange.sheet.Sheet;

/** Decides which of the tables that were found belong to the problem, and warns of the others. */
final class TableChoice {
  private final ProblemDraft draft;
  private final List<FoundTable> found;
  private final List<FoundTable> tables = new ArrayList<>();

  /** Why the first table that might have been the flows is not; null if there is none. */
  private ImportException noFlows;

  TableChoice(ProblemDraft draft, List<FoundTable> found) {
    this.draft = draft;
    this.found = found;
  }

  /**
   * Whether it only came along: in a workbook whose sheets were not picked, or with other tables.
   */
  boolean isAside(Sheet sheet) {
    boolean shared =
        found.stream().filter(other -> other.sheet().whole() == sheet.whole()).count() > 1;
    return shared || sheet.separator() == Sheet.NO_SEPARATOR && draft.options.sheets().isEmpty();
  }

  List<FoundTable> choose() throws ImportException {
    found.stream().filter(table -> !leaveOutIfForeign(table)).forEach(tables::add);
    if (!draft.siteStated) {
      draft.mentions = new Mentions(tables.stream().filter(TableChoice::usesNames).toList());
      draft.hall = Hall.find(tables, draft.mentions);
      draft.hall.ifPresent(hall -> tables.removeIf(hall::fills));
    }
    for (FoundTable table : of(TableKind.UNKNOWN)) {
      String file = table.sheet().file();
      boolean hasHall =
          draft.hall.filter(hall -> hall.length().cell().sheet().file().equals(file)).isPresent();
      if (!hasHall
          && found.stream()
              .noneMatch(
                  other ->
                      other.kind() != TableKind.UNKNOWN && other.sheet().file().equals(file))) {
        throw unrecognised(file);
      }
      String why = table.caption().text();
      boolean note =
          table.sheet() != table.sheet().whole() && why.startsWith(TableFinder.UNRECOGNISED);
      leaveOut(table, note ? "they stand beside a table and form none" : why);
    }
    if (!draft.siteStated) {
      chooseFixedThings(chooseObjects());
      chooseFlows();
    }
    boolean customers =
        of(TableKind.POINTS).stream().anyMatch(table -> table.has(ColumnRole.QUANTITY));
    if (noFlows != null
        && !customers
        && tables.stream().noneMatch(table -> table.kind().givesWeights())) {
      throw noFlows;
    }
    return tables;
  }

  /** The largest part of the file speaks for it. */
  private ImportException unrecognised(String file) {
    FoundTable largest =
        found.stream()
            .filter(table -> table.sheet().file().equals(file))
            .max(Comparator.comparingInt(table -> table.sheet().cells()))
            .orElseThrow();
    return new ImportException(largest.place(), largest.caption().text(), ImportSetting.COLUMN);
  }

  private static boolean usesNames(FoundTable table) {
    return table.kind().givesWeights()
        || table.kind() == TableKind.RULES
        || table.kind() == TableKind.CLEARANCES;
  }

  /** A table whose numbers are said to be something else than lengths or flows. */
  private boolean leaveOutIfForeign(FoundTable table) {
    boolean guessedLength =
        table.kind() == TableKind.OBJECTS && table.inferred().contains(ColumnRole.LENGTH);
    ColumnRole subject = table.caption().subject();
    if (guessedLength && (table.caption().isForeign() || subject != null && subject.isForeign())) {
      draft.account.leaveOut(
          table,
          "their title says that the numbers are "
              + (table.caption().isForeign() ? table.caption().meaning() : subject).plural());
      return true;
    }
    return leaveOutIfNoFlows(table) || leaveOutIfUnlabelled(table);
  }

  private boolean leaveOutIfNoFlows(FoundTable table) {
    boolean links = table.kind() == TableKind.LINKS && !table.has(ColumnRole.RATING);
    boolean unheaded =
        links && (!table.has(ColumnRole.WEIGHT) || table.inferred().contains(ColumnRole.WEIGHT));
    String why = null;
    if ((table.kind() == TableKind.CHART || unheaded) && table.caption().isForeign()) {
      ColumnRole meaning = table.caption().meaning();
      why =
          meaning == ColumnRole.IGNORED
              ? "they are to be ignored"
              : says(table.caption().text(), meaning);
    } else if (links && !table.has(ColumnRole.WEIGHT)) {
      why =
          table.unused().stream()
              .filter(
                  heading ->
                      heading.role() != ColumnRole.IGNORED
                          && (heading.isForeign()
                              || heading.role() == ColumnRole.LENGTH
                              || LengthUnit.isKnown(heading.unit())))
              .map(
                  heading ->
                      says(
                          heading.cell().text(),
                          heading.isForeign() ? heading.role() : ColumnRole.DISTANCE))
              .findFirst()
              .orElse(null);
    }
    if (why != null) {
      draft.account.leaveOut(table, why);
      missFlows(table, why);
    }
    return why != null;
  }

  /** Beside a chart that is called one of flows, others are mostly worked out from it. */
  private boolean leaveOutIfUnlabelled(FoundTable chart) {
    if (chart.kind() != TableKind.CHART
        || chart.caption().meaning() != null
        || !isAside(chart.sheet())
        || ChartFrame.isRated(chart)) {
      return false;
    }
    Optional<FoundTable> flows =
        found.stream()
            .filter(
                other ->
                    other.kind() == TableKind.CHART
                        && other.sheet().file().equals(chart.sheet().file()))
            .filter(
                other ->
                    other.caption().meaning() != ColumnRole.FROM
                        || found.indexOf(other) < found.indexOf(chart))
            .filter(
                other ->
                    other.caption().meaning() != null
                        && !other.caption().isForeign()
                        && !ChartFrame.isRated(other))
            .findFirst();
    flows.ifPresent(
        other -> {
          draft.account.leaveOut(
              chart,
              "the flows are in " + other.place() + ", and nothing says that these are more");
          draft.account.guess(ImportSetting.COLUMN);
        });
    return flows.isPresent();
  }

  private static String says(String words, ColumnRole meaning) {
    return CellText.quote(words) + " says that the numbers are " + meaning.plural();
  }

  private void missFlows(FoundTable table, String why) {
    if (noFlows == null) {
      noFlows =
          new ImportException(
              table.place(),
              "there are no flows: " + why + "; add a chart, links or routes",
              ImportSetting.COLUMN);
    }
  }

  /** Returns the cell of each length, by the folded name of its object. */
  private Map<String, Cell> chooseObjects() throws ImportException {
    List<FoundTable> lists = new ArrayList<>(of(TableKind.OBJECTS));
    boolean conclusive = draft.mentions.isConclusive();
    Predicate<FoundTable> unlinked = table -> conclusive && !draft.mentions.coversAny(table);
    // The main list is linked, has lengths, and has headings that say so.
    lists.sort(
        Comparator.comparing((FoundTable table) -> lists.size() > 1 && unlinked.test(table))
            .thenComparing(table -> !table.has(ColumnRole.LENGTH))
            .thenComparing(FoundTable::byShape));
    Map<String, Cell> lengths = new HashMap<>();
    for (FoundTable table : lists) {
      FoundTable main = lists.get(0);
      boolean weak = table.byShape() || !table.has(ColumnRole.LENGTH) && !table.has(ColumnRole.X);
      if (isAside(table.sheet())
          && (weak || table != main)
          && unlinked.test(table)
          && (weak || !unlinked.test(main))) {
        leaveOut(table, "no flow reaches any of these names");
      } else if (repeats(table, lengths) && (weak || isAside(table.sheet()))) {
        requireSameLengths(table, lengths);
        leaveOut(table, "the objects are already listed in " + main.place());
      } else if (table.byShape() && !main.byShape() && main.has(ColumnRole.LENGTH)) {
        leaveOut(
            table,
            "the objects are listed in " + main.place() + ", and no heading says what these are");
        missFlows(table, "no table was recognised here");
      } else {
        table
            .rows()
            .forEach(
                row ->
                    lengths.put(
                        table.cell(row, ColumnRole.NAME).folded(),
                        table.cell(row, ColumnRole.LENGTH)));
      }
    }
    return lengths;
  }

  private void chooseFixedThings(Map<String, Cell> lengths) {
    for (FoundTable table : List.copyOf(tables)) {
      boolean fixed =
          table.kind().declares()
              && table.kind() != TableKind.OBJECTS
              && table.kind() != TableKind.LINES;
      if (fixed && isAside(table.sheet()) && repeats(table, lengths)) {
        leaveOut(table, "these are the names of the objects");
      } else if (table.kind() == TableKind.ZONES
          && isAside(table.sheet())
          && !isCalledZones(table)) {
        leaveOut(table, "nothing says that these are zones");
      }
    }
  }

  private boolean isCalledZones(FoundTable table) {
    return table.has(ColumnRole.LINE)
        || table.caption().subject() == ColumnRole.ZONE
        || draft.mentions.coversAny(table)
        || table.sheet().filled(table.top()).stream()
            .anyMatch(cell -> Heading.of(cell).role() == ColumnRole.ZONE);
  }

  private static boolean repeats(FoundTable table, Map<String, Cell> declared) {
    return 2
            * table
                .rows()
                .filter(row -> declared.containsKey(table.cell(row, ColumnRole.NAME).folded()))
                .count()
        > table.end() - table.first();
  }

  private static void requireSameLengths(FoundTable table, Map<String, Cell> lengths)
      throws ImportException {
    for (int row = table.first();
        row < table.end() && table.has(ColumnRole.LENGTH) && !table.byShape();
        row++) {
      Cell name = table.cell(row, ColumnRole.NAME);
      Cell length = table.cell(row, ColumnRole.LENGTH);
      Cell earlier = lengths.getOrDefault(name.folded(), length);
      if (!earlier.text().equals(length.text())) {
        throw new ImportException(
            length.place(),
            name.quoted()
                + " is "
                + length.quoted()
                + " long here, and "
                + earlier.quoted()
                + " in "
                + earlier.place(),
            ImportSetting.SHEET);
      }
    }
  }

  private void chooseFlows() {
    List<FoundTable> flows = tables.stream().filter(table -> table.kind().givesWeights()).toList();
    List<FoundTable> things = tables.stream().filter(table -> table.kind().declares()).toList();
    boolean listed = !of(TableKind.OBJECTS).isEmpty();
    if (flows.size() > 1) {
      List<FoundTable> strangers =
          flows.stream()
              .filter(
                  table -> {
                    Mentions own = new Mentions(List.of(table));
                    return isAside(table.sheet())
                        && own.isConclusive()
                        && (listed ? things.stream().noneMatch(own::coversAny) : own.areNumbers());
                  })
              .toList();
      if (strangers.size() < flows.size()) {
        strangers.forEach(table -> leaveOut(table, "they name none of the objects"));
      }
    }
    boolean wanted =
        tables.stream()
            .anyMatch(
                table ->
                    (table.kind() == TableKind.ROUTES || table.kind() == TableKind.OPERATIONS)
                        && table.has(ColumnRole.NAME)
                        && !table.has(ColumnRole.QUANTITY));
    for (FoundTable table : wanted ? List.<FoundTable>of() : of(TableKind.DEMANDS)) {
      leaveOut(table, "these are quantities of products, and no route lacks one");
      missFlows(table, "this gives the quantities of products, but no column names their machines");
    }
  }

  private List<FoundTable> of(TableKind kind) {
    return tables.stream().filter(table -> table.kind() == kind).toList();
  }

  private void leaveOut(FoundTable table, String why) {
    tables.remove(table);
    draft.account.leaveOut(table, why);
  }
}
