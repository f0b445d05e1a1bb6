package org.weberlayout.exchange.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through the elements of an XML part in bounded memory. It ignores namespaces, which are all
 * that sets Strict Open XML apart from the usual kind.
 */
final class XmlCursor {
  private static final int NESTING = 200;
  private static final int LONGEST_VALUE = 1 << 20;

  /** Phonetic guides and comments, which stand within a cell's text but are no part of it. */
  private static final Set<String> NOT_TEXT = Set.of("rPh", "annotation", "frame");

  /** How an ODS cell spells white space. */
  private static final Set<String> SPACES = Set.of("p", "s", "tab", "line-break");

  private final XmlPackage workbook;
  private final XMLStreamReader xml;
  private int bytesSinceEvent;
  private int depth;

  XmlCursor(XmlPackage workbook, InputStream stream) throws XMLStreamException {
    this.workbook = workbook;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(new MeteredStream(stream));
  }

  /** Of the current element; 0 before the root. */
  int depth() {
    return depth;
  }

  /** Goes to the next element within the one at this depth; false once that has ended. */
  boolean nextWithin(int parent) throws XMLStreamException, ImportException {
    while (depth >= parent && xml.hasNext()) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  boolean isAt(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Empty if the element does not have it. */
  String attribute(String name) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (xml.getAttributeLocalName(index).equals(name)) {
        return xml.getAttributeValue(index);
      }
    }
    return "";
  }

  int attribute(String name, int otherwise) {
    String value = attribute(name).strip();
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  /** Reads to the end of the current element. */
  String text() throws XMLStreamException, ImportException {
    StringBuilder text = new StringBuilder();
    int skipped = Integer.MAX_VALUE;
    // In XLSX, white space around the runs of a text is only the layout of the XML.
    boolean inRuns = isAt("si") || isAt("is");
    boolean counts = !inRuns;
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT && depth < skipped) {
        skipped = NOT_TEXT.contains(xml.getLocalName()) ? depth : skipped;
        counts = !inRuns || isAt("t");
        text.append(SPACES.contains(xml.getLocalName()) ? " " : "");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        skipped = depth < skipped ? Integer.MAX_VALUE : skipped;
        counts = !inRuns;
      } else if (counts
          && depth < skipped
          && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
      workbook.limit(text.length(), LONGEST_VALUE, "characters in one value");
    }
    return text.toString();
  }

  private int advance() throws XMLStreamException, ImportException {
    bytesSinceEvent = 0;
    int event;
    try {
      event = xml.next();
    } finally {
      workbook.limit(bytesSinceEvent, LONGEST_VALUE, "bytes in one value");
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      workbook.limit(++depth, NESTING, "nested elements");
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw new XMLStreamException("workbooks declare no entities");
    }
    return event;
  }

  /** Stops the parser inside a tag or a text that would fill the heap. */
  private final class MeteredStream extends FilterInputStream {
    MeteredStream(InputStream stream) {
      super(stream);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      bytesSinceEvent += Math.max(0, count);
      if (bytesSinceEvent > LONGEST_VALUE) {
        throw new IOException("a value is too long");
      }
      return count;
    }
  }
}
