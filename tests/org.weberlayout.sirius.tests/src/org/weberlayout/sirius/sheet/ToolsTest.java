package org.weberlayout.sirius.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.sirius.SampleLayouts.PLANE;
import static org.weberlayout.sirius.SampleLayouts.SHOP;
import static org.weberlayout.sirius.SampleLayouts.assertEdited;
import static org.weberlayout.sirius.SampleLayouts.assertRefused;
import static org.weberlayout.sirius.SampleLayouts.statements;

import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.StatementIndex;

class ToolsTest {
  private static Tools dragged(String text, double x, double y, int width, int height) {
    StatementIndex statements = statements(text);
    DiagramLayout sheet = new DiagramLayout(statements);
    return new Tools(
        statements, sheet, new PixelBox(sheet.pixelX(x), sheet.pixelY(y), width, height));
  }

  private static Tools click(String text, double x, double y) {
    return dragged(text, x, y, 0, 0);
  }

  @Test
  void eachStatementJoinsItsKind() throws EditRefusedException {
    assertEdited(
        SHOP, click(SHOP, 3, 2.5).line(), "20.0\n", "20.0\nline Line1 length 20 at y 2.5\n");
    assertEdited(
        SHOP, click(SHOP, 19, 5).zone(), "0 to 2\n", "0 to 2\nzone Zone1 on North from 18 to 20\n");
    assertEdited(SHOP, click(SHOP, 7, 3).point(), "(20, 2)\n", "(20, 2)\npoint Point1 at (7, 3)\n");
    assertEdited(
        SHOP,
        click(SHOP, 12, 5).object(),
        "/* wet */\n",
        "/* wet */\n@at(line = North, x = 12)\nobject Object1 length 2\n");
  }

  @Test
  void anObjectAddedInTheTrayHasNoPlace() throws EditRefusedException {
    assertEdited(
        SHOP,
        click(SHOP, 12, -4.2).object(),
        "/* wet */\n",
        "/* wet */\nobject Object1 length 2\n");
  }

  @Test
  void onThePlaneADragGivesTheCorners() throws EditRefusedException {
    assertEdited(
        PLANE,
        dragged(PLANE, 40, 45, 400, 320).region(),
        "(100, 50)\n",
        "(100, 50)\n\nregion Region1 from (40, 5) to (90, 45)\n");
    assertEdited(
        PLANE, click(PLANE, 70, 30).zone(), "25)\n", "25)\nzone Zone1 from (70, 20) to (80, 30)\n");
    assertEdited(
        PLANE,
        click(PLANE, 80, 20).object(),
        "object West\n",
        "object West\n@at(x = 80, y = 20)\nobject Object1\n");
  }

  @Test
  void anEmptyFileBeginsWithALineOrARegion() throws EditRefusedException {
    assertEquals(
        "layout A\r\n\r\nline Line1 length 20\r\n", click("layout A\r\n", 1, 1).line().text());
    assertEquals(
        "layout A\n\nplane\n\nregion Region1 from (0, -6) to (6, 0)",
        click("layout A", 0, 0).region().text());
    assertRefused("add a line or a plane first", () -> click("layout A", 0, 0).object());
  }

  @Test
  void aSecondLineMakesTheFirstExplicit() throws EditRefusedException {
    String text =
        "layout A\nline Line1 length 20\nzone Z from 1 to 2\n@at(x = 5) object X length 2\n";
    assertEdited(
        text,
        click(text, 0, -3).line(),
        "20\n",
        "20\nline Line2 length 20 at y -3\n",
        "Z from",
        "Z on Line1 from",
        "(x",
        "(line = Line1, x");
  }

  @Test
  void linesAndThePlaneDoNotMix() {
    assertRefused("has a plane", () -> click(PLANE, 0, 0).line());
    assertRefused("for the plane", () -> click(SHOP, 0, 0).region());
  }
}
