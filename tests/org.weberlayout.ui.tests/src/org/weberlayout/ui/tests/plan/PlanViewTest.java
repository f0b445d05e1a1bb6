package org.weberlayout.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Theme;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class PlanViewTest {
  private static final String SHOP =
      """
      layout Shop
      clearance 0.5
      line North length 20 at y 4
      line South length 20 at y 0
      @at(line = North, x = 3) // by the door
      object Cutter length 4
      @at(line = South, x = 15)
      object Saw length 3
      link Cutter -- Saw weight 10
      """;

  private ITextEditor editor;
  private PlanRobot plan;

  @BeforeEach
  void openTheShop() {
    editor = Workbench.open("shop.layout", SHOP);
    plan = new PlanRobot();
    plan.awaitText("cost 160");
  }

  @Test
  void followsTheActiveEditorAndItsText() {
    Workbench.open("depots.layout", "layout D plane point Mill at (1, 2) object Depot");
    plan.awaitText("Mill");
    Workbench.page().activate(editor);
    plan.awaitText("Cutter");
    setText(SHOP.replace("weight 10", "weight 2"));
    plan.awaitText("cost 32");
    Workbench.page().closeAllEditors(false);
    plan.awaitText("Open a .layout file");
  }

  @Test
  void selectsInStepWithTheText() {
    plan.click("Saw");
    assertEquals("Saw", Editing.selection(editor).getText());
    Workbench.page().activate(editor);
    editor.selectAndReveal(SHOP.indexOf("Cutter --"), 0);
    Workbench.waitUntil("Cutter is selected", () -> plan.selected().equals(Optional.of("Cutter")));
    assertEquals(SHOP, Workbench.text(editor));
  }

  @Test
  void aDragSnapsRewritesOneAnnotationAndIsUndoneInOneStep() {
    Point target = besideSaw();
    plan.press(plan.bounds("Cutter").centre());
    plan.move(target);
    assertTrue(plan.shows("cost −120"));
    assertEquals(SHOP, Workbench.text(editor));
    plan.release(target);
    assertEquals(SHOP.replace("North, x = 3", "South, x = 11"), Workbench.text(editor));
    plan.awaitText("Valid placement");
    assertTrue(plan.shows("cost 40"));

    Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(SHOP, Workbench.text(editor));
    plan.awaitText("cost 160");
  }

  @Test
  void escapeOrADropOutsideThePlanChangesNothing() {
    Point start = plan.bounds("Cutter").centre();
    Point target = besideSaw();
    plan.press(start);
    plan.move(target);
    plan.type(SWT.ESC);
    plan.release(target);
    plan.drag(start, new Point(-50, -50));
    assertEquals(SHOP, Workbench.text(editor));
    assertEquals(start, plan.bounds("Cutter").centre());
  }

  @Test
  void aDropOnAnotherObjectShowsTheBrokenRule() {
    plan.drag(plan.bounds("Cutter").centre(), plan.bounds("Saw").centre());
    plan.awaitText("Breaks 1 rule");
    assertTrue(plan.shows("overlaps"));
  }

  @Test
  void theMenuPinsAndUnpins() {
    plan.choose("Saw", "Pin Saw");
    assertEquals(SHOP.replace("length 3", "length 3 pinned"), Workbench.text(editor));
    Workbench.waitUntil(
        "the pin shows",
        () -> plan.view().canvas().scene().target("Saw").orElseThrow().hint().contains("pinned"));
    plan.choose("Saw", "Unpin Saw");
    assertEquals(SHOP, Workbench.text(editor));
  }

  @Test
  void anObjectGoesToTheTrayAndIsDraggedBack() {
    plan.choose("Cutter", "Take off the Plan");
    plan.awaitText("Not placed");
    plan.drag(plan.bounds("Cutter").centre(), besideSaw());
    assertTrue(Workbench.text(editor).contains("@at(line = South, x = 11)"));
    plan.awaitText("Valid placement");
  }

  @Test
  void whileTheTextHasErrorsTheLastPlanStaysButCannotBeEdited() {
    String broken = SHOP + "object";
    setText(broken);
    plan.awaitText("The text has errors. Line 10");
    plan.drag(plan.bounds("Cutter").centre(), besideSaw());
    assertEquals(broken, Workbench.text(editor));
    setText(SHOP);
    Workbench.waitUntil("the warning has gone", () -> !plan.shows("has errors"));
  }

  @Test
  void zoomsPansAndFits() {
    plan.click("Saw");
    Bounds fitted = plan.bounds("Saw");
    plan.type('+');
    Bounds zoomed = plan.bounds("Saw");
    assertEquals(1.5 * fitted.width(), zoomed.width(), 1e-6);
    Point floor = new Point(Math.round(zoomed.left() - 40), Math.round(zoomed.bottom() + 10));
    plan.drag(floor, new Point(floor.x() - 30, floor.y()));
    assertEquals(zoomed.left() - 30, plan.bounds("Saw").left(), 1e-6);
    plan.type('0');
    assertEquals(fitted, plan.bounds("Saw"));
  }

  @Test
  void showsTheBestPlacementWhileASolveRuns() {
    StringBuilder hard = new StringBuilder("layout Hard line L length 900\n");
    for (int i = 0; i < 80; i++) {
      hard.append("object M" + i + " length " + (3 + i * 5 % 11) + "\n");
      for (int other = i % 3; other < i; other += 3 + i % 4) {
        hard.append("link M" + i + " -- M" + other + " weight " + (1 + i * other % 17) + "\n");
      }
    }
    setText(hard.toString());
    plan.awaitText("80 objects to place");
    Editing.startLongSolve(editor);
    plan.awaitText("Solving");
    assertFalse(plan.shows("Not placed"));
    assertEquals(hard.toString(), Workbench.text(editor));
    Solving.running().forEach(Solve::stop);
    plan.awaitText("Feasible");
  }

  @Test
  void takesItsColoursFromTheTheme() {
    Composite parent = plan.view().canvas().control().getParent();
    Color own = parent.getBackground();
    parent.setBackground(new Color(47, 47, 47));
    assertEquals(Theme.DARK, plan.view().canvas().theme());
    parent.setBackground(new Color(246, 245, 244));
    assertEquals(Theme.LIGHT, plan.view().canvas().theme());
    parent.setBackground(own);
  }

  /** So close on Saw's left that Cutter would touch it. */
  private Point besideSaw() {
    Bounds saw = plan.bounds("Saw");
    return new Point(saw.left() - saw.width() * 2 / 3, saw.centre().y());
  }

  private void setText(String text) {
    Workbench.layout(editor).document().set(text);
  }
}
