package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.sirius.adapter.Reflection.call;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.NoticeBar;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.Workbench;

/** Keys, buttons, menus and views around the diagram. */
class ControlsTest extends DiagramTestBase {
  private static final String SAW = "LineObject:Saw";

  @Test
  void itOpensWholeBesideItsProperties() {
    Diagram diagram = Diagram.open(dense());
    assertTrue(diagram.openedWhole(diagram.box("Tray")));
    assertTrue(diagram.openedWhole(diagram.box("Line:Row")));
    assertTrue(
        Workbench.page().isPartVisible(Workbench.page().findView(IPageLayout.ID_PROP_SHEET)));
  }

  @Test
  void anEmptyFileBeginsWithALine() throws IOException {
    Diagram diagram = Diagram.open("");
    assertTrue(Elements.name(diagram.view("Status")).startsWith("Begin with"));
    diagram.chooseTool("Line");
    diagram.click(new Pixel(200, 200));
    Workbench.page().saveEditor(diagram.editor(), false);
    awaitRest();
    assertEquals("layout shop\n\nline Line1 length 20\n", diagram.onDisk());
  }

  @Test
  void anArrowKeyMovesByOneStepAndThePinButtonPins() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select(SAW);
    Diagram.key(diagram.canvas(), SWT.ARROW_RIGHT);
    diagram.assertEdited("x = 2)", "x = 2.1)");
    diagram.select(SAW);
    diagram.press("Pin");
    diagram.assertEdited("length 4", "length 4 pinned");
  }

  @Test
  void whatCannotWorkIsNotOffered() {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select(SAW, "LineObject:Drill");
    List<String> offered = diagram.menuLabels();
    assertTrue(offered.contains("Delete from Model"), offered.toString());
    for (String label : List.of("Align", "Layout", "Format", "Paste", "Cut", "Show/Hide")) {
      assertFalse(offered.contains(label), label + " in " + offered);
    }
    ICommandService commands = diagram.editor().getSite().getService(ICommandService.class);
    for (String name : List.of("cut", "copy", "paste")) {
      assertFalse(commands.getCommand("org.eclipse.ui.edit." + name).isEnabled(), name);
    }
  }

  @Test
  void weightsStayOnTheirCurves() {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.drag(diagram.centre(SAW), 560, 0);
    diagram.drag(diagram.centre(SAW), -200, 200);
    for (String link : List.of("Link:Saw:Door", "Link:Saw:Drill", "Link:Saw:Paint")) {
      assertTrue(diagram.labelDistance(link) < 30, link + " " + diagram.labelDistance(link));
    }
  }

  @Test
  void aNewLinkAndTheSelectionsLinksShowInADenseChart() throws IOException {
    Diagram diagram = Diagram.open(dense());
    diagram.select("LineObject:M0");
    long drawn =
        diagram.resource().drawnLinks().stream().filter(ends -> ends.contains("M0")).count();
    assertTrue(drawn < 11);
    assertEquals(11 - drawn, diagram.overlayLabels().size());
    assertFalse(diagram.editor().isDirty());
    diagram.chooseTool("Link");
    diagram.click(diagram.centre("LineObject:M0"));
    diagram.click(diagram.centre("Point:Dock"));
    diagram.assertEdited("weight 111\n", "weight 111\nlink M0 -- Dock\n");
    assertNotNull(diagram.view("Link:M0:Dock"));
    diagram.chooseTool("Link");
    diagram.click(diagram.centre("LineObject:M0"));
    diagram.click(diagram.centre("LineObject:M1"));
    assertNotNull(diagram.view("Link:M0:M1"));
    diagram.assertSaved();
  }

  @Test
  void aRefusedValueLeavesItsField() {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.select(SAW);
    Control page =
        (Control)
            call(
                call(Workbench.page().findView(IPageLayout.ID_PROP_SHEET), "getCurrentPage"),
                "getControl");
    Supplier<Optional<StyledText>> length =
        () ->
            Dialogs.within(page, StyledText.class)
                .filter(field -> "4".equals(field.getText()))
                .findFirst();
    Workbench.waitUntil("the length shows", () -> length.get().isPresent());
    StyledText field = length.get().orElseThrow();
    field.setText("-7");
    field.notifyListeners(SWT.FocusOut, new Event());
    dialogs.expect("Nothing was changed");
    Workbench.dispatch();
    assertTrue(length.get().isPresent());
  }

  @Test
  void aSolveShowsItsProgress() {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    NoticeBar bar = diagram.editor().getAdapter(NoticeBar.class);
    bar.choose("Solve");
    assertTrue(bar.shown().text().startsWith("Solving"), bar.shown().text());
    Workbench.waitUntil("it ends", () -> Solving.running().isEmpty());
    assertEquals(Notice.Tone.GOOD, bar.shown().tone());
  }

  /** Twelve objects, each linked to every other. */
  private static String dense() {
    StringBuilder text =
        new StringBuilder("layout Dense\nline Row length 90\npoint Dock at (3, 4)\n");
    for (int index = 0; index < 12; index++) {
      text.append("object M" + index + " length 3\n");
    }
    for (int first = 0; first < 12; first++) {
      for (int second = first + 1; second < 12; second++) {
        text.append(
            "link M" + first + " -- M" + second + " weight " + (10 * first + second) + "\n");
      }
    }
    return text.toString();
  }
}
