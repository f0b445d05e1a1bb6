package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;

/** Reads cells as numbers within the language's limits. */
final class CellValues {
  private static final int MOST_SHARED = 50_000;

  private final DecimalMarks marks;

  /** A large chart repeats few weights, and each takes memory only once. */
  private final Map<BigDecimal, BigDecimal> shared = new HashMap<>();

  CellValues(DecimalMarks marks) {
    this.marks = marks;
  }

  /** A blank cell is 0. */
  BigDecimal weight(Cell cell, String what) throws ImportException {
    BigDecimal weight = signed(cell, what);
    if (weight.signum() < 0) {
      throw cell.refusal(what + " must not be negative, but is " + cell.quoted());
    }
    return weight;
  }

  /** The same, for a weight that may be a negative rating. */
  BigDecimal signed(Cell cell, String what) throws ImportException {
    if (Marks.isBlank(cell)) {
      return BigDecimal.ZERO;
    }
    Numeral numeral = numeral(cell, what);
    if (!numeral.unit().isEmpty()) {
      throw cell.refusal(cell.quoted() + " is a length, but " + what + " is a plain number");
    }
    return share(inRange(cell, value(cell, numeral), what));
  }

  BigDecimal share(BigDecimal weight) {
    if (shared.size() < MOST_SHARED) {
      shared.putIfAbsent(weight, weight);
    }
    return shared.getOrDefault(weight, weight);
  }

  /** Null if the cell holds no number. */
  BigDecimal orNull(Cell cell) throws ImportException {
    Numeral numeral = Numeral.of(cell);
    return numeral == null ? null : value(cell, numeral);
  }

  BigDecimal value(Cell cell, Numeral numeral) throws ImportException {
    BigDecimal value = marks.value(cell, numeral);
    return cell.kind() == Cell.Kind.LITERAL ? value : Numeral.withoutNoise(value);
  }

  static Numeral numeral(Cell cell, String what) throws ImportException {
    Numeral numeral = Numeral.of(cell);
    if (numeral != null) {
      return numeral;
    }
    throw cell.refusal(
        switch (cell.kind()) {
          case EMPTY -> what + " is missing";
          case DATE ->
              what
                  + " is formatted as a date, so it may not be what was typed; type it again as a number";
          case FORMULA ->
              "the formula "
                  + cell.quoted()
                  + " has no saved value; open the workbook in a spreadsheet and save it";
          default -> cell.quoted() + " is not a number, as " + what + " must be";
        });
  }

  static BigDecimal inRange(Cell cell, BigDecimal value, String what) throws ImportException {
    if (Limits.isTooLarge(value)) {
      throw cell.refusal(what + " " + cell.quoted() + " is beyond the limit of 1e9");
    }
    if (Limits.hasMoreDecimals(value, Limits.FREE_DECIMALS)) {
      throw cell.refusal(
          what + " " + cell.quoted() + " has over " + Limits.FREE_DECIMALS + " decimals");
    }
    return Decimals.canonical(value);
  }
}
