package org.weberlayout.sirius.sheet;

import static org.weberlayout.sirius.SampleLayouts.PLANE;
import static org.weberlayout.sirius.SampleLayouts.SHOP;
import static org.weberlayout.sirius.SampleLayouts.assertEdited;
import static org.weberlayout.sirius.SampleLayouts.assertRefused;
import static org.weberlayout.sirius.SampleLayouts.boxAround;
import static org.weberlayout.sirius.SampleLayouts.statements;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** The shop is drawn at 40 pixels to the unit, and the plane at 8. */
class DragEditsTest {
  private static LayoutDocument drag(String text, String name, UnaryOperator<PixelBox> gesture)
      throws EditRefusedException {
    StatementIndex statements = statements(text);
    DiagramLayout sheet = new DiagramLayout(statements);
    ParsedStatement statement = statements.named(name).orElseThrow();
    return new DragEdits(statements, sheet).apply(statement, gesture.apply(sheet.boxOf(statement)));
  }

  private static UnaryOperator<PixelBox> by(int right, int down) {
    return box -> box.moved(right, down);
  }

  private static UnaryOperator<PixelBox> grown(int left, int right, int down) {
    return box ->
        new PixelBox(box.x() - left, box.y(), box.width() + left + right, box.height() + down);
  }

  @Test
  void anObjectMovesAlongItsLineOrToAnother() throws EditRefusedException {
    assertEdited(SHOP, drag(SHOP, "Saw", by(141, 9)), "x = 2)", "x = 5.5)");
    assertEdited(SHOP, drag(SHOP, "Saw", by(560, 180)), "North, x = 2)", "South, x = 16)");
  }

  @Test
  void anObjectComesToRestAtTheClearance() throws EditRefusedException {
    assertEdited(SHOP, drag(SHOP, "Saw", by(456, 200)), "North, x = 2)", "South, x = 13.5)");
  }

  @Test
  void theTrayPlacesAndUnplaces() throws EditRefusedException {
    DiagramLayout sheet = new DiagramLayout(statements(SHOP));
    assertEdited(
        SHOP,
        drag(
            SHOP,
            "Paint",
            box -> boxAround(sheet.pixelX(15), sheet.pixelY(5), box.width(), box.height())),
        "object Paint",
        "@at(line = North, x = 15)\nobject Paint");
    assertEdited(
        SHOP,
        drag(SHOP, "Saw", box -> box.moved(0, sheet.tray().centreY() - box.centreY())),
        "@at(line = North, x = 2)\n",
        "");
    assertEdited(SHOP, drag(SHOP, "Paint", by(50, 0)));
  }

  @Test
  void resizingKeepsTheOtherEnd() throws EditRefusedException {
    assertEdited(
        SHOP,
        drag(SHOP, "Saw", grown(0, 40, 0)),
        "Saw   length 4",
        "Saw   length 5",
        "x = 2)",
        "x = 2.5)");
    assertEdited(
        SHOP,
        drag(SHOP, "Drill", grown(20, 0, 0)),
        "length 2 ",
        "length 2.5 ",
        "x = 10)",
        "x = 9.75)");
    assertEdited(
        SHOP, drag(SHOP, "Saw", grown(0, 0, 24)), "Saw   length 4", "Saw   length 4 width 1.6");
  }

  @Test
  void aLineChangesItsLengthOrItsHeight() throws EditRefusedException {
    assertEdited(SHOP, drag(SHOP, "South", grown(0, 60, 0)), "20.0", "21.5");
    assertEdited(SHOP, drag(SHOP, "South", by(30, 40)), "20.0", "20.0 at y -1");
    assertEdited(SHOP, drag(SHOP, "North", by(90, 1)));
  }

  @Test
  void aLineCannotLeaveItsZoneBehind() {
    assertRefused("Door", () -> drag(SHOP, "South", grown(0, -760, 0)));
  }

  @Test
  void aZoneStopsAtTheEndsOfItsLine() throws EditRefusedException {
    assertEdited(
        SHOP, drag(SHOP, "Door", by(2000, -190)), "South from 0 to 2", "North from 18 to 20");
    assertEdited(SHOP, drag(SHOP, "Door", grown(50, 20, 0)), "0 to 2", "0 to 2.5");
  }

  @Test
  void onThePlaneUndraggedSidesStayExact() throws EditRefusedException {
    assertEdited(
        PLANE,
        drag(PLANE, "Lake", by(16, -8)),
        "(10, 10) to (30.25, 25)",
        "(12, 11) to (32.25, 26)");
    assertEdited(PLANE, drag(PLANE, "Lake", grown(8, 0, 16)), "(10, 10)", "(9, 8)");
    assertEdited(PLANE, drag(PLANE, "Mill", by(80, 40)), "(60, 40)", "(70, 35)");
    assertEdited(PLANE, drag(PLANE, "East", by(-80, -240)), "x = 50, y = 5", "x = 40, y = 35");
  }
}
