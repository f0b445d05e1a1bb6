package org.weberlayout.exchange.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file of XML parts, as XLSX and ODS workbooks are. */
final class XmlPackage implements Closeable {
  private static final int UNPACKED_MB = 256;
  private static final int PARTS = 5_000;
  private static final int SHEETS = 250;

  private final String file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  /** Reads one part, starting before its root element. */
  interface PartReader {
    void read(XmlCursor xml) throws XMLStreamException, ImportException;
  }

  private XmlPackage(String file, byte[] bytes) throws IOException {
    this.file = file;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  /** The sheets of the workbook, whichever of the two formats it has. */
  static List<Sheet> sheets(String file, byte[] bytes, CellBudget budget) throws ImportException {
    try (XmlPackage workbook = new XmlPackage(file, bytes)) {
      workbook.measure();
      if (workbook.has("xl/workbook.bin")) {
        throw new ImportException(file, "this is a binary .xlsb workbook; save it as .xlsx");
      }
      return workbook.has(OdsReader.CONTENT)
          ? new OdsReader(workbook, budget).sheets()
          : new XlsxReader(workbook, budget).sheets();
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The zip and XML libraries meet some damage with unchecked exceptions.
      throw new ImportException(file, "this is not an .xlsx or .ods workbook, or it is damaged");
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  void read(String part, PartReader reader)
      throws IOException, XMLStreamException, ImportException {
    if (!has(part)) {
      throw new IOException(part + " is missing");
    }
    try (InputStream stream = zip.getInputStream(parts.get(key(part)))) {
      reader.read(new XmlCursor(this, stream));
    }
  }

  /** A sheet to follow the given ones. */
  Sheet newSheet(List<?> earlier, String title, boolean hidden, CellBudget budget)
      throws ImportException {
    limit(earlier.size() + 1, SHEETS, "sheets");
    return new Sheet(file, title, Sheet.NO_SEPARATOR, hidden, budget);
  }

  void limit(long count, long most, String what) throws ImportException {
    if (count > most) {
      throw new ImportException(file, "the workbook is " + CellBudget.over(most, what));
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Unpacks for real, since the sizes that a zip file states may be false. */
  private void measure() throws IOException, ImportException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    limit(entries.size(), PARTS, "parts");
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (ZipArchiveEntry part : entries) {
      if (part.getMethod() != ZipArchiveEntry.STORED
          && part.getMethod() != ZipArchiveEntry.DEFLATED) {
        throw new IOException("packed by a method that workbooks do not use");
      }
      parts.put(key(part.getName()), part);
      try (InputStream stream = zip.getInputStream(part)) {
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
          total += count;
          limit(total >> 20, UNPACKED_MB, "MB once unpacked");
        }
      }
    }
  }

  private static String key(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
