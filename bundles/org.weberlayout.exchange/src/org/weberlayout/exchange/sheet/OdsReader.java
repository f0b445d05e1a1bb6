package org.weberlayout.exchange.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads the sheets of an OpenDocument spreadsheet. */
final class OdsReader {
  static final String CONTENT = "content.xml";
  private static final int HIDDEN_STYLES = 1_000;

  private final XmlPackage workbook;
  private final CellBudget budget;
  private final List<Sheet> sheets = new ArrayList<>();

  OdsReader(XmlPackage workbook, CellBudget budget) {
    this.workbook = workbook;
    this.budget = budget;
  }

  List<Sheet> sheets() throws IOException, XMLStreamException, ImportException {
    workbook.read(CONTENT, this::readContent);
    if (sheets.isEmpty()) {
      throw new IOException("a document without sheets");
    }
    return sheets;
  }

  private void readContent(XmlCursor xml) throws XMLStreamException, ImportException {
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    while (xml.nextWithin(0)) {
      if (xml.isAt("style")) {
        style = xml.attribute("name");
      } else if (xml.isAt("table-properties") && xml.attribute("display").equals("false")) {
        hiddenStyles.add(style);
        workbook.limit(hiddenStyles.size(), HIDDEN_STYLES, "styles of hidden sheets");
      } else if (xml.isAt("table")) {
        boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
        Sheet sheet = workbook.newSheet(sheets, xml.attribute("name"), hidden, budget);
        sheets.add(sheet);
        readRows(xml, sheet);
      }
    }
  }

  private void readRows(XmlCursor xml, Sheet sheet) throws XMLStreamException, ImportException {
    int number = 0;
    for (int table = xml.depth(); xml.nextWithin(table); ) {
      if (xml.isAt("table-row")) {
        int repeats = Math.max(1, xml.attribute("number-rows-repeated", 1));
        List<Sheet.Entry> entries = cells(xml);
        for (int copy = 1; copy <= repeats && !entries.isEmpty(); copy++) {
          sheet.add(number + copy, entries);
        }
        number = Math.addExact(number, repeats);
      }
    }
  }

  private List<Sheet.Entry> cells(XmlCursor xml) throws XMLStreamException, ImportException {
    List<Sheet.Entry> entries = new ArrayList<>();
    int column = 0;
    long characters = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (xml.isAt("table-cell") || xml.isAt("covered-table-cell")) {
        int first = column;
        column = Math.addExact(column, Math.max(1, xml.attribute("number-columns-repeated", 1)));
        Sheet.Entry entry = entry(xml);
        characters += entry.text().length();
        workbook.limit(characters, CellBudget.CHARACTERS, "characters");
        for (int copy = first; copy < column && entry.kind() != Cell.Kind.EMPTY; copy++) {
          workbook.limit(column, CellBudget.COLUMNS, "columns");
          entry.putInto(entries, copy);
        }
      }
    }
    return entries;
  }

  private static Sheet.Entry entry(XmlCursor xml) throws XMLStreamException, ImportException {
    String type = xml.attribute("value-type");
    String value = xml.attribute("value");
    String truth = xml.attribute("boolean-value");
    String formula = xml.attribute("formula");
    String shown = xml.text();
    return switch (type) {
      case "float", "percentage", "currency" -> new Sheet.Entry(Cell.Kind.NUMBER, value);
      case "date", "time" -> new Sheet.Entry(Cell.Kind.DATE, CellText.tidy(shown));
      case "boolean" -> Sheet.Entry.ofText("true".equals(truth) ? "TRUE" : "FALSE");
      default ->
          shown.isEmpty() && !formula.isEmpty()
              ? new Sheet.Entry(Cell.Kind.FORMULA, formula.replaceFirst("^\\w+:", ""))
              : Sheet.Entry.ofText(shown);
    };
  }
}
