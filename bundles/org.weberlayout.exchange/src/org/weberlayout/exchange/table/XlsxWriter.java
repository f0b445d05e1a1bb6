package org.weberlayout.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.weberlayout.core.report.Table;

/** A sheet for each table, with a frozen header and columns as wide as their content. */
final class XlsxWriter {
  static final String APPLICATION = "Weber Layout";

  private static final int ROWS_UNDER_HEADER = Worksheet.MAX_ROWS - 1;
  private static final int ROWS_IN_MEMORY = 1_000;
  private static final int NARROWEST = 8;
  private static final int WIDEST = 60;
  private static final int PADDING = 3;

  private XlsxWriter() {}

  static byte[] write(List<Table> tables) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, APPLICATION, null)) {
      for (Table table : tables) {
        int count = table.rows().size();
        // A table that outgrows a sheet goes on in the next.
        for (int first = 0; first == 0 || first < count; first += ROWS_UNDER_HEADER) {
          int end = Math.min(count, first + ROWS_UNDER_HEADER);
          fill(
              workbook.newWorksheet(table.title()),
              table.header(),
              table.rows().subList(first, end));
        }
      }
    }
    return asPlainZip(bytes.toByteArray());
  }

  /** fastexcel streams its parts with Zip64 trailers, which some readers take for damage. */
  private static byte[] asPlainZip(byte[] streamed) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(streamed.length);
    try (ZipFile source =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(streamed))
                .get();
        ZipArchiveOutputStream target = new ZipArchiveOutputStream(bytes)) {
      source.copyRawEntries(target, part -> true);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<String> header, List<List<Object>> rows)
      throws IOException {
    sheet.freezePane(0, 1);
    List<List<Object>> sample = rows.subList(0, Math.min(rows.size(), ROWS_IN_MEMORY));
    BitSet numeric = new BitSet();
    for (int column = 0; column < header.size(); column++) {
      numeric.set(column, writeHeading(sheet, column, header.get(column), sample));
      align(sheet, 0, column, numeric);
    }
    int row = 0;
    for (List<Object> cells : rows) {
      row++;
      for (int column = 0; column < cells.size(); column++) {
        Object cell = cells.get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (cell != null) {
          sheet.value(row, column, Escapes.toXlsx(cell.toString()));
        }
        if (cell != null
            && !numeric.get(column)
            && (cell instanceof Number || follows(numeric, column))) {
          align(sheet, row, column, numeric);
        }
      }
      if (row % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** Text is set in from numbers to its left, which would otherwise run into it. */
  private static void align(Worksheet sheet, int row, int column, BitSet numeric) {
    boolean right = numeric.get(column);
    StyleSetter style = sheet.style(row, column).horizontalAlignment(right ? "right" : "left");
    style.indent(!right && follows(numeric, column) ? 1 : 0);
    (row == 0 ? style.bold().fillColor("DDE5F0") : style).set();
  }

  private static boolean follows(BitSet numeric, int column) {
    return column > 0 && numeric.get(column - 1);
  }

  /** Tells whether the column holds only numbers. */
  private static boolean writeHeading(
      Worksheet sheet, int column, String heading, List<List<Object>> sample) {
    List<Object> cells =
        sample.stream().filter(row -> column < row.size()).map(row -> row.get(column)).toList();
    int longest = cells.stream().mapToInt(cell -> CsvWriter.shown(cell).length()).max().orElse(0);
    boolean numeric =
        longest > 0 && cells.stream().allMatch(cell -> cell == null || cell instanceof Number);
    int width = Math.max(NARROWEST, Math.max(longest, heading.length()));
    sheet.width(column, Math.min(WIDEST, width + PADDING));
    sheet.value(0, column, Escapes.toXlsx(heading));
    return numeric;
  }
}
