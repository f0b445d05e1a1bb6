package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.exchange.importing.ImportOptions.DecimalMark;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * Decides whether {@code 1,200} is a thousand and more or just over one, or says that it cannot.
 */
final class DecimalMarks {
  private final List<Sheet> sheets;
  private final Optional<DecimalMark> stated;
  private final Account account;
  private final Map<Sheet, Map<DecimalMark, Cell>> clues = new HashMap<>();
  private final Map<Sheet, DecimalMark> decided = new HashMap<>();
  private final Set<Sheet> withCommas = new HashSet<>();

  DecimalMarks(List<Sheet> sheets, Optional<DecimalMark> stated, Account account) {
    this.sheets = sheets;
    this.stated = stated;
    this.account = account;
  }

  BigDecimal value(Cell cell, Numeral numeral) throws ImportException {
    if (numeral.withPoint() == null && withCommas.add(cell.sheet().whole())) {
      account.note(cell.sheet().whole(), "decimal commas");
    }
    if (!numeral.isAmbiguous()) {
      return numeral.withPoint() == null ? numeral.withComma() : numeral.withPoint();
    }
    DecimalMark mark = decided.get(cell.sheet().whole());
    return under(mark == null ? decide(cell, numeral) : mark, numeral);
  }

  private DecimalMark decide(Cell cell, Numeral numeral) throws ImportException {
    Sheet sheet = cell.sheet().whole();
    if (stated.isPresent()) {
      return settle(cell, numeral, stated.get(), "as stated");
    }
    Map<DecimalMark, Cell> seen = new EnumMap<>(cluesIn(sheet));
    if (seen.isEmpty()) {
      account.guess(ImportSetting.DECIMAL_MARK);
      // Files that were saved with one separator were saved under one convention.
      sheets.stream()
          .filter(other -> other.separator() == sheet.separator())
          .forEach(other -> seen.putAll(cluesIn(other)));
    }
    if (seen.size() == 1) {
      DecimalMark mark = seen.keySet().iterator().next();
      Cell clue = seen.get(mark);
      String where = clue.sheet() == sheet ? "" : " in " + clue.sheet().place();
      return settle(cell, numeral, mark, "judging by " + clue.quoted() + where);
    }
    if (seen.isEmpty() && sheet.separator() == ',' && cell.text().contains(".")) {
      // This settles nothing about a "1,200" further down.
      account.note(sheet, "decimal points, since commas separate the cells");
      return DecimalMark.POINT;
    }
    throw new ImportException(
        cell.place(),
        cell.quoted()
            + " is "
            + Decimals.plain(numeral.withPoint())
            + " if the decimal mark is a point, and "
            + Decimals.plain(numeral.withComma())
            + " if it is a comma; "
            + (seen.isEmpty() ? "no other number tells which" : "the other numbers use both"),
        ImportSetting.DECIMAL_MARK);
  }

  private DecimalMark settle(Cell cell, Numeral numeral, DecimalMark mark, String why) {
    decided.put(cell.sheet().whole(), mark);
    account.note(
        cell.sheet().whole(),
        cell.quoted() + " is " + Decimals.plain(under(mark, numeral)) + ", " + why);
    return mark;
  }

  private static BigDecimal under(DecimalMark mark, Numeral numeral) {
    return mark == DecimalMark.POINT ? numeral.withPoint() : numeral.withComma();
  }

  private Map<DecimalMark, Cell> cluesIn(Sheet sheet) {
    return clues.computeIfAbsent(sheet, DecimalMarks::findClues);
  }

  /** For each mark, the first number that can be read only with it. */
  private static Map<DecimalMark, Cell> findClues(Sheet sheet) {
    Map<DecimalMark, Cell> found = new EnumMap<>(DecimalMark.class);
    for (int row = 0; row < sheet.rows(); row++) {
      for (Cell cell : sheet.filled(row)) {
        Numeral numeral = Numeral.of(cell);
        boolean ordinal = cell.text().endsWith(".");
        if (numeral != null
            && !ordinal
            && (numeral.withPoint() == null || numeral.withComma() == null)) {
          found.putIfAbsent(
              numeral.withPoint() == null ? DecimalMark.COMMA : DecimalMark.POINT, cell);
        }
      }
    }
    return found;
  }
}
