package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.site.SiteFormat;

/** Reads the table of what a file says once: its name, unit, goal, clearance and plane. */
final class SettingsReader {
  private static final List<String> SIDES = List.of("plane x1", "plane y1", "plane x2", "plane y2");

  private final ProblemDraft draft;
  private final FoundTable table;
  private final Map<String, BigDecimal> sides = new HashMap<>();

  SettingsReader(ProblemDraft draft, FoundTable table) {
    this.draft = draft;
    this.table = table;
  }

  void read() throws ImportException {
    new ListRows(draft, table, ColumnRole.VALUE).read("setting", this::setting);
    if (sides.isEmpty()) {
      return;
    }
    List<BigDecimal> corners = SIDES.stream().filter(sides::containsKey).map(sides::get).toList();
    if (corners.size() < SIDES.size()) {
      throw new ImportException(
          table.place(), "a bounded plane needs all of " + String.join(", ", SIDES));
    }

    draft.bounds =
        Optional.of(between(corners.get(0), corners.get(1), corners.get(2), corners.get(3)));
  }

  /** Whether it names the kind of site, as that of an export does. */
  static boolean statesSite(FoundTable table) {
    return table
        .rows()
        .anyMatch(
            row ->
                table.cell(row, ColumnRole.SETTING).folded().equals("site")
                    && formatIn(table.cell(row, ColumnRole.VALUE)).isPresent());
  }

  private static Optional<SiteFormat> formatIn(Cell value) {
    return Stream.of(SiteFormat.values())
        .filter(format -> format.label().equals(value.folded()))
        .findFirst();
  }

  /** Any two opposite corners will do. */
  static Rectangle between(BigDecimal x1, BigDecimal y1, BigDecimal x2, BigDecimal y2) {
    return new Rectangle(x1.min(x2), y1.min(y2), x1.max(x2), y1.max(y2));
  }

  private void setting(int row) throws ImportException {
    Cell key = table.cell(row, ColumnRole.SETTING);
    Cell value = table.cell(row, ColumnRole.VALUE);
    String word = key.folded();
    switch (word) {
      case "layout" -> draft.name = value.isEmpty() ? draft.name : value.text();
      case "unit" -> draft.measures.offer(value.text());
      case "site" ->
          formatIn(value)
              .ifPresentOrElse(
                  format -> draft.format = format,
                  () ->
                      draft.account.warn(
                          value.place(),
                          value.quoted() + " was left out, since a site is lines, plane or floor"));
      case "minimize" ->
          draft.objective = isSecond(value, "total", "max") ? Objective.MAX : Objective.TOTAL;
      case "clearance" ->
          draft.clearance =
              draft.measures.gap(value, Lengths.unitOf(table, ColumnRole.VALUE), "the clearance");
      default -> {
        if (SIDES.contains(word)) {
          sides.put(word, draft.measures.coordinate(table, row, ColumnRole.VALUE, word));
        } else {
          draft.account.warn(
              key.place(),
              key.quoted()
                  + " was left out; the settings are layout, unit, site, minimize, clearance and "
                  + String.join(", ", SIDES));
        }
      }
    }
  }

  private static boolean isSecond(Cell value, String first, String second) throws ImportException {
    String word = value.folded();
    if (!word.equals(first) && !word.equals(second)) {
      throw value.refusal(value.quoted() + " must be " + first + " or " + second);
    }
    return word.equals(second);
  }
}
