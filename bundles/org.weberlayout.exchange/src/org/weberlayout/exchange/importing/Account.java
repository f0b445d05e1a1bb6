package org.weberlayout.exchange.importing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Sheet;

/** Gathers how the files were read: one line for each sheet, and the warnings. */
final class Account {
  private static final int MOST_FACTS = 12;
  private static final int MOST_WARNINGS = 40;
  private static final int QUOTED_CELLS = 3;

  private final Map<Sheet, String> forms = new LinkedHashMap<>();
  private final Map<Sheet, Set<String>> facts = new LinkedHashMap<>();
  private final List<String> general = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<ImportSetting> guessed = EnumSet.noneOf(ImportSetting.class);
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private int unlisted;

  /** The form is how the file was saved; empty for a workbook. */
  void open(Sheet sheet, String form) {
    forms.put(sheet, form);
    facts.put(sheet, new LinkedHashSet<>());
  }

  /** Says what a table gave, before the details of how. */
  void found(Sheet sheet, String content) {
    Set<String> ordered = new LinkedHashSet<>(List.of(content));
    ordered.addAll(facts.get(sheet.whole()));
    facts.put(sheet.whole(), ordered);
  }

  void note(Sheet sheet, String fact) {
    if (facts.get(sheet.whole()).size() < MOST_FACTS) {
      facts.get(sheet.whole()).add(fact);
    }
  }

  void note(String sentence) {
    if (!general.contains(sentence)) {
      general.add(sentence);
    }
  }

  void warn(String place, String warning) {
    warn(place + ": " + warning);
  }

  void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(warning);
    } else if (!warnings.contains(warning)) {
      unlisted++;
    }
  }

  /** A warning that the setting settles. */
  void warn(String place, String warning, ImportSetting setting) {
    warn(place, warning);
    guess(setting);
  }

  /** A warning of a whole table, which a refusal repeats. */
  void leaveOut(FoundTable table, String why) {
    Sheet sheet = table.sheet();
    List<String> start =
        sheet.filled(table.top()).stream().limit(QUOTED_CELLS).map(Cell::quoted).toList();
    String more = sheet.filled(table.top()).size() > QUOTED_CELLS ? ", ..." : "";
    String rows = table.end() - table.top() > 1 ? " to " + sheet.rowNumber(table.end() - 1) : "";
    String place =
        sheet.place()
            + (rows.isEmpty() ? ", row " : ", rows ")
            + sheet.rowNumber(table.top())
            + rows;
    String warning =
        place
            + ": the cells from "
            + sheet.filled(table.top()).get(0).address()
            + " on ("
            + String.join(", ", start)
            + more
            + ") were left out, since "
            + why;
    warn(warning);
    if (leftOut.size() < MOST_WARNINGS) {
      leftOut.put(warning, why);
    }
  }

  /** Without those whose cause the refusal gives itself. */
  List<String> leftOutBeside(ImportException refusal) {
    return leftOut.keySet().stream()
        .filter(warning -> !refusal.reason().contains(leftOut.get(warning)))
        .toList();
  }

  /** Goes with a note or a warning that says what was guessed. */
  void guess(ImportSetting setting) {
    guessed.add(setting);
  }

  Set<ImportSetting> guessed() {
    return guessed;
  }

  List<String> notes() {
    List<String> lines = new ArrayList<>();
    facts.forEach(
        (sheet, said) -> {
          String form = forms.get(sheet).isEmpty() ? "" : " (" + forms.get(sheet) + ")";
          if (!said.isEmpty()) {
            lines.add(sheet.place() + form + ": " + String.join("; ", said) + ".");
          }
        });
    lines.addAll(general);
    return lines;
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (unlisted > 0) {
      all.add("and " + unlisted + " more");
    }
    return all;
  }
}
