package org.weberlayout.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class FloorPlanViewTest {
  private static final String FLOOR =
      """
      layout Hall
      clearance 0.5
      plane from (0, 0) to (24, 7)
      @at(x = 4, y = 2) // by the door
      object Saw length 6 width 4 rotatable
      @at(x = 18, y = 2)
      object Booth length 4 width 4
      link Saw -- Booth weight 10
      """;

  private ITextEditor editor;
  private PlanRobot plan;

  @BeforeEach
  void openTheFloor() {
    editor = Workbench.open("hall.layout", FLOOR);
    plan = new PlanRobot();
    plan.awaitText("cost 140");
  }

  @Test
  void aRectanglePushedIntoAnotherStopsAtTheClearance() {
    plan.drag(plan.bounds("Saw").centre(), right(plan.bounds("Saw").centre(), 9.5));
    assertEquals(FLOOR.replace("x = 4", "x = 12.5"), Workbench.text(editor));
  }

  @Test
  void aHandleResizesInOneUndoableStep() {
    plan.click("Saw");
    Bounds saw = plan.bounds("Saw");
    Point handle = new Point(saw.right() + 2, saw.centre().y());
    plan.drag(handle, right(handle, 8.45));
    assertEquals(
        FLOOR.replace("x = 4", "x = 8.25").replace("length 6", "length 14.5"),
        Workbench.text(editor));
    Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(FLOOR, Workbench.text(editor));
  }

  @Test
  void aTurnedRectangleStepsClearOfTheWall() {
    plan.click("Saw");
    plan.type('r');
    assertEquals(FLOOR.replace("4, y = 2", "4, y = 3, angle = 90"), Workbench.text(editor));
    plan.awaitText("cost 150");
    plan.choose("Saw", "Turn");
    assertEquals(FLOOR.replace("4, y = 2", "4, y = 3"), Workbench.text(editor));
  }

  @Test
  void onlyWhatIsRotatableTurns() {
    plan.click("Booth");
    plan.type('r');
    assertEquals(FLOOR, Workbench.text(editor));
    plan.choose("Booth", "Allow Turning");
    assertEquals(
        FLOOR.replace("length 4 width 4", "length 4 width 4 rotatable"), Workbench.text(editor));
  }

  @Test
  void theMenuPinsAndUnpinsARectangle() {
    plan.choose("Saw", "Pin Saw");
    assertEquals(FLOOR.replace("rotatable", "rotatable pinned"), Workbench.text(editor));
    Workbench.waitUntil("the pin shows", () -> plan.shows(Role.PIN));

    plan.choose("Saw", "Unpin Saw");
    assertEquals(FLOOR, Workbench.text(editor));
    Workbench.waitUntil("the pin has gone", () -> !plan.shows(Role.PIN));
  }

  @Test
  void aRuleTurnsRedDuringTheDragThatBreaksIt() {
    Workbench.layout(editor).document().set(FLOOR + "keep Saw at least 6 from Booth");
    plan.awaitText("≥ 6");
    assertFalse(plan.shows(Role.BROKEN_RULE));
    Point start = plan.bounds("Saw").centre();
    plan.press(start);
    plan.move(right(start, 6));
    plan.awaitText("at least 6");
    assertTrue(plan.shows(Role.BROKEN_RULE));
    plan.type(SWT.ESC);
    assertFalse(plan.shows(Role.BROKEN_RULE));
  }

  @Test
  void aPreviewHasArrowsTakesNoEditAndEndsOnEscape() {
    LayoutDocument input = Workbench.layout(editor).latest().orElseThrow();
    Placement better =
        input.placement().with("Saw", Location.at(new BigDecimal(12), new BigDecimal(2)));
    plan.view().preview(better, "1 move");
    plan.awaitText("Preview of 1 move: cost 60");
    assertTrue(plan.shows(Role.MOVE));
    plan.drag(plan.bounds("Booth").centre(), right(plan.bounds("Booth").centre(), 3));
    assertEquals(FLOOR, Workbench.text(editor));
    plan.type(SWT.ESC);
    plan.awaitText("cost 140");
  }

  @Test
  void showsTheBestFloorWhileASolveRuns() {
    StringBuilder hard = new StringBuilder("layout Hard plane\n");
    for (int i = 0; i < 40; i++) {
      hard.append(
          "object M" + i + " length " + (3 + i * 5 % 7) + " width " + (2 + i % 3) + " rotatable\n");
      hard.append(
          "link M" + i + " -- M" + (i + 1) % 40 + " link M" + i + " -- M" + (i + 7) % 40 + "\n");
    }
    Workbench.layout(editor).document().set(hard.toString());
    plan.awaitText("40 objects to place");
    Editing.startLongSolve(editor);
    plan.awaitText("Solving");
    assertFalse(plan.shows("Not placed"));
    Solving.running().forEach(Solve::stop);
    plan.awaitText("Feasible");
  }

  private Point right(Point from, double length) {
    return new Point(from.x() + length * plan.bounds("Booth").width() / 4, from.y());
  }
}
