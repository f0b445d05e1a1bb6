package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * Walks through a list, passing over totals and remarks, and accounts for all that it leaves out.
 */
final class ListRows {
  /** Reads one row of data. */
  interface Reader {
    void read(int row) throws ImportException;
  }

  private final ProblemDraft draft;
  private final FoundTable table;
  private final Sheet sheet;
  private final ColumnRole amount;
  private final BitSet used = new BitSet();
  private final BitSet ignored = new BitSet();
  private int summedTo;
  private BigDecimal sum = BigDecimal.ZERO;
  private BigDecimal sumAtLastTotal = BigDecimal.ZERO;
  private final BitSet data = new BitSet();

  /** The amount is the column that a total would add up. */
  ListRows(ProblemDraft draft, FoundTable table, ColumnRole amount) {
    this.draft = draft;
    this.table = table;
    this.amount = amount;
    sheet = table.sheet();
    table.columns().values().forEach(heading -> used.set(heading.column()));
  }

  ListRows using(List<Integer> columns) {
    columns.forEach(used::set);
    return this;
  }

  /** Reads every row of data, and notes how many of the noun there were. */
  void read(String noun, Reader reader) throws ImportException {
    boolean afterTotal = false;

    for (int row = table.first(); row < table.end(); row++) {
      List<Cell> cells = sheet.filled(row).stream().filter(cell -> !Marks.isBlank(cell)).toList();
      if (draft.isHall(sheet, row) || !draft.siteStated && table.repeatsHeader(row)) {
        continue;
      }
      if (cells.size() == 1
          && (Marks.isRemark(cells.get(0)) || afterTotal && sheet.followsGap(row))) {
        draft.account.note(sheet, "remark in row " + sheet.rowNumber(row) + " left out");
      } else if (cells.size() == 1 && isNote(cells.get(0))) {
        draft.account.warn(cells.get(0).place(), cells.get(0).quoted() + " was left out as a note");
      } else if (!cells.isEmpty() && isTotal(row, cells)) {
        afterTotal = true;
        draft.account.note(sheet, "total in row " + sheet.rowNumber(row) + " left out");
      } else if (!cells.isEmpty()) {
        afterTotal = false;
        checkUnused(cells);
        reader.read(row);
        data.set(row);
      }
    }
    draft.account.found(sheet, Words.count(data.cardinality(), noun) + inferences());
    warnOfUnusedNumbers();
    noteIgnored(draft, table, ignored);
    warnOfGuesses();
  }

  private void warnOfUnusedNumbers() {
    List<String> dropped = new ArrayList<>();
    for (Heading heading : table.unused()) {
      if (heading.role() != ColumnRole.ID
          && heading.role() != ColumnRole.IGNORED
          && !draft.siteStated
          && ignored.get(heading.column())) {
        ignored.clear(heading.column());
        dropped.add(name(heading.cell()));
      }
    }
    if (!dropped.isEmpty()) {
      draft.account.warn(
          table.place(),
          (dropped.size() == 1
                  ? "column " + dropped.get(0) + " was"
                  : "columns " + Words.list(dropped) + " were")
              + " left out",
          ImportSetting.COLUMN);
    }
  }

  /** A heading in unknown words may say that the column is something else. */
  private void warnOfGuesses() {
    for (ColumnRole role :
        List.of(ColumnRole.LENGTH, ColumnRole.WEIGHT, ColumnRole.QUANTITY, ColumnRole.OBJECT)) {
      if (table.inferred().contains(role)
          && table.has(role)
          && table.header() != FoundTable.NO_HEADER) {
        Cell heading = table.heading(role);
        draft.account.warn(
            heading.place(),
            "column "
                + name(heading)
                + " was taken for the "
                + role.label()
                + ", though its heading does not say so",
            ImportSetting.COLUMN);
      }
    }
  }

  /** A row with one cell, set apart from the rows above, where the table's rows have several. */
  private boolean isNote(Cell cell) {
    int row = cell.row();
    boolean apart = row > table.first() && (sheet.followsGap(row) || !data.get(row - 1));
    boolean name =
        table.kind().declares()
            ? !Marks.isProse(cell) || draft.mentions.covers(table, row)
            : isDeclaredWord(cell) || Numeral.of(cell) != null;
    return apart && used.cardinality() > 1 && !name;
  }

  static void noteIgnored(ProblemDraft draft, FoundTable table, BitSet columns) {
    List<String> names = columns.stream().mapToObj(column -> name(table.heading(column))).toList();
    if (!names.isEmpty()) {
      draft.account.note(
          table.sheet(),
          (names.size() == 1 ? "column " : "columns ") + Words.list(names) + " not used");
    }
  }

  /** Totals are rounded for display, so one within a unit of its last digit agrees. */
  static boolean agrees(BigDecimal total, BigDecimal sum) {
    BigDecimal slack = total.scale() > 0 ? total.ulp() : new BigDecimal("0.5");
    return total.subtract(sum).abs().compareTo(slack.max(sum.abs().movePointLeft(12))) <= 0;
  }

  static void warnOfTotal(ProblemDraft draft, Cell total, BigDecimal sum) {
    draft.account.warn(
        total.place(),
        "this was left out as a total, but it is "
            + total.quoted()
            + " and the cells add up to "
            + Decimals.plain(sum));
  }

  private static String name(Cell heading) {
    return heading.isEmpty() ? heading.columnLetters() : heading.quoted();
  }

  private String inferences() {
    if (!table.byShape()) {
      return "";
    }
    List<String> roles =
        table.columns().values().stream()
            .sorted((one, other) -> one.column() - other.column())
            .map(heading -> name(heading.cell()) + " as " + heading.role().label())
            .toList();
    return ", by the table's shape"
        + (roles.isEmpty() ? "" : ", with column " + String.join(", ", roles));
  }

  private void checkUnused(List<Cell> cells) throws ImportException {
    for (Cell cell : cells) {
      if (used.get(cell.column())) {
        continue;
      }
      boolean headless =
          table.heading(cell.column()).isEmpty() && cell.column() > used.nextSetBit(0);
      Cell label = sheet.cell(cell.row(), cell.column() - 1);
      if (headless && Numeral.of(cell) != null && !used.get(label.column()) && isLabel(label)) {
        draft.account.warn(
            label.place(), label.quoted() + " and its number were left out as a note");
      } else if (headless && Numeral.of(cell) != null) {
        String hint =
            sheet.separator() == ',' ? "; a number with a comma in it needs double quotes" : "";
        throw cell.refusal(
            "the number " + cell.quoted() + " is in a column with no heading" + hint);
      }
      if (headless && !table.kind().declares() && draft.catalog.knows(cell)) {
        throw cell.refusal("the name " + cell.quoted() + " is in a column with no heading");
      }
      ignored.set(cell.column());
    }
  }

  /** Words that may say what the number to their right is. */
  static boolean isLabel(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT && cell.text().length() > 2 && Numeral.of(cell) == null;
  }

  private boolean isTotal(int row, List<Cell> cells) throws ImportException {
    if (table.kind() == TableKind.SETTINGS) {
      return false;
    }
    List<Cell> words =
        cells.stream()
            .filter(cell -> Numeral.of(cell) == null && cell.kind() != Cell.Kind.FORMULA)
            .toList();
    Cell key = table.cell(row, table.has(ColumnRole.NAME) ? ColumnRole.NAME : ColumnRole.FROM);
    if (words.isEmpty()) {
      return Marks.isBlank(key) && row == table.end() - 1 && cells.size() == 1 && addsUp(row);
    }
    Cell label = Marks.isBlank(key) ? words.get(0) : key;
    boolean declared = !table.kind().declares() && cells.stream().anyMatch(this::isDeclaredWord);
    if (declared) {
      return false;
    }
    if (!Marks.mentionsTotal(label)) {
      return isSumByAnotherName(row, label);
    }
    if (addsUp(row)) {
      return true;
    }
    if (Marks.isTotal(label) && !Marks.isBlank(table.cell(row, amount))) {
      warnOfTotal(draft, table.cell(row, amount), sum);
    }
    return Marks.isTotal(label);
  }

  /** The sum of the rows above, in a row that nothing else needs or that lacks what they have. */
  private boolean isSumByAnotherName(int row, Cell label) throws ImportException {
    boolean spare =
        switch (table.kind()) {
          case OBJECTS ->
              draft.mentions.isConclusive()
                  && !draft.mentions.covers(table, row)
                  && data.stream().allMatch(above -> draft.mentions.covers(table, above));
          case POINTS -> Marks.isBlank(table.cell(row, ColumnRole.X));
          case LINKS -> Marks.isBlank(table.cell(row, ColumnRole.TO));
          default -> false;
        };
    if (!spare || data.cardinality() < 2 || !addsUp(row)) {
      return false;
    }
    draft.account.warn(
        label.place(), label.quoted() + " was left out, since it is the sum of the rows above");
    return true;
  }

  private boolean isDeclaredWord(Cell cell) {
    return Numeral.of(cell) == null && draft.catalog.knows(cell);
  }

  /** Whether the row's amount is the sum of all rows above, or of those since the last total. */
  private boolean addsUp(int row) throws ImportException {
    for (int above = data.nextSetBit(summedTo); above >= 0; above = data.nextSetBit(above + 1)) {
      BigDecimal value = draft.values.orNull(table.cell(above, amount));
      sum = value == null ? sum : sum.add(value);
    }
    summedTo = row;
    BigDecimal total = draft.values.orNull(table.cell(row, amount));
    if (total == null
        || data.isEmpty()
        || !agrees(total, sum) && !agrees(total, sum.subtract(sumAtLastTotal))) {
      return false;
    }
    sumAtLastTotal = sum;
    return true;
  }
}
