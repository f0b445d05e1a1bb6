package org.weberlayout.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.weberlayout.core.report.Table;

/** The files that tables are written to. In each, text such as {@code =A1} stays text. */
public enum TableFormat {
  /** A sheet for each table. */
  XLSX,
  /** The tables one under the other; titles appear only where there are several. */
  CSV;

  /** The format that the file's extension names. */
  public static Optional<TableFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /** Whether the file is a workbook that another program saved last, such as a planner's data. */
  public static boolean isForeignWorkbook(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry about = zip.getEntry("docProps/app.xml");
      byte[] start = about == null ? new byte[0] : zip.getInputStream(about).readNBytes(1 << 12);
      return !new String(start, StandardCharsets.UTF_8).contains(XlsxWriter.APPLICATION);
    } catch (IOException noWorkbook) {
      return false;
    }
  }

  public byte[] write(List<Table> tables) {
    try {
      return this == XLSX ? XlsxWriter.write(tables) : CsvWriter.write(tables);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }
}
