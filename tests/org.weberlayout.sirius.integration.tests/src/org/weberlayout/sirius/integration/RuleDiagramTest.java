package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.sirius.adapter.Reflection.call;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.ui.notice.NoticeBar;

class RuleDiagramTest extends DiagramTestBase {
  private static final String SAW = "FloorObject:Saw";
  private static final String PRESS = "FloorObject:Press";
  private static final String APART = "PairRule:AT_LEAST:Saw:Press";
  private static final String RULED =
      FloorDiagramTest.HALL + "\nkeep Saw at least 3 from Press, Office\n";
  private static final RGB RED = new RGB(200, 30, 30);

  private static RGB colour(Object figure) {
    return ((Color) call(figure, "getForegroundColor")).getRGB();
  }

  private static void connect(Diagram diagram, String tool, String from, String to) {
    diagram.chooseTool(tool);
    diagram.click(diagram.centre(from));
    diagram.click(diagram.centre(to));
  }

  @Test
  void thePaletteAddsEveryKindOfRule() throws IOException {
    Diagram diagram = Diagram.open(FloorDiagramTest.HALL);
    connect(diagram, "At Least", SAW, PRESS);
    diagram.assertEdited("-- Dock\n", "-- Dock\n\nkeep Saw at least 1 from Press\n");
    connect(diagram, "Within", "Point:Dock", PRESS);
    connect(diagram, "Before", "PlaneZone:Office", PRESS);
    connect(diagram, "Beside", "FloorObject:Booth", SAW);
    connect(diagram, "Clearance Between", "FloorObject:Booth", PRESS);
    diagram.chooseTool("Clearance Around");
    diagram.click(diagram.centre(PRESS));
    List<String> added =
        diagram.resource().statements().rules().stream()
            .map(stated -> stated.rule().statement())
            .sorted()
            .toList();
    assertEquals(
        List.of(
            "clearance 1 around Press",
            "clearance 1 between Booth and Press",
            "keep Booth beside Saw",
            "keep Office before Press",
            "keep Press within 10 of Dock",
            "keep Saw at least 1 from Press"),
        added);
    diagram.assertDrawnAsWritten();
  }

  @Test
  void onePairOfAListIsEditedAndDeleted() throws IOException {
    Diagram diagram = Diagram.open(RULED);
    assertEquals("≥ 3 m", Elements.name(diagram.view(APART)));
    diagram.select("PairRule:AT_LEAST:Saw:Office");
    diagram.menu("Edit", "Delete from Model");
    diagram.assertEdited("Press, Office", "Press");
    diagram.type(APART, "4.5");
    diagram.assertEdited("least 3", "least 4.5");
    diagram.setProperty(APART, "distance", "2");
    diagram.assertEdited("least 4.5", "least 2");
    diagram.type(SAW, "Axe");
    diagram.assertEdited("Saw", "Axe");
  }

  @Test
  void aRuleTurnsRedWhileItsObjectIsDraggedAndStaysRed() throws IOException {
    Diagram diagram = Diagram.open(RULED);
    assertNotEquals(RED, colour(diagram.figure(APART)));
    diagram.hold(diagram.centre(SAW), diagram.at(9, 3));
    assertEquals(RULED, diagram.resource().text());
    List<RGB> colours =
        diagram.overlayLabels().stream()
            .filter(label -> "≥ 3 m".equals(call(label, "getText")))
            .map(RuleDiagramTest::colour)
            .toList();
    assertEquals(List.of(RED, new RGB(47, 53, 144)), colours);
    String notice = diagram.editor().getAdapter(NoticeBar.class).shown().text();
    assertTrue(notice.startsWith("Saw is 1.5 m from Press"), notice);
    diagram.release(diagram.at(9, 3));
    assertEquals(List.of(), diagram.overlayLabels());
    diagram.assertEdited("x = 5,", "x = 9,");
    assertEquals(RED, colour(diagram.figure(APART)));
  }
}
