package org.weberlayout.exchange.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.weberlayout.exchange.table.Escapes;

/**
 * Reads the worksheets of an Office Open XML workbook, and no other part than their cells need. A
 * formula gives the value that was saved with it.
 */
final class XlsxReader {
  private static final int STYLES_AND_RELATIONS = 200_000;
  private static final int SHARED_STRINGS = 2_000_000;
  private static final int NUMBER_CHARACTERS = 500;
  private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  /** The built-in formats for dates and times. */
  private static final Pattern DATE_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private final XmlPackage workbook;
  private final CellBudget budget;
  private final List<Sheet.Entry> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();

  /** The type is the last word of its address, which is the same in Strict Open XML. */
  private record Relation(String type, String part) {}

  XlsxReader(XmlPackage workbook, CellBudget budget) {
    this.workbook = workbook;
    this.budget = budget;
  }

  List<Sheet> sheets() throws IOException, XMLStreamException, ImportException {
    String main =
        relations("").values().stream()
            .filter(relation -> relation.type().equals("officeDocument"))
            .map(Relation::part)
            .findFirst()
            .orElse("xl/workbook.xml");
    Map<String, Relation> relations = relations(main);
    for (Relation relation : relations.values()) {
      if (relation.type().equals("sharedStrings") && workbook.has(relation.part())) {
        workbook.read(relation.part(), this::readStrings);
      } else if (relation.type().equals("styles") && workbook.has(relation.part())) {
        workbook.read(relation.part(), this::readStyles);
      }
    }
    List<Sheet> sheets = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    workbook.read(
        main,
        xml -> {
          while (xml.nextWithin(0)) {
            Relation relation = xml.isAt("sheet") ? relations.get(xml.attribute("id")) : null;
            if (relation != null && relation.type().equals("worksheet")) {
              boolean hidden = xml.attribute("state").endsWith("idden");
              sheets.add(workbook.newSheet(sheets, xml.attribute("name"), hidden, budget));
              parts.add(relation.part());
            }
          }
        });
    if (sheets.isEmpty() || parts.stream().distinct().count() < parts.size()) {
      throw new IOException("each sheet must have a part of its own");
    }
    for (Sheet sheet : sheets) {
      workbook.read(parts.get(sheets.indexOf(sheet)), xml -> readRows(xml, sheet));
    }
    return sheets;
  }

  private Map<String, Relation> relations(String part)
      throws IOException, XMLStreamException, ImportException {
    String folder = FilenameUtils.getPath(part);
    String list = folder + "_rels/" + FilenameUtils.getName(part) + ".rels";
    Map<String, Relation> relations = new HashMap<>();
    if (!workbook.has(list)) {
      return relations;
    }
    workbook.read(
        list,
        xml -> {
          while (xml.nextWithin(0)) {
            String target = xml.attribute("Target");
            String type = xml.attribute("Type");
            String path =
                FilenameUtils.normalize(target.startsWith("/") ? target : folder + target, true);
            if (xml.isAt("Relationship") && path != null) {
              relations.put(
                  xml.attribute("Id"),
                  new Relation(type.substring(type.lastIndexOf('/') + 1), path));
              workbook.limit(relations.size(), STYLES_AND_RELATIONS, "relations");
            }
          }
        });
    return relations;
  }

  private void readStrings(XmlCursor xml) throws XMLStreamException, ImportException {
    long characters = 0;
    strings.clear();
    while (xml.nextWithin(0)) {
      if (xml.isAt("si")) {
        String text = xml.text();
        characters += text.length();
        strings.add(Sheet.Entry.ofText(Escapes.fromXlsx(text)));
        workbook.limit(strings.size(), SHARED_STRINGS, "different texts");
        workbook.limit(characters, CellBudget.CHARACTERS, "characters");
      }
    }
  }

  private void readStyles(XmlCursor xml) throws XMLStreamException, ImportException {
    Map<String, Boolean> showsDate = new HashMap<>();
    while (xml.nextWithin(0)) {
      if (xml.isAt("numFmt")) {
        String code = NOT_A_CODE.matcher(xml.attribute("formatCode")).replaceAll("");
        showsDate.put(xml.attribute("numFmtId"), DATE_CODE.matcher(code).find());
        workbook.limit(showsDate.size(), STYLES_AND_RELATIONS, "styles");
      } else if (xml.isAt("cellXfs")) {
        int style = 0;
        for (int list = xml.depth(); xml.nextWithin(list); ) {
          if (xml.isAt("xf")) {
            String id = xml.attribute("numFmtId");
            dateStyles.set(style++, showsDate.getOrDefault(id, DATE_ID.matcher(id).matches()));
          }
        }
      }
    }
  }

  private void readRows(XmlCursor xml, Sheet sheet) throws XMLStreamException, ImportException {
    List<Sheet.Entry> entries = new ArrayList<>();
    int number = 0;
    while (xml.nextWithin(0)) {
      if (xml.isAt("row")) {
        number = Math.max(number + 1, xml.attribute("r", 0));
        entries.clear();
        readCells(xml, entries);
        sheet.add(number, entries);
      }
    }
  }

  private void readCells(XmlCursor xml, List<Sheet.Entry> entries)
      throws XMLStreamException, ImportException {
    int column = 0;
    long characters = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (xml.isAt("c")) {
        column = column(xml.attribute("r"), column + 1);
        workbook.limit(column, CellBudget.COLUMNS, "columns");
        Sheet.Entry entry = entry(xml);
        characters += entry.text().length();
        workbook.limit(characters, CellBudget.CHARACTERS, "characters");
        entry.putInto(entries, column - 1);
      }
    }
  }

  /** From 1. */
  private static int column(String address, int otherwise) {
    int column = 0;
    for (int index = 0; index < address.length() && column <= CellBudget.COLUMNS; index++) {
      char letter = Character.toUpperCase(address.charAt(index));
      column = letter >= 'A' ? column * 26 + letter - 'A' + 1 : column;
    }
    return column == 0 ? otherwise : column;
  }

  private Sheet.Entry entry(XmlCursor xml) throws XMLStreamException, ImportException {
    String type = xml.attribute("t");
    boolean date = "d".equals(type) || dateStyles.get(xml.attribute("s", 0));
    String formula = null;
    String value = "";
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.isAt("f")) {
        formula = xml.text();
      } else if (xml.isAt("is")) {
        type = "inlineStr";
        value = xml.text();
      } else if (xml.isAt("v")) {
        value = xml.text();
      }
    }
    if (value.isBlank()) {
      // An empty value is the result of =IF(A1>0,A1,""), but also what scripts leave behind.
      boolean emptyText =
          formula == null || formula.contains("\"\"") || formula.isEmpty() && "str".equals(type);
      return emptyText ? Sheet.Entry.EMPTY : new Sheet.Entry(Cell.Kind.FORMULA, "=" + formula);
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> Sheet.Entry.ofText("0".equals(value) || "false".equals(value) ? "FALSE" : "TRUE");
      case "str", "inlineStr", "e" -> Sheet.Entry.ofText(Escapes.fromXlsx(value));
      default -> {
        workbook.limit(value.length(), NUMBER_CHARACTERS, "digits in a number");
        yield new Sheet.Entry(date ? Cell.Kind.DATE : Cell.Kind.NUMBER, value.strip());
      }
    };
  }
}
