package org.weberlayout.exchange.sheet;

/**
 * One cell of a sheet, with its text tidied.
 *
 * @param row among the sheet's rows that are not empty, from 0
 * @param column from 0
 */
public record Cell(Sheet sheet, int row, int column, Kind kind, String text) {
  /** What the file says about the text. */
  public enum Kind {
    EMPTY,
    /** As typed; it may still spell a number. */
    TEXT,
    /** It stood in double quotes of its own, so it is neither tidied nor taken for a keyword. */
    LITERAL,
    /** A workbook's number, spelled with a decimal point. */
    NUMBER,
    /** A workbook's number that is shown as a date or a time. */
    DATE,
    /** A formula whose value the workbook does not hold. */
    FORMULA
  }

  public boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** The same place with a part of its text. */
  public Cell withText(String part) {
    return new Cell(sheet, row, column, kind, part);
  }

  /** See {@link CellText#fold}. */
  public String folded() {
    return CellText.fold(text);
  }

  public String quoted() {
    return CellText.quote(text);
  }

  /** As a spreadsheet labels the column: A to Z, then AA. */
  public String columnLetters() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** {@code D2}. */
  public String address() {
    return columnLetters() + sheet.rowNumber(row);
  }

  /** {@code flows.csv, row 2, column 4 (D2)}. */
  public String place() {
    return sheet.place(row) + ", column " + (column + 1) + " (" + address() + ")";
  }

  public ImportException refusal(String reason) {
    return new ImportException(place(), reason);
  }
}
