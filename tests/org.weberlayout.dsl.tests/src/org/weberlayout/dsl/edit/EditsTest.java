package org.weberlayout.dsl.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.dsl.samples.Samples.SHOP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.samples.Samples;
import org.weberlayout.dsl.text.TextEdit;

class EditsTest {
  private final LayoutDocument shop = LayoutDocument.parse(SHOP);

  @Test
  void movesPinsAndUndoesBoth() throws Exception {
    Change moved = Edits.move(shop, "Mixer", Samples.on("Back", "9.5", "4"));
    assertEquals(
        SHOP.replace("object Mixer", "@at(line = Back, x = 9.5)\nobject Mixer"), moved.text());
    Change pinned = Edits.setPinned(moved.after(), "Mixer", true);
    assertEquals(moved.text().replace("width 1.5", "width 1.5 pinned"), pinned.text());
    assertTrue(Edits.setPinned(pinned.after(), "Mixer", true).isEmpty());
    assertEquals(moved.text(), Edits.setPinned(pinned.after(), "Mixer", false).text());
    assertEquals(SHOP, Edits.unplace(pinned.after(), "Mixer").text());
  }

  @ParameterizedTest
  @CsvSource({
    "Front, Street side, Front, '\"Street side\"'",
    "Back, line, Back, '\"line\"'",
    "Тестомес, x, Тестомес, x",
    "Proofer #2, Proofer, '\"Proofer #2\"', Proofer",
    "Oven, Ofen, Oven, Ofen"
  })
  void renamesEverywhereAndKeepsTheSolutionUpToDate(
      String name, String newName, String spelled, String newSpelled) throws Exception {
    assertEquals(SHOP.replace(spelled, newSpelled), Edits.rename(shop, name, newName).text());
    LayoutDocument solved =
        Edits.writeResult(shop, Samples.result(shop, Samples.shopPlacement("3"))).after();
    assertEquals(List.of(), Edits.rename(solved, name, newName).after().diagnostics());
  }

  @Test
  void renameSparesKeywordsLabelsAndComments() throws Exception {
    LayoutDocument document =
        LayoutDocument.parse("layout x unit x plane @at(x = 1, y = 2) object\"x\"pinned // x");
    assertEquals(
        "layout x unit x plane @at(x = 1, y = 2) object y pinned // x",
        Edits.rename(document, "x", "y").text());
  }

  @Test
  void refusesWithAReason() {
    LayoutDocument broken = LayoutDocument.parse(SHOP.replace("2.5", "2,5"));
    assertRefused("the name Oven is already used", () -> Edits.rename(shop, "Mixer", "Oven"));
    assertRefused("a name cannot be empty", () -> Edits.rename(shop, "Mixer", " "));
    assertRefused("nothing is named Mixor", () -> Edits.rename(shop, "Mixor", "A"));
    assertRefused("no object is named Oven", () -> Edits.unplace(shop, "Oven"));
    assertRefused(
        "Mixer has no position to be pinned at", () -> Edits.setPinned(shop, "Mixer", true));
    assertRefused(
        "the text has syntax errors (line 16: write 2.5", () -> Edits.clearSolution(broken));
    assertRefused(
        "the change would put an error",
        () -> Edits.move(shop, "Mixer", Samples.on("Back", "2e9", "4")));
    assertRefused(
        "the change would leave the file unreadable",
        () -> Edits.verified(shop, List.of(TextEdit.insert(0, "?"))));
  }

  @Test
  void editsMayNotOverlap() {
    List<TextEdit> edits = List.of(new TextEdit(0, 2, ""), new TextEdit(1, 1, ""));
    assertThrows(IllegalArgumentException.class, () -> TextEdit.apply("abc", edits));
  }

  private static void assertRefused(String start, Executable edit) {
    String message = assertThrows(EditRefusedException.class, edit).getMessage();
    assertTrue(message.startsWith(start), message);
  }
}
