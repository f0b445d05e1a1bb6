package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sound workbook opens, whichever program saved it. */
class WorkbookFormsTest {
  @TempDir Path folder;

  static Stream<Arguments> spellings() {
    return Stream.of(
        spelling(
            "empty attributes",
            xml -> xml.replaceAll(" s=\"\\d+\"", " s=\"\"").replace(" t=\"n\"", " t=\"\"")),
        spelling("no addresses of rows", xml -> xml.replace("<row r=\"3\"", "<row r=\"\"")),
        spelling(
            "prefixes",
            xml -> xml.replaceAll("<(/?)(\\w+[ />])", "<$1x:$2").replace("xmlns=", "xmlns:x=")),
        spelling(
            "an ISO date",
            xml ->
                xml.replaceFirst(
                    "</row>", "<c r=\"H1\" t=\"d\"><v>2024-03-01T00:00:00Z</v></c></row>")),
        spelling(
            "an empty shared string",
            xml -> xml.replaceFirst("</row>", "<c r=\"H1\" t=\"s\"><v/></c></row>")),
        spelling(
            "runs of text",
            xml ->
                xml.replaceFirst(
                    "<c r=\"A3\".*?</c>",
                    "<c r=\"A3\" t=\"inlineStr\"><is> <r><t>S</t></r> <r><t>aw</t></r><rPh><t>so</t></rPh></is></c>")));
  }

  private static Arguments spelling(String name, UnaryOperator<String> change) {
    return Arguments.of(name, change);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void theSpellingOfASheetChangesNothing(String name, UnaryOperator<String> change) {
    String sheet = Workbooks.parts(Desk.bytesOf("formulas.xlsx")).get(Workbooks.SHEET);
    assertNotEquals(sheet, change.apply(sheet), name);
    assertEquals(
        Desk.SHOP,
        new Desk(folder).file("a.xlsx", Workbooks.changed(Workbooks.SHEET, change)).weights());
  }

  @Test
  void anIsoDateIsNoLength() {
    new Desk(folder)
        .file("a.xlsx", Workbooks.withCell("B3", "<c r=\"B3\" t=\"d\"><v>2024-05-02</v></c>"))
        .refusal("(B3)", "as a date");
  }

  @Test
  void readsOpenDocument() {
    assertEquals(Desk.SHOP, new Desk(folder).fixture("formulas.ods").weights());
  }

  @Test
  void repeatedCellsOfOpenDocumentStayWithinTheLimits() {
    String cell = "<table-cell value-type=\"float\" value=\"1\" number-columns-repeated=\"";
    openDocument("<table-row>" + cell + "99999999\"/></table-row>").refusal("16,384 columns");
    openDocument("<table-row number-rows-repeated=\"99999999\">" + cell + "9000\"/></table-row>")
        .refusal("10,000,000 cells");
  }

  @Test
  void namesAFormatThatItCannotRead() {
    new Desk(folder)
        .file("a.xlsb", Workbooks.packed(Map.of("xl/workbook.bin", ""), 0))
        .refusal("binary .xlsb workbook");
  }

  private Desk openDocument(String rows) {
    return new Desk(folder)
        .file("a.ods", Workbooks.packed(Map.of("content.xml", "<table>" + rows + "</table>"), 0));
  }
}
