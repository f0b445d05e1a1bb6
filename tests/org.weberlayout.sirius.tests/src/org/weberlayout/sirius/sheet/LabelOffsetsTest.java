package org.weberlayout.sirius.sheet;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.rewrite.StatementIndex;

class LabelOffsetsTest {
  @Test
  void aPillarsNameAvoidsTheMachineAboveIt() {
    String hall =
        "layout Hall plane from (0, 0) to (20, 10) zone Pillar from (9, 4) to (9.4, 4.4) @at(x = 9, y = %s) object Saw length 6 width 2";
    assertTrue(offset(hall.replace("%s", "8")).y() < 0);
    assertTrue(offset(hall.replace("%s", "5.4")).y() > 0);
  }

  @Test
  void aNameFitsByTheWidthsOfItsLetters() {
    PixelBox box = new PixelBox(0, 0, 50, 44);
    assertFalse(LabelOffsets.fits("Gangway", box));
    assertTrue(LabelOffsets.fits("Drill lift", box));
  }

  private static Pixel offset(String text) {
    StatementIndex statements = new StatementIndex(LayoutDocument.parse(text));
    DiagramLayout layout = new DiagramLayout(statements);
    return LabelOffsets.onFreeSide(
        layout, layout.boxOf(statements.named("Pillar").orElseThrow()), "Pillar");
  }
}
