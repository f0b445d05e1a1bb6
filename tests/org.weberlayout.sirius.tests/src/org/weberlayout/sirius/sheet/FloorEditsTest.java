package org.weberlayout.sirius.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.sirius.SampleLayouts.assertEdited;
import static org.weberlayout.sirius.SampleLayouts.boxAround;
import static org.weberlayout.sirius.SampleLayouts.statements;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.report.Figures;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** The floor is drawn at 30 pixels to the unit. */
class FloorEditsTest {
  private static final String FLOOR =
      """
      layout Hall
      clearance 0.75
      plane from (0, 0) to (30, 18)
      @at(x = 4, y = 5)
      object Saw length 6 width 2 rotatable
      @at(x = 18, y = 5, angle = 90)
      object Press length 4 width 3 rotatable
      object Booth length 2 width 1
      """;

  private final StatementIndex statements = statements(FLOOR);
  private final DiagramLayout layout = new DiagramLayout(statements);
  private final DragEdits edits = new DragEdits(statements, layout);
  private final ParsedStatement press = statements.named("Press").orElseThrow();
  private final PixelBox box = layout.boxOf(press);

  @Test
  void rectanglesAreToScaleAtTheirAngleAndInTheTray() {
    assertEquals(boxAround(layout.pixelX(18), layout.pixelY(5), 90, 120), box);
    PixelBox booth = layout.boxOf(statements.named("Booth").orElseThrow());
    assertEquals(List.of(60, 30), List.of(booth.width(), booth.height()));
    assertTrue(layout.tray().holdsCentreOf(booth));
    assertEquals(
        boxAround(layout.pixelX(3), layout.pixelY(9), 120, 90),
        layout.boxOf(press, Location.at(new BigDecimal(3), new BigDecimal(9))));
  }

  @Test
  void aDragKeepsTheAngleAndStopsAtTheClearance() throws EditRefusedException {
    assertEdited(FLOOR, edits.apply(press, box.moved(-280, 0)), "x = 18", "x = 9.25");
    assertEquals(
        Optional.of("(9.25, 5), turned"),
        edits.locationAt(press, box.moved(-280, 0)).map(Figures::place));
    assertEquals(
        Optional.empty(),
        edits.locationAt(press, box.moved(0, layout.tray().centreY() - box.centreY())));
  }

  @Test
  void anArrowKeyMovesByOneStepAndDoesNotSnapBack() throws EditRefusedException {
    assertEdited(FLOOR, edits.apply(press, box.moved(0, -1), false), "5, angle", "5.1, angle");
    assertEdited(FLOOR, edits.apply(press, box.moved(0, -1), true));
  }

  @Test
  void resizingATurnedRectangleUpwardChangesItsLength() throws EditRefusedException {
    PixelBox taller = new PixelBox(box.x(), box.y() - 30, box.width(), box.height() + 30);
    assertEdited(
        FLOOR, edits.apply(press, taller), "length 4", "length 5", "5, angle", "5.5, angle");
  }

  @Test
  void aHallAndItsFirstRectangleAreDraggedOut() throws EditRefusedException {
    StatementIndex empty = statements("layout A\n");
    LayoutDocument hall =
        new Tools(empty, new DiagramLayout(empty), new PixelBox(70, 90, 800, 400)).plane();
    assertEquals("layout A\n\nplane from (0, 0) to (20, 10)\n", hall.text());
    StatementIndex plane = new StatementIndex(hall);
    DiagramLayout drawn = new DiagramLayout(plane);
    PixelBox dragged = new PixelBox(drawn.pixelX(2), drawn.pixelY(6), 160, 80);
    assertEquals(
        hall.text() + "\n@at(x = 4, y = 5)\nobject Object1 length 4 width 2\n",
        new Tools(plane, drawn, dragged).object().text());
  }

  @Test
  void anObjectWithoutAWidthIsStillDrawn() {
    StatementIndex faulty = statements(FLOOR + "@at(x = 9, y = 9) object Odd length 2");
    assertEquals(60, new DiagramLayout(faulty).boxOf(faulty.named("Odd").orElseThrow()).height());
  }
}
