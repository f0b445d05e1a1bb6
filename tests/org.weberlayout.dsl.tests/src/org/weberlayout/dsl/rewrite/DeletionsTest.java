package org.weberlayout.dsl.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.dsl.rewrite.EditSamples.SHOP;
import static org.weberlayout.dsl.rewrite.EditSamples.assertEdited;
import static org.weberlayout.dsl.rewrite.EditSamples.assertRefused;
import static org.weberlayout.dsl.rewrite.EditSamples.statements;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;

class DeletionsTest {
  private static Change delete(String text, String name) throws EditRefusedException {
    return Deletions.delete(statements(text), name);
  }

  @Test
  void anObjectLeavesLinksRoutesChartsAndItsAnnotation() throws EditRefusedException {
    assertEdited(
        SHOP,
        delete(SHOP, "Saw"),
        "@at(line = North, x = 2)\nobject Saw   length 4\n",
        "",
        "link Saw -- Door\n",
        "",
        "Saw -> Drill",
        "Drill",
        "  Saw:   5 3 // daily",
        "  // daily");
  }

  @Test
  void aRowAndAColumnGoTogetherAndCommentsStay() throws EditRefusedException {
    assertEdited(
        SHOP,
        delete(SHOP, "Paint"),
        "object Paint length 3 /* wet */",
        "/* wet */",
        "link Paint -- Dock weight 2 // by cart",
        "// by cart",
        " -> Paint",
        "",
        "(Drill, Paint)",
        "(Drill)",
        "5 3 //",
        "5 //",
        "  Paint: 4 0\n",
        "");
  }

  @Test
  void theFirstColumnAndAMiddleStop() throws EditRefusedException {
    assertEdited(
        SHOP,
        delete(SHOP, "Drill"),
        "@at(line = South, x = 10)\nobject Drill length 2 width 1 on North, South pinned\n",
        "",
        " -> Drill",
        "",
        "(Drill, Paint)",
        "(Paint)",
        "Saw:   5 3",
        "Saw: 3",
        "Paint: 4 0",
        "Paint: 0");
  }

  @Test
  void aLineTakesItsZonesAndUnplacesItsObjects() throws EditRefusedException {
    assertEdited(
        SHOP,
        delete(SHOP, "South"),
        "line South length 20.0\n",
        "",
        "zone Door on South from 0 to 2\n",
        "",
        "@at(line = South, x = 10)\n",
        "",
        "North, South pinned",
        "North",
        "link Saw -- Door\n",
        "");
  }

  @Test
  void flowsThatHaveNothingLeftGoWhole() throws EditRefusedException {
    String kept = "layout A\r\nline L length 9\r\nobject X length 1\r\n";
    String text =
        kept + "object Y length 1\r\nroute R quantity 1:X->Y\r\nweights (Y) {\r\n  X: 1\r\n}\r\n";
    assertEquals(kept, delete(text, "Y").text());
  }

  @Test
  void statementsOnOneLineStayApart() throws EditRefusedException {
    String text =
        "layout A line L length 9 line M length 9 object X length 1 on L,M object Y length 1 on L";
    assertEquals(
        "layout A line M length 9 object X length 1 on M object Y length 1",
        delete(text, "L").text());
  }

  @Test
  void everyOrderOfDeletionKeepsTheFileValidAndItsComments() throws EditRefusedException {
    List<String> names = new ArrayList<>(List.of("Door", "Dock", "Saw", "Drill", "Paint", "South"));
    Random random = new Random(5);
    for (int round = 0; round < 20; round++) {
      Collections.shuffle(names, random);
      LayoutDocument document = LayoutDocument.parse(SHOP);
      for (String name : names) {
        document = delete(document.text(), name).after();
        assertFalse(document.hasErrors(), document.text());
        assertEquals(List.of(), document.occurrences(name));
      }
      for (String comment : List.of("// by cart", "// daily", "/* wet */")) {
        assertTrue(document.text().contains(comment), document.text());
      }
    }
  }

  @Test
  void aTextWithSyntaxErrorsIsLeftAlone() {
    assertRefused("syntax errors", () -> delete(SHOP.replace("length 4", "lenght 4"), "Paint"));
  }
}
