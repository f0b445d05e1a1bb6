package org.weberlayout.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  public byte[] write(List<Table> tables) {
    try {
      return this == XLSX ? XlsxWriter.write(tables) : CsvWriter.write(tables);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }
}
