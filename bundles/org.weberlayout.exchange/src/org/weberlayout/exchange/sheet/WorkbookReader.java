package org.weberlayout.exchange.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.weberlayout.exchange.table.Escapes;

/**
 * Reads the visible sheets of an XLSX workbook. A formula gives the value that was saved with it.
 */
final class WorkbookReader {
  private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  /** The built-in formats for dates and times. */
  private static final Pattern DATE_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private final Map<Integer, Boolean> dateFormats = new HashMap<>();

  private WorkbookReader() {}

  static InputFile.Content read(String file, byte[] bytes, CellBudget budget)
      throws ImportException {
    try {
      boolean styled = WorkbookGuard.admit(file, bytes).hasStyles();
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
        return new WorkbookReader().sheets(file, workbook, budget);
      }
    } catch (IOException | RuntimeException damaged) {
      // The library meets a damaged part with whichever unchecked exception comes first.
      throw new ImportException(file, "this is not an .xlsx workbook, or it is damaged");
    }
  }

  private InputFile.Content sheets(String file, ReadableWorkbook workbook, CellBudget budget)
      throws IOException, ImportException {
    List<Sheet> sheets = new ArrayList<>();
    List<String> hidden = new ArrayList<>();
    for (org.dhatim.fastexcel.reader.Sheet source : workbook.getSheets().toList()) {
      if (source.getVisibility() != SheetVisibility.VISIBLE) {
        hidden.add(source.getName());
        continue;
      }
      Sheet sheet = new Sheet(file, source.getName(), Sheet.NO_SEPARATOR, budget);
      try (Stream<Row> rows = source.openStream()) {
        fill(sheet, rows.iterator());
      }
      sheets.add(sheet);
    }
    return new InputFile.Content(sheets, "", false, hidden);
  }

  private void fill(Sheet sheet, Iterator<Row> rows) throws ImportException {
    List<Sheet.Entry> entries = new ArrayList<>();
    int number = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      entries.clear();
      long characters = 0;
      for (org.dhatim.fastexcel.reader.Cell cell : row) {
        // Shared strings let a small file fill a row with more text than the heap holds.
        if (characters <= CellBudget.CHARACTERS) {
          Sheet.Entry entry = cell == null ? Sheet.Entry.EMPTY : entry(cell);
          characters += entry.text().length();
          entries.add(entry);
        }
      }
      number = Math.max(number + 1, row.getRowNum());
      sheet.add(number, entries);
    }
  }

  private Sheet.Entry entry(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    String raw = cell.getRawValue();
    if (value instanceof BigDecimal) {
      return new Sheet.Entry(isDate(cell) ? Cell.Kind.DATE : Cell.Kind.NUMBER, raw);
    }
    if (value instanceof Boolean truth) {
      return Sheet.Entry.ofText(truth ? "TRUE" : "FALSE");
    }
    if (value == null && cell.getFormula() != null && !givesEmptyText(cell)) {
      return new Sheet.Entry(Cell.Kind.FORMULA, "=" + cell.getFormula());
    }
    return raw == null ? Sheet.Entry.EMPTY : Sheet.Entry.ofText(Escapes.fromXlsx(raw));
  }

  /**
   * An empty value is the result of {@code =IF(A1>0,A1,"")}, but also what scripts leave behind.
   */
  private static boolean givesEmptyText(org.dhatim.fastexcel.reader.Cell cell) {
    return "".equals(cell.getRawValue()) && cell.getFormula().contains("\"\"");
  }

  private boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null
        && dateFormats.computeIfAbsent(id, unused -> isDateFormat(id, cell.getDataFormatString()));
  }

  private static boolean isDateFormat(int id, String code) {
    return DATE_ID.matcher(Integer.toString(id)).matches()
        || code != null && DATE_CODE.matcher(NOT_A_CODE.matcher(code).replaceAll("")).find();
  }
}
