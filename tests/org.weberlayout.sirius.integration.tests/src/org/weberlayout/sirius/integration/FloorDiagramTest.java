package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.Workbench;

class FloorDiagramTest extends DiagramTestBase {
  static final String HALL =
      """
      layout Hall
      unit m
      clearance 0.5

      plane from (0, 0) to (20, 12)
      zone Office from (0, 9) to (4, 12)
      point Dock at (20, 6)

      @at(x = 5, y = 3)
      object Saw length 4 width 2 rotatable
      @at(x = 14, y = 3)
      object Press length 3 width 3
      object Booth length 2 width 2

      link Saw -- Office weight 3
      link Booth -- Dock
      """;

  private static final String SAW = "FloorObject:Saw";

  @Test
  void rectanglesAreToScaleAndSnapToTheirClearance() throws IOException {
    Diagram diagram = Diagram.open(HALL);
    diagram.assertDrawnAsWritten();
    assertEquals(2 * diagram.box(SAW).height(), diagram.box(SAW).width(), 1);
    diagram.dragTo(diagram.centre(SAW), diagram.at(9.9, 3));
    diagram.assertEdited("x = 5,", "x = 10,");
    diagram.dragTo(diagram.centre("FloorObject:Booth"), diagram.at(12, 8));
    diagram.assertEdited("object Booth", "@at(x = 12, y = 8)\nobject Booth");
  }

  @Test
  void aLinkBetweenTouchingObjectsIsDrawnStraightAcrossTheirBorder() {
    Diagram diagram =
        Diagram.open(
            HALL.replace("clearance 0.5", "").replace("x = 14", "x = 8.5") + "link Saw -- Press\n");
    List<Pixel> course = diagram.course("Link:Saw:Press");
    int border = diagram.box(SAW).right();
    assertEquals(2, course.size());
    assertTrue(course.get(0).x() < border && border < course.get(1).x(), course.toString());
  }

  @Test
  void aNewDiagramIsNotMarkedUnsavedInTheExplorer() {
    IViewPart explorer = Workbench.showView(IPageLayout.ID_PROJECT_EXPLORER);
    TreeViewer tree = (TreeViewer) explorer.getSite().getSelectionProvider();
    Workbench.file("shop.layout", HALL);
    tree.refresh();
    tree.expandAll();
    Diagram.open(HALL);
    awaitRest();
    Workbench.waitUntil(
        "the explorer lists the .aird file without a star",
        () ->
            Stream.of(tree.getTree().getItem(0).getItems())
                .anyMatch(item -> item.getText().equals("shop.aird")));
  }

  @Test
  void aRectangleTurnsResizesAndPins() throws IOException {
    Diagram diagram = Diagram.open(HALL);
    diagram.select(SAW);
    diagram.press("Turn");
    diagram.assertEdited("x = 5, y = 3", "x = 5, y = 3, angle = 90");
    assertTrue(diagram.box(SAW).height() > diagram.box(SAW).width());
    diagram.select(SAW);
    diagram.dragTo(diagram.at(5, 5), diagram.at(5, 7));
    diagram.assertEdited("y = 3, angle", "y = 4, angle", "length 4", "length 6");
    diagram.select(SAW);
    Diagram.key(diagram.canvas(), 'r');
    diagram.assertEdited(", angle = 90", "");
    diagram.select(SAW);
    diagram.press("Pin");
    diagram.assertEdited("rotatable", "rotatable pinned");
    diagram.select("FloorObject:Press");
    diagram.menu("Turn Object");
    dialogs.expect("not rotatable");
    diagram.setProperty("FloorObject:Press", "rotatable", true);
    diagram.assertEdited("width 3", "width 3 rotatable");
  }

  @Test
  void thePaletteBuildsAFloorFromNothing() {
    Diagram diagram = Diagram.open("");
    diagram.chooseTool("Plane");
    diagram.drag(new Pixel(100, 150), 400, 200);
    diagram.chooseTool("Object");
    diagram.dragTo(diagram.at(2, 4), diagram.at(5, 2));
    assertEquals(
        "layout shop\n\nplane from (0, 0) to (10, 5)\n\n@at(x = 3.5, y = 3)\nobject Object1 length 3 width 2\n",
        diagram.resource().text());
    diagram.assertDrawnAsWritten();
  }

  @Test
  void aSolveShowsItsPlacementsBeforeTheyEnterTheText() {
    StringBuilder text = new StringBuilder("layout Big\nplane from (0, 0) to (40, 30)\n");
    for (int index = 0; index < 30; index++) {
      text.append("object M" + index + " length " + (2 + index % 3) + " width 2\n");
      text.append(
          "link M" + index + " -- M" + (7 * index + 1) % 30 + " weight " + (1 + index) + "\n");
    }
    Diagram diagram = Diagram.open(text.toString());
    diagram.select();
    diagram.menu("Solve");
    Workbench.waitUntil(
        "an object leaves the tray",
        () -> diagram.box("FloorObject:M0").bottom() < diagram.box("Tray").y());
    assertEquals(text.toString(), diagram.resource().text());
    assertFalse(diagram.editor().isDirty());
    assertFalse(diagram.shows("Status"), "its cost would be the old one");
    Solving.running().forEach(Solve::stop);
    Workbench.waitUntil("it ends", () -> Solving.running().isEmpty());
    Workbench.dispatch();
    assertTrue(diagram.resource().text().contains("@solution"));
    assertEquals(List.of(), diagram.overlayLabels());
    diagram.assertDrawnAsWritten();
  }
}
