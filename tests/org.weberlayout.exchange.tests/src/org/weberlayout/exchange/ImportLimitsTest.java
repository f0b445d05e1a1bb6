package org.weberlayout.exchange;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.core.text.Limits;

/** Whatever would fill the heap or never end is refused with the limit that it passes. */
class ImportLimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "name,length = ,1 = 2001 = 2,000 objects",
        "line,length = ,1 = 201 = 200 lines",
        "point,x,y = ,1,1 = 2001 = 2,000 zones and points"
      })
  void refusesTheFirstRowTooMany(String header, String rest, int count, String limit) {
    String rows =
        IntStream.range(0, count).mapToObj(row -> "|N" + row + rest).collect(Collectors.joining());
    new Desk(folder).rows("a.csv", header + rows).refusal("row " + (count + 1), limit);
  }

  @Test
  void refusesTextThatIsTooLarge() {
    new Desk(folder).file("a.csv", new byte[Limits.FILE_BYTES + 1]).refusal("32 MB");
    new Desk(folder)
        .rows("a.csv", "name,length|" + ",".repeat(3_000_000))
        .refusal("row 2", "2,000,000 characters");
    new Desk(folder)
        .rows("a.csv", "name,length|" + "1,".repeat(20_000))
        .refusal("row 2", "16,384 columns");
    new Desk(folder)
        .rows("a.csv", "name,length|" + "a".repeat(40_000))
        .refusal("row 2", "32,767 characters");
  }

  @Test
  void refusesALineThatWouldBeTooLong() {
    new Desk(folder).rows("a.csv", "name,length|A,1e9|B,1e9").refusal("a.csv", "beyond 1000000000");
  }

  @Test
  void refusesAWorkbookThatUnpacksToTooMuch() {
    byte[] bomb = Workbooks.packed(Workbooks.parts(Desk.bytesOf("formulas.xlsx")), 260);
    new Desk(folder).file("a.xlsx", bomb).refusal("256 MB once unpacked");
  }

  @Test
  void refusesCellsThatWouldFillTheHeap() {
    refuseCell("<c r=\"ZZZZZZ3\"><v>1</v></c>", "16,384 columns");
    refuseCell("<c r=\"B3\" t=\"s\"><v>2000000000</v></c>", "damaged");
    refuseCell("<c r=\"B3\"><v>" + "9".repeat(900_000) + "</v></c>", "digits");
    refuseCell("<c r=\"B3\"><v>1E999999999</v></c>", "not a number");
    refuseCell("<c r=\"B3\" x=\"" + "a".repeat(2_000_000) + "\"/>", "one value");
    refuseCell("<a>".repeat(1_000), "nested");
  }

  @Test
  void expandsNoEntities() {
    String declaration = "<!DOCTYPE worksheet [<!ENTITY three \"3\">]><worksheet";
    byte[] workbook =
        Workbooks.changed(
            Workbooks.SHEET,
            xml -> xml.replace("<worksheet", declaration).replace("<v>3</v>", "<v>&three;</v>"));
    new Desk(folder).file("a.xlsx", workbook).refusal("a.xlsx");
  }

  @Test
  void saysWhatAnUnreadableFileIs() {
    new Desk(folder)
        .file("a.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1"))
        .refusal("save it as plain .xlsx");
    new Desk(folder).file("a.xlsx", HexFormat.of().parseHex("504b03040000")).refusal("damaged");
    new Desk(folder).file("a.csv", new byte[100]).refusal("neither text");
    new Desk(folder).file("a.csv", new byte[0]).refusal("empty");
    new Desk(folder).fixture("absent.csv").refusal("no such file");
  }

  private void refuseCell(String cell, String cause) {
    new Desk(folder).file("a.xlsx", Workbooks.withCell("B3", cell)).refusal(cause);
  }
}
