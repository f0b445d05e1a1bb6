package org.weberlayout.exchange.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Looks through a workbook before fastexcel does, in constant memory. That reader believes every
 * size, index and address in a file, and allocates accordingly.
 */
final class WorkbookGuard {
  private static final int UNPACKED_MB = 256;
  private static final int PARTS = 5_000;
  private static final int SHEETS = 250;
  private static final int STYLES_AND_RELATIONS = 200_000;
  private static final int SHARED_STRINGS = 2_000_000;
  private static final int NESTING = 200;
  private static final int TOKEN_BYTES = 1 << 20;
  private static final int NUMBER_CHARACTERS = 500;

  /** Of those steps of the reader that the size of the file does not bound. */
  private static final long STEPS = 300_000_000;

  /** The elements whose text the reader keeps. */
  private static final Set<String> VALUES = Set.of("si", "is", "v", "f");

  private final String file;
  private boolean styled;
  private int sheets;
  private int listed;
  private int strings;
  private long lastStringUsed = -1;
  private long stringCharacters;
  private long rows;
  private long cells;
  private long rowCharacters;
  private int column;
  private int widest;
  private long arrayFormulas;
  private long sharedFormulas;
  private long longestFormula;
  private String cellType;

  private WorkbookGuard(String file) {
    this.file = file;
  }

  static WorkbookGuard admit(String file, byte[] bytes) throws IOException, ImportException {
    WorkbookGuard guard = new WorkbookGuard(file);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      guard.limit(parts.size(), PARTS, "parts");
      guard.measure(zip, parts);
      for (ZipArchiveEntry part : parts) {
        try (TokenMeter stream = new TokenMeter(zip.getInputStream(part))) {
          guard.scan(stream);
        }
      }
    }
    if (guard.lastStringUsed >= guard.strings) {
      throw new IOException("a cell uses a shared string that is not there");
    }
    return guard;
  }

  boolean hasStyles() {
    return styled;
  }

  /** Unpacks for real, since the sizes that a zip file states may be false. */
  private void measure(ZipFile zip, List<ZipArchiveEntry> parts)
      throws IOException, ImportException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (ZipArchiveEntry part : parts) {
      if (part.getMethod() != ZipArchiveEntry.STORED
          && part.getMethod() != ZipArchiveEntry.DEFLATED) {
        throw new IOException("packed by a method that workbooks do not use");
      }
      try (InputStream stream = zip.getInputStream(part)) {
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
          total += count;
          limit(total >> 20, UNPACKED_MB, "MB once unpacked");
        }
      }
    }
  }

  private void scan(TokenMeter stream) throws ImportException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      scan(factory.createXMLStreamReader(stream), stream);
    } catch (XMLStreamException | RuntimeException notXml) {
      // A picture, say. If the reader needs this part, its parser stops at the same spot.
      limit(stream.sinceEvent, TOKEN_BYTES, "bytes in one value");
    }
  }

  private void scan(XMLStreamReader xml, TokenMeter stream)
      throws XMLStreamException, ImportException {
    StringBuilder value = new StringBuilder();
    int depth = 0;
    int valueDepth = 0;
    while (xml.hasNext()) {
      stream.sinceEvent = 0;
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        limit(++depth, NESTING, "nested elements");
        start(xml);
        if (valueDepth == 0 && VALUES.contains(xml.getLocalName())) {
          valueDepth = depth;
          value.setLength(0);
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        if (depth-- == valueDepth) {
          valueDepth = 0;
          end(xml.getLocalName(), value);
        }
      } else if (valueDepth > 0 && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        value.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        limit(value.length(), TOKEN_BYTES, "characters in one value");
      }
    }
  }

  private void start(XMLStreamReader xml) throws ImportException {
    switch (xml.getLocalName()) {
      case "styleSheet" -> styled = true;
      case "sheet" -> limit(++sheets, SHEETS, "sheets");
      case "xf", "numFmt", "Relationship" -> limit(++listed, STYLES_AND_RELATIONS, "styles");
      case "row" -> {
        column = 0;
        rowCharacters = 0;
        limit(++rows, 2L * CellBudget.ROWS, "rows");
      }
      case "c" -> startCell(xml);
      case "f" -> {
        String type = xml.getAttributeValue(null, "t");
        arrayFormulas += "array".equals(type) ? 1 : 0;
        sharedFormulas += "shared".equals(type) ? 1 : 0;
      }
      default -> {}
    }
  }

  private void startCell(XMLStreamReader xml) throws ImportException {
    cellType = xml.getAttributeValue(null, "t");
    String address = xml.getAttributeValue(null, "r");
    column = address == null ? column + 1 : 0;
    for (int index = 0; address != null && index < address.length(); index++) {
      char letter = Character.toUpperCase(address.charAt(index));
      if (letter >= 'A' && column <= CellBudget.COLUMNS) {
        column = column * 26 + letter - 'A' + 1;
      }
    }
    limit(column, CellBudget.COLUMNS, "columns");
    limit(++cells, CellBudget.CELLS, "cells");
    widest = Math.max(widest, column);
    if (rows * widest + cells * arrayFormulas + sharedFormulas * longestFormula > STEPS) {
      throw new ImportException(
          file, "the workbook is too large or has too many formulas; copy its values to a new one");
    }
  }

  private void end(String element, StringBuilder value) throws ImportException {
    if ("si".equals(element)) {
      limit(++strings, SHARED_STRINGS, "different texts");
      stringCharacters += value.length();
    } else {
      rowCharacters += value.length();
    }
    limit(Math.max(stringCharacters, rowCharacters), CellBudget.CHARACTERS, "characters");
    if ("f".equals(element)) {
      longestFormula = Math.max(longestFormula, value.length());
    } else if ("v".equals(element) && !value.isEmpty()) {
      endValue(value);
    }
  }

  private void endValue(StringBuilder value) throws ImportException {
    if (!"str".equals(cellType)) {
      limit(value.length(), NUMBER_CHARACTERS, "digits in a number");
    }
    if ("s".equals(cellType)) {
      lastStringUsed = Math.max(lastStringUsed, Integer.parseInt(value, 0, value.length(), 10));
    }
  }

  private void limit(long count, long most, String what) throws ImportException {
    if (count > most) {
      throw new ImportException(file, "the workbook is " + CellBudget.over(most, what));
    }
  }

  /** Stops the parser inside a tag or a text that would fill the heap. */
  private static final class TokenMeter extends FilterInputStream {
    private int sinceEvent;

    TokenMeter(InputStream stream) {
      super(stream);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      sinceEvent += Math.max(0, count);
      if (sinceEvent > TOKEN_BYTES) {
        throw new IOException("a value is too long");
      }
      return count;
    }
  }
}
