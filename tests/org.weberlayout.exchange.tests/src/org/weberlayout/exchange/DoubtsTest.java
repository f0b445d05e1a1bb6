package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.importing.ImportOptions.DecimalMark;
import org.weberlayout.exchange.importing.ImportOptions.Format;
import org.weberlayout.exchange.sheet.ImportSetting;

/** Nothing is misread in silence: it is asked about, refused with its place, or warned of. */
class DoubtsTest {
  @TempDir Path folder;

  private Desk withFlows(String rows) {
    return new Desk(folder)
        .rows("objects.csv", "name,length|Saw,3|Mill,4|Oven,2")
        .rows("flows.csv", rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "from,to,weight|Saw,Mill,\"1,200\" = 1200 = 1.2",
        "from;to;weight|Saw;Mill;1,200 = 1200 = 1.2",
        "from;to;weight|Saw;Mill;1.200 = 1.2 = 1200"
      })
  void aNumberWithTwoReadingsNeedsTheDecimalMark(String rows, String withPoint, String withComma) {
    Desk desk = withFlows(rows);
    assertEquals(
        Optional.of(ImportSetting.DECIMAL_MARK),
        desk.refusal("flows.csv, row 2, column 3", "1200", "1.2").settledBy());
    assertEquals(Set.of("Mill|Saw " + withPoint), desk.with(DecimalMark.POINT).weights());
    assertEquals(Set.of("Mill|Saw " + withComma), desk.with(DecimalMark.COMMA).weights());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "1,200 = 0,5 = 1.2",
        "1,200 = 0.5 = 1200",
        "1.200 = 1.000.000 = 1200",
        "1.200 = 0.125 = 1.2"
      })
  void anotherNumberSettlesTheMark(String doubtful, String clue, String meant) {
    assertMentions(
        withFlows("from;to;weight|Saw;Mill;" + doubtful + "|Mill;Oven;" + clue).read().text(),
        "Saw -- Mill weight " + meant + "\n");
  }

  @Test
  void cluesThatDisagreeSettleNothing() {
    withFlows("from;to;weight|Saw;Mill;1,200|Mill;Oven;0,5|Saw;Oven;0.5").refusal("use both");
  }

  @Test
  void aChartThatMirrorsItselfNeedsTheCounting() {
    Desk desk = withFlows(",Mill,Saw,Oven|Saw,5,,1|Mill,,5");
    assertEquals(
        Optional.of(ImportSetting.CHART),
        desk.refusal("flows.csv, row 2, column 2", "mirrors").settledBy());
    assertEquals(Set.of("Mill|Saw 5", "Oven|Saw 1"), desk.with(Counting.SYMMETRIC).weights());
    assertEquals(Set.of("Mill|Saw 10", "Oven|Saw 1"), desk.with(Counting.DIRECTED).weights());
  }

  @Test
  void linksThatMirrorThemselvesAreWarnedOf() {
    Desk desk = withFlows("from,to,weight|Saw,Mill,5|Mill,Saw,5");
    assertMentions(desk.read().warnings(), "both ways");
    assertEquals(Set.of(ImportSetting.CHART), desk.read().guessed());
    assertEquals(Set.of("Mill|Saw 10"), desk.weights());
    assertEquals(Set.of("Mill|Saw 5"), desk.with(Counting.SYMMETRIC).weights());
  }

  @Test
  void aSymmetricChartMustBeSymmetric() {
    withFlows(",Saw,Mill|Saw,,5|Mill,6")
        .with(Counting.SYMMETRIC)
        .refusal("row 2, column 3", "5 one way and 6");
  }

  @Test
  void namesTheFileTheRowTheColumnAndTheCause() {
    new Desk(folder)
        .fixture("objects.csv")
        .fixture("bad-unknown-name.csv")
        .refusal("bad-unknown-name.csv, row 3, column 2", "\"Mil\"; did you mean \"Mill\"?");
    new Desk(folder)
        .fixture("objects.csv")
        .fixture("bad-text-in-cell.csv")
        .refusal("bad-text-in-cell.csv, row 2, column 4", "\"about 30\" is not a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "from,to,weight|Saw,Mill,2,5 = row 2, column 4 = needs double quotes",
        "from,to,weight|Saw,Mill,-2 = row 2, column 3 = negative",
        "from,to,weight|Saw,Mill,2e9 = row 2, column 3 = beyond the limit",
        "from,to,weight|Saw,Mill,1e-999 = row 2, column 3 = decimals",
        "from,to,weight|Saw,Mill, = row 2, column 3 = missing",
        "from,to,weight|Saw,Mill,1|,Oven,2 = row 3, column 1 = missing",
        "from,to,weight|Saw,Mill,5% = row 2, column 3 = not a number",
        "from,to,weight|Saw,Mill,1.2.3 = row 2, column 3 = not a number",
        "from,to,weight|Saw,Mill,10² = row 2, column 3 = not a number",
        "from,to,weight,trips|Saw,Mill,1,2 = row 1, column 4 = could both be",
        "from,to,day,night|Saw,Mill,1,2 = row 1, column 4 = several columns",
        "from,to,weight|\"Saw,Mill,1|\"Mill\",Oven,2 = row 2 = double quote",
        ",Saw,Mil|Saw,0,1|Mill,2,0 = row 1, column 3 = did you mean",
        ",Saw,Mill|Saw,0,1|saw,0,2 = row 3, column 1 = second row",
        ",Saw,Mill|Saw,0,1,5|Mill,2,0 = row 2, column 4 = no name above",
        ",Saw,Mill,Oven|Saw,0,x,1|Mill,2,0,1 = row 2, column 3 = not a number",
        "product,quantity,route|A,1,Saw > Mil = row 2, column 3 = did you mean",
        "part,step,machine,qty|A,1,Saw,5|A,2,Mill,6 = row 3, column 4 = only one",
        "name,length|Saw,1 = row 2, column 1 = already taken, in objects.csv, row 2",
        "name,length|Drill,0 = row 2, column 2 = greater than 0",
        "name,length,pinned|Drill,1,yes = row 2, column 3 = no column x",
        "zone,from,to|Door,5,4 = row 2, column 3 = ends before",
        "name,length,length|A,1,2 = row 1, column 3 = could both be",
        "Dear all|see attached = row 1 = no table",
        ",Saw,Mill,Oven = row 1 = no table"
      })
  void refusesWithPlaceAndCause(String rows, String place, String cause) {
    withFlows(rows).refusal("flows.csv, " + place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        ",Saw,Mill,Total|Saw,0,1,9|Mill,2,0,2 = add up to 1",
        "from,to,weight|Saw,Mill,1|Total,,9 = add up to 1",
        "Saw,Oven,4|from,to,weight|Saw,Mill,1 = above the header",
        "from,to,weight|Saw,Mill,1 = no flow reaches \"Oven\"",
        "line,length|A,8 = 1 short"
      })
  void warnsOfWhatLooksWrong(String rows, String warning) {
    assertMentions(withFlows(rows).read().warnings(), warning);
  }

  @Test
  void aWorkbooksCellsMustHoldWhatTheyShow() {
    new Desk(folder)
        .file("a.xlsx", Workbooks.withCell("B3", "<c r=\"B3\"><f>1+2</f><v></v></c>"))
        .refusal("a.xlsx, sheet \"formulas\", row 3, column 2", "no saved value");
    new Desk(folder)
        .file(
            "a.xlsx",
            Workbooks.withCell("C11", "<c r=\"C11\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"))
        .refusal("(C11)", "#DIV/0!");
    byte[] dated =
        Workbooks.changed(
            "xl/styles.xml",
            xml -> xml.replace("formatCode=\"General\"", "formatCode=\"d\\-mmm\""));
    new Desk(folder).file("a.xlsx", dated).refusal("(B3)", "as a date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4|3,2,4,5|0,12,3,0|12,0,9,2|3,9,0,11|0,2,11,0",
        "4|3 2 4 5|12 3 0|9 2|11",
        "4|3 2 4 5|0|12 0|3 9 0|0 2 11 0"
      })
  void eachPairOfTheLiteraturesMatrixCountsOnce(String rows) {
    Set<String> weights = Set.of("X1|X2 12", "X1|X3 3", "X2|X3 9", "X2|X4 2", "X3|X4 11");
    assertEquals(weights, new Desk(folder).rows("a.txt", rows).with(Format.SRFLP).weights());
    assertEquals(weights, new Desk(folder).fixture("row-triangle.srflp").weights());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "2|1 1|0 3 3 0 7 = come 5 numbers",
        "2|1 1|0 3|4 0 = not symmetric",
        "2|1 x = line 2, number 2",
        "2001|1 = 2,000 objects"
      })
  void refusesABrokenBenchmarkFile(String rows, String cause) {
    new Desk(folder).rows("a.drflp", rows).refusal("a.drflp", cause);
  }
}
