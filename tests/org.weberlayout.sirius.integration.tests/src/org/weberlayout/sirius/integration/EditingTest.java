package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.sirius.adapter.Reflection;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.ui.tests.support.Workbench;

class EditingTest extends DiagramTestBase {
  private static final String SAW = "LineObject:Saw";
  private static final String PAINT = "LineObject:Paint";

  @Test
  void dragsPlaceMoveAndUnplace() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.drag(diagram.centre(SAW), 560, 200);
    diagram.assertEdited("North, x = 2)", "South, x = 16)");
    Pixel tray = diagram.centre(PAINT);
    diagram.drag(tray, diagram.at(6, 5).x() - tray.x(), diagram.at(6, 5).y() - tray.y());
    diagram.assertEdited("object Paint", "@at(line = North, x = 6)\nobject Paint");
    diagram.drag(diagram.centre(SAW), 0, diagram.centre("Tray").y() - diagram.centre(SAW).y());
    diagram.assertEdited("@at(line = South, x = 16)\n", "");
    diagram.drag(diagram.centre("LineZone:Door"), 120, 0);
    diagram.assertEdited("0 to 2", "3 to 5");
  }

  @Test
  void severalThingsMoveInOneStep() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select(SAW, "LineObject:Drill");
    diagram.drag(diagram.centre(SAW), 80, 0);
    diagram.assertEdited("x = 2)", "x = 4)", "x = 10)", "x = 12)");
  }

  @Test
  void resizingChangesLengths() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select(SAW);
    diagram.drag(new Pixel(diagram.box(SAW).right(), diagram.box(SAW).centreY()), 40, 0);
    diagram.assertEdited("Saw   length 4", "Saw   length 5", "x = 2)", "x = 2.5)");
    diagram.select("Line:North");
    diagram.drag(diagram.at(20, 5), -160, 0);
    diagram.assertEdited("North length 20", "North length 16");
  }

  @Test
  void thePaletteAddsToAShop() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.chooseTool("Object");
    diagram.click(diagram.at(14, 5));
    diagram.assertEdited(
        "length 3\n", "length 3\n@at(line = North, x = 14)\nobject Object1 length 2\n");
    diagram.chooseTool("Zone");
    diagram.drag(diagram.at(16, 5), 120, 10);
    diagram.assertEdited("0 to 2\n", "0 to 2\nzone Zone1 on North from 16 to 19\n");
    diagram.chooseTool("Point");
    diagram.click(diagram.at(15, 3));
    diagram.assertEdited("(20, 2)\n", "(20, 2)\npoint Point1 at (15, 3)\n");
    diagram.chooseTool("Link");
    diagram.click(diagram.centre("LineObject:Object1"));
    diagram.click(diagram.centre("LineZone:Zone1"));
    diagram.assertEdited("weight 2\n", "weight 2\nlink Object1 -- Zone1\n");
    diagram.chooseTool("Line");
    diagram.click(diagram.at(18, 7));
    diagram.assertEdited("20.0\n", "20.0\nline Line1 length 20 at y 7\n");
  }

  @Test
  void thePaletteBuildsAPlaneFromNothing() throws IOException {
    Diagram diagram = Diagram.open("// New.\n");
    diagram.chooseTool("Region");
    Pixel corner = diagram.at(0, 0);
    diagram.drag(corner, diagram.at(20, -2).x() - corner.x(), diagram.at(20, -2).y() - corner.y());
    diagram.assertEdited(
        "New.\n", "New.\nlayout shop\n\nplane\n\nregion Region1 from (0, -2) to (20, 0)\n");
    diagram.chooseTool("Object");
    diagram.click(diagram.at(5, -1));
    diagram.assertEdited("0)\n", "0)\n\n@at(x = 5, y = -1)\nobject Object1\n");
    diagram.drag(diagram.centre("PlaneObject:Object1"), 80, 20);
    diagram.assertEdited("x = 5, y = -1", "x = 7, y = -1.5");
    diagram.chooseTool("Zone");
    diagram.drag(diagram.at(10, -0.5), 80, 40);
    diagram.assertEdited("0)\n", "0)\n\nzone Zone1 from (10, -1.5) to (12, -0.5)\n");
    diagram.chooseTool("Line");
    diagram.click(diagram.at(15, -1));
    dialogs.expect("has a plane");
    diagram.assertSaved();
  }

  @Test
  void labelsRenameAndReweigh() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    EObject node = diagram.view(SAW);
    diagram.type(SAW, "Band saw");
    diagram.assertEdited("Saw", "\"Band saw\"");
    assertSame(node, diagram.view("LineObject:Band+saw"));
    diagram.type("Line:North", "Top");
    diagram.assertEdited("North", "Top");
    diagram.type("Link:Band+saw:Drill", "18");
    diagram.assertEdited("5 3", "8 3");
    diagram.type("Link:Band+saw:Drill", "4");
    dialogs.expect("10 from the route Chair");
    diagram.type(PAINT, "Drill");
    dialogs.expect("already used");
    diagram.assertSaved();
  }

  @Test
  void propertiesEditTheTextOrAreRolledBack() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.setProperty(PAINT, "length", "3.25");
    diagram.assertEdited("length 3", "length 3.25");
    diagram.setProperty(PAINT, "name", "Spray");
    diagram.assertEdited("Paint", "Spray");
    diagram.setProperty(SAW, "length", "2,5");
    dialogs.expect("decimals take a point");
    assertEquals("4", Elements.get(diagram.resource().getEObject(SAW), "length"));
    diagram.assertSaved();
  }

  @Test
  void theMenuPinsAndDeletes() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select(SAW);
    diagram.menu("Pin Object");
    diagram.assertEdited("length 4", "length 4 pinned");
    diagram.select(SAW);
    diagram.menu("Unpin Object");
    diagram.assertEdited(" pinned", "");
    diagram.select("Link:Saw:Door");
    diagram.menu("Edit", "Delete from Model");
    diagram.assertEdited("link Saw -- Door\n", "");
    diagram.select(PAINT, "Link:Paint:Dock", "Point:Dock");
    diagram.menu("Edit", "Delete from Model");
    diagram.assertEdited(
        "object Paint length 3\n",
        "",
        "point Dock at (20, 2)\n",
        "",
        "link Paint -- Dock weight 2\n",
        "",
        " -> Paint",
        "",
        ", Paint)",
        ")",
        "5 3",
        "5",
        "  Paint: 4 0\n",
        "");
  }

  @Test
  void solvingMovesTheNodesInOneStep() {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select();
    diagram.menu("Solve");
    Workbench.waitUntil(
        "the solution arrives", () -> diagram.resource().text().contains("@solution"));
    Workbench.dispatch();
    diagram.assertDrawnAsWritten();
    assertTrue(diagram.box(PAINT).bottom() < diagram.box("Tray").y());
    assertTrue(Elements.name(diagram.view("Status")).startsWith("Optimal"));
    diagram.activate();
    Workbench.run("org.eclipse.ui.edit.undo");
    Workbench.dispatch();
    assertEquals(Diagram.SHOP, diagram.resource().text());
    diagram.assertDrawnAsWritten();
  }

  @Test
  void theLinksLayerCanBeHidden() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    int all = diagram.parts().size();
    diagram.press("Links");
    assertEquals(all - diagram.resource().snapshot().links().size(), diagram.parts().size());
    diagram.drag(diagram.centre(SAW), 120, 0);
    diagram.press("Links");
    diagram.assertSaved("x = 2)", "x = 5)");
    diagram.assertDrawnAsWritten();
  }

  @Test
  void validateShowsTheLanguagesDiagnostics() throws CoreException {
    String text = Diagram.SHOP.replace("North, x = 2", "South, x = 9") + "link Door -- Dock\n";
    Diagram diagram = Diagram.open(text);
    diagram.select();
    diagram.menu("Validate diagram");
    IFile aird = Workbench.project().getFile("shop.aird");
    awaitRest();
    String messages =
        Stream.of(aird.findMarkers(IMarker.PROBLEM, true, 0))
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .collect(Collectors.joining("\n"));
    List<Diagnostic> diagnostics = LayoutDocument.parse(text).diagnostics();
    assertTrue(diagnostics.size() >= 2);
    diagnostics.forEach(each -> assertTrue(messages.contains(each.message()), messages));
  }

  @Test
  void theTableEditsTheChart() throws IOException {
    Diagram table =
        Diagram.open(Workbench.file("shop.layout", Diagram.SHOP), Diagram.SHOP, "openWeights");
    TreeViewer viewer =
        (TreeViewer)
            Reflection.call(Reflection.call(table.editor(), "getTableViewer"), "getTreeViewer");
    List<String> ends = Stream.of(viewer.getTree().getItems()).map(TreeItem::getText).toList();
    assertEquals(List.of("Door", "Dock", "Saw", "Drill", "Paint"), ends);
    assertEquals("15", viewer.getTree().getItem(2).getText(4));
    viewer.editElement(viewer.getTree().getItem(2).getData(), 5);
    Diagram.enter(viewer.getTree(), "7");
    table.assertSaved("5 3", "5 7");
    viewer.editElement(viewer.getTree().getItem(1).getData(), 4);
    Diagram.enter(viewer.getTree(), "6");
    table.assertSaved("4 0\n", "4 0\n  Dock: 6 0\n");
    assertEquals("6", viewer.getTree().getItem(1).getText(4));
    Workbench.run("org.eclipse.ui.edit.undo");
    table.assertSaved("  Dock: 6 0\n", "");
  }

  @Test
  void deleteClearsACellOfTheTableAndYellowShowsAtOnce() throws IOException {
    Diagram table =
        Diagram.open(Workbench.file("shop.layout", Diagram.SHOP), Diagram.SHOP, "openWeights");
    TreeViewer viewer = SiriusEditor.of(table.editor()).orElseThrow().treeViewer();
    TreeItem saw = viewer.getTree().getItem(2);
    assertEquals(new RGB(255, 240, 190), painted(saw, 4));
    assertNotEquals(painted(saw, 4), painted(saw, 5));
    Event click = new Event();
    click.x = saw.getBounds(5).x + 5;
    click.y = saw.getBounds(5).y + 5;
    click.button = 1;
    click.count = 1;
    viewer.getTree().setSelection(saw);
    viewer.getTree().notifyListeners(SWT.MouseDown, click);
    viewer.cancelEditing();
    Diagram.key(viewer.getTree(), SWT.DEL);
    table.assertSaved("5 3", "5 0");
  }

  private static RGB painted(TreeItem row, int column) {
    Image image = new Image(row.getDisplay(), 4, 4);
    Event erase = new Event();
    erase.gc = new GC(image);
    erase.item = row;
    erase.index = column;
    erase.setBounds(image.getBounds());
    row.getParent().notifyListeners(SWT.EraseItem, erase);
    erase.gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels.palette.getRGB(pixels.getPixel(1, 1));
  }
}
