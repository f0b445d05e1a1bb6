package org.weberlayout.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.weberlayout.core.report.Table;
import org.weberlayout.core.text.Decimals;

/** RFC 4180 in UTF-8, with a decimal point. */
final class CsvWriter {
  private CsvWriter() {}

  static byte[] write(List<Table> tables) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (Table table : tables) {
        if (!text.isEmpty()) {
          printer.println();
        }
        if (tables.size() > 1) {
          print(printer, List.of(table.title()));
        }
        print(printer, table.header());
        for (List<Object> row : table.rows()) {
          print(printer, row);
        }
      }
    }
    // Excel needs the byte-order mark to see UTF-8; scripts are better off without it.
    if (text.chars().anyMatch(character -> character > Byte.MAX_VALUE)) {
      text.insert(0, '\uFEFF');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The text of a cell as a person reads it. */
  static String shown(Object cell) {
    if (cell instanceof Number number) {
      return Decimals.plain(new BigDecimal(number.toString()));
    }
    return cell == null ? "" : cell.toString();
  }

  private static void print(CSVPrinter printer, List<?> row) throws IOException {
    for (Object cell : row) {
      printer.print(cell instanceof Number ? shown(cell) : Escapes.toCsv(shown(cell)));
    }
    printer.println();
  }
}
