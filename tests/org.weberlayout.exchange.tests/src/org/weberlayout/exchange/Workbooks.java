package org.weberlayout.exchange;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.weberlayout.core.report.Table;
import org.weberlayout.exchange.table.TableFormat;

/** Takes workbooks apart and puts them together again, to make those that no library writes. */
final class Workbooks {
  static final String SHEET = "xl/worksheets/sheet1.xml";

  private Workbooks() {}

  static Map<String, String> parts(byte[] workbook) {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return parts;
  }

  /** The workbook with formulas, with one part changed. */
  static byte[] changed(String part, UnaryOperator<String> change) {
    Map<String, String> parts = parts(Desk.bytesOf("formulas.xlsx"));
    parts.put(part, change.apply(parts.get(part)));
    return packed(parts, 0);
  }

  static byte[] withCell(String address, String cell) {
    return changed(SHEET, xml -> xml.replaceFirst("<c r=\"" + address + "\".*?</c>", cell));
  }

  /** The sheet is followed by so many megabytes of spaces. */
  static byte[] packed(Map<String, String> parts, int megabytes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] spaces = " ".repeat(megabytes == 0 ? 0 : 1 << 20).getBytes(StandardCharsets.UTF_8);
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
        for (int count = 0; count < megabytes && part.getKey().equals(SHEET); count++) {
          zip.write(spaces);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /**
   * Of titles, each followed by the rows of its sheet. Commas separate cells, and bars or line ends
   * rows.
   */
  static byte[] of(String... titlesAndRows) {
    List<Table> tables = new ArrayList<>();
    for (int index = 0; index < titlesAndRows.length; index += 2) {
      List<List<Object>> rows = new ArrayList<>();
      for (String line : titlesAndRows[index + 1].split("[|\n]")) {
        rows.add(
            Stream.of(line.split(","))
                .<Object>map(cell -> cell.matches("-?[\\d.]+") ? new BigDecimal(cell) : cell)
                .toList());
      }
      tables.add(new Table(titlesAndRows[index], List.of(), rows));
    }
    return TableFormat.XLSX.write(tables);
  }
}
