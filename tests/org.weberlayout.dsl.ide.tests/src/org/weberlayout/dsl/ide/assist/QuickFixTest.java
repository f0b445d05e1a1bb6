package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.TextEdit;

class QuickFixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "object A length 6 object B length 6.5 | TOO_LONG_IN_ALL | 2.5 m, to 12.5",
        "clearance 1 object A length 5 object B length 5 | TOO_LONG_IN_ALL | 1 m, to 11",
        "zone Z from 6 to 8 object A length 7 | FITS_NO_BLOCK | 5 m, to 15",
        "clearance 1 @at(x = 9) object P length 2 pinned object A length 7.5 | FITS_NO_BLOCK | 8.5 m, to 18.5"
      })
  void lengthensALineUntilAllFits(String rest, Code code, String amount) {
    String text = "layout T unit m line L length 10 " + rest;
    String fixed = apply(text, code, "Lengthen L by " + amount + " m");
    assertEquals(text.replace("length 10", "length " + amount.replaceAll(".* ", "")), fixed);
    assertTrue(LayoutDocument.parse(fixed).infeasibility().isEmpty());
  }

  @Test
  void offersOnlyTheLinesThatLackRoom() {
    String text =
        "layout T line L length 9 line M length 3 object A length 2 on M object B length 2 on M";
    assertEquals(
        List.of("Lengthen M by 1, to 4"),
        fixes(text, Code.TOO_LONG_IN_ALL).stream().map(QuickFix::title).toList());
  }

  @Test
  void takesTheNearestNameOfTheRightKind() {
    assertEquals(
        Texts.TEXT,
        apply(
            Texts.TEXT.replace("> \"Belt sander\"", "> Belt_sander"),
            Code.UNKNOWN_NAME,
            "Change to \"Belt sander\""));
    String onWal = Texts.TEXT.replace("Wall, x = 2", "Wal, x = 2");
    assertEquals(
        List.of("Change to Wall"),
        fixes(onWal, Code.UNKNOWN_NAME).stream().map(QuickFix::title).toList());
  }

  @Test
  void declaresAMissingObject() {
    String text = Texts.TEXT.replace("-> Yard", "-> \"Kiln 2\"").replace("\n", "\r\n");
    assertEquals(
        text.replace("needs air", "needs air\r\nobject \"Kiln 2\" length 1"),
        apply(text, Code.UNKNOWN_NAME, "Declare the object \"Kiln 2\""));
    assertEquals(
        "layout T plane point P at (0, 0)\nobject Depot\nlink P -- Depot",
        apply(
            "layout T plane point P at (0, 0)\nlink P -- Depot",
            Code.UNKNOWN_NAME,
            "Declare the object Depot"));
  }

  @Test
  void mendsADecimalCommaOrAllOfThem() {
    String text =
        "layout T\nclearance 1,250\npoint P at (1,5, 2)\npoint Q at (1,2)\nweights (A, B) { A: 0,5 2,25 }";
    assertEquals(text.replace("1,250", "1.250"), apply(text, Code.DECIMAL_COMMA, "Write 1.250"));
    assertEquals(text.replace("1,250", "1250"), apply(text, Code.DECIMAL_COMMA, "Write 1250"));
    String all = apply(text, Code.DECIMAL_COMMA, "Write all 4 numbers with a decimal point");
    assertEquals(
        "layout T\nclearance 1.250\npoint P at (1.5, 2)\npoint Q at (1,2)\nweights (A, B) { A: 0.5 2.25 }",
        all);
    assertFalse(LayoutDocument.parse(all).hasSyntaxErrors());
  }

  @Test
  void removesAStaleSolution() {
    String text = Texts.TEXT.replace("layout", "@solution(cost = 1)\nlayout");
    assertEquals(
        Texts.TEXT,
        apply(text, Code.STALE_SOLUTION, "Remove the stale solution, keep the positions"));
    assertEquals(
        Texts.TEXT.replaceAll("@at.*\n", ""),
        apply(text, Code.STALE_SOLUTION, "Remove the stale solution and its positions"));
  }

  @Test
  void makesAMirroredChartSymmetric() {
    String text = "layout T plane object A object B weights (A, B) { A: 0 2 B: 2 0 }";
    assertEquals(
        text.replace("weights", "symmetric weights"),
        apply(text, Code.MIRRORED_CHART, "Count each pair once: symmetric weights"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "object B | MISSING_LENGTH | Add length 1 width 1 | object B length 1 width 1",
        "object B width 2 | MISSING_LENGTH | Add length 1 | object B length 1 width 2",
        "object B length 2 on Hall | MISSING_LENGTH | Add width 1 | object B length 2 width 1 on Hall",
        "object B length 1 width 7 | FITS_NOWHERE | Make B rotatable | object B length 1 width 7 rotatable",
        "@at(x = 15, y = 2, angle = 90) object B length 2 width 1 | NOT_ROTATABLE | Make B rotatable | @at(x = 15, y = 2, angle = 90) object B length 2 width 1 rotatable",
        "object B length 1 width 1 on Wng | UNKNOWN_NAME | Change to Wing | object B length 1 width 1 on Wing"
      })
  void mendsARectangle(String broken, Code code, String title, String mended) {
    assertEquals(Texts.FLOOR + mended, apply(Texts.FLOOR + broken, code, title));
  }

  @Test
  void offersNoTurnThatWouldNotHelp() {
    assertEquals(List.of(), fixes(Texts.FLOOR + "object B length 7 width 7", Code.FITS_NOWHERE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zone Z from 5 to 7 | Keep every object at least 1 from Z | keep A, B at least 1 from Z",
        "@at(x = 2) object C length 1 on L | Change to: clearance 1 around C | clearance 1 around C",
        "link A -- B | Change to: clearance 1 between A and B | clearance 1 between A and B",
        "link A -- B | Keep its meaning, on a line of its own | clearance 1"
      })
  void turnsATrailingClearanceIntoTheRuleThatWasMeant(String statement, String title, String rule) {
    String start = "layout T line L length 12 object A length 2 object B length 2\n" + statement;
    assertEquals(
        start + "\n" + rule + " // hot",
        apply(start + "  clearance 1 // hot", Code.TRAILING_STATEMENT, title));
  }

  @Test
  void keepsCollidingObjectsApartByARule() {
    String text =
        "layout T line N length 9 line S length 9 at y 1.5 @at(line = N, x = 1) object A length 2 width 2"
            + " @at(line = S, x = 2) object B length 2 width 2 // end";
    assertEquals(
        text + "\nkeep A at least 0 from B\n",
        apply(text, Code.COLLISION, "Add: keep A at least 0 from B"));
  }

  private static List<QuickFix> fixes(String text, Code code) {
    LayoutDocument document = LayoutDocument.parse(text);
    return QuickFix.of(
        document,
        document.diagnostics().stream()
            .filter(each -> each.code() == code)
            .findFirst()
            .orElseThrow());
  }

  private static String apply(String text, Code code, String title) {
    List<QuickFix> fixes = fixes(text, code);
    int index = fixes.stream().map(QuickFix::title).toList().indexOf(title);
    assertTrue(index >= 0, fixes::toString);
    return TextEdit.apply(text, fixes.get(index).edits());
  }
}
