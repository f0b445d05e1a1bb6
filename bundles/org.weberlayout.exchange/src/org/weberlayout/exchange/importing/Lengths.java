package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.LengthUnit;
import org.weberlayout.exchange.sheet.Numeral;

/** Reads lengths and coordinates, and brings them all into one unit. */
final class Lengths {
  private final CellValues values;
  private final Account account;
  private String unit = "";
  private Cell unitless;
  private boolean stated;
  private boolean converted;

  Lengths(CellValues values, Account account) {
    this.values = values;
    this.account = account;
  }

  String unit() {
    return unit;
  }

  /** The first unit offered becomes the layout's. */
  void offer(String label) {
    unit = unit.isEmpty() ? label : unit;
  }

  /** The unit in the column's heading, or else in another heading of its table; or empty. */
  static String unitOf(FoundTable table, ColumnRole role) {
    String own = table.has(role) ? table.columns().get(role).unit() : "";
    return LengthUnit.isKnown(own)
        ? own
        : table.columns().values().stream()
            .map(Heading::unit)
            .filter(LengthUnit::isKnown)
            .findFirst()
            .orElse("");
  }

  BigDecimal length(FoundTable table, int row, ColumnRole role, String what)
      throws ImportException {
    BigDecimal length = coordinate(table, row, role, what);
    if (length.signum() <= 0) {
      Cell cell = table.cell(row, role);
      throw cell.refusal(what + " must be greater than 0, but is " + cell.quoted());
    }
    return length;
  }

  /** With no more decimals than the language allows. */
  BigDecimal coordinate(FoundTable table, int row, ColumnRole role, String what)
      throws ImportException {
    return rounded(table.cell(row, role), position(table, row, role, what));
  }

  /** A distance of 0 or more. The unit is for a cell that names none. */
  BigDecimal gap(Cell cell, String headed, String what) throws ImportException {
    BigDecimal gap = rounded(cell, exact(cell, headed, what));
    if (gap.signum() < 0) {
      throw cell.refusal(what + " must not be negative");
    }
    return gap;
  }

  private BigDecimal rounded(Cell cell, BigDecimal exact) {
    if (!Limits.hasMoreDecimals(exact, Limits.GEOMETRY_DECIMALS)) {
      return exact;
    }
    account.note(cell.sheet(), "rounded to " + Limits.GEOMETRY_DECIMALS + " decimals");
    return Decimals.canonical(exact.setScale(Limits.GEOMETRY_DECIMALS, RoundingMode.HALF_UP));
  }

  /** Where an object stands, which may have any number of decimals. */
  BigDecimal position(FoundTable table, int row, ColumnRole role, String what)
      throws ImportException {

    String remark = table.columns().get(role).unit();
    if (!remark.isEmpty() && !LengthUnit.isKnown(remark)) {
      account.note(table.sheet(), CellText.quote(remark) + " is no unit that can be converted");
    }
    return exact(table.cell(row, role), unitOf(table, role), what);
  }

  private BigDecimal exact(Cell cell, String headed, String what) throws ImportException {
    Numeral numeral = CellValues.numeral(cell, what);
    String own = numeral.unit().isEmpty() ? headed : numeral.unit();
    return CellValues.inRange(cell, convert(cell, values.value(cell, numeral), own), what);
  }

  /** Says what was assumed for numbers without a unit. */
  void conclude() {
    if (unitless != null && converted) {
      account.warn(
          unitless.place(),
          "this has no unit while others differ in theirs; it was taken to be in " + unit);
    } else if (!unit.isEmpty()) {
      account.note(
          "Lengths are in "
              + CellText.tidy(unit)
              + (unitless == null || !stated ? "." : ", also where no unit is given."));
    }
  }

  private BigDecimal convert(Cell cell, BigDecimal value, String own) throws ImportException {
    if (own.isEmpty()) {
      unitless = unitless == null ? cell : unitless;
      return value;
    }
    stated = true;
    offer(own);
    BigDecimal from = LengthUnit.millimetres(own).orElseThrow();
    Optional<BigDecimal> to = LengthUnit.millimetres(unit);
    if (to.isEmpty()) {
      throw cell.refusal(
          "this is in " + own + ", which cannot be converted to " + CellText.quote(unit));
    }
    if (from.equals(to.get())) {
      return value;
    }
    converted = true;
    account.note(cell.sheet(), own + " converted to " + unit);
    return value.multiply(from).divide(to.get(), MathContext.DECIMAL64);
  }
}
