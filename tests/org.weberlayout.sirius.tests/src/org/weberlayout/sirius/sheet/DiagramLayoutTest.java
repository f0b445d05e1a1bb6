package org.weberlayout.sirius.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.sirius.SampleLayouts.PLANE;
import static org.weberlayout.sirius.SampleLayouts.SHOP;
import static org.weberlayout.sirius.SampleLayouts.boxAround;
import static org.weberlayout.sirius.SampleLayouts.statements;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.dsl.rewrite.StatementIndex;

class DiagramLayoutTest {
  private static PixelBox box(String text, String name) {
    StatementIndex statements = statements(text);
    return new DiagramLayout(statements).boxOf(statements.named(name).orElseThrow());
  }

  @Test
  void thingsOnLinesAreToScale() {
    assertEquals(40, new DiagramLayout(statements(SHOP)).scale());
    PixelBox north = box(SHOP, "North");
    PixelBox south = box(SHOP, "South");
    assertEquals(800, north.width());
    assertEquals(200, south.centreY() - north.centreY());
    assertEquals(new PixelBox(south.x(), south.y(), 80, south.height()), box(SHOP, "Door"));
    assertEquals(boxAround(south.x() + 400, south.centreY(), 80, 40), box(SHOP, "Drill"));
    assertEquals(south.right(), box(SHOP, "Dock").centreX());
    assertEquals(south.centreY() - 80, box(SHOP, "Dock").centreY());
  }

  @Test
  void thePlaneHasYUpward() {
    StatementIndex statements = statements(PLANE);
    PixelBox plane = new DiagramLayout(statements).boxOf(statements.plane().orElseThrow());
    assertEquals(new PixelBox(plane.x(), plane.y(), 800, 400), plane);
    assertEquals(new PixelBox(plane.x() + 80, plane.bottom() - 200, 162, 120), box(PLANE, "Lake"));
    assertEquals(boxAround(plane.x() + 400, plane.bottom() - 40, 20, 20), box(PLANE, "East"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"e-3", "e3", "e6"})
  void theUnitChangesNoPixel(String exponent) {
    String text =
        "layout A line L length 20# line M length 9# at y 3# @at(line = M, x = 4#) object X length 2#";
    for (String name : List.of("L", "M", "X")) {
      assertEquals(box(text.replace("#", ""), name), box(text.replace("#", exponent), name));
    }
  }

  @Test
  void pixelsLeadBackToTheirCoordinates() {
    DiagramLayout sheet = new DiagramLayout(statements(PLANE));
    for (int value = -20; value <= 120; value += 7) {
      assertEquals(BigDecimal.valueOf(value), sheet.x(sheet.pixelX(value)));
      assertEquals(BigDecimal.valueOf(value), sheet.y(sheet.pixelY(value)));
    }
  }

  @Test
  void linesAtOneHeightDoNotCoverEachOther() {
    String text = "layout A line L length 9 line M length 9 line N length 9";
    assertTrue(box(text, "L").bottom() < box(text, "M").y());
    assertTrue(box(text, "M").bottom() < box(text, "N").y());
  }

  @Test
  void unplacedObjectsLieApartInTheTray() {
    String text =
        IntStream.range(0, 30)
            .mapToObj(index -> " object X" + index + " length 3")
            .collect(Collectors.joining("", "layout A line L length 20", ""));
    PixelBox tray = new DiagramLayout(statements(text)).tray();
    assertTrue(tray.y() > box(text, "L").bottom());
    for (int index = 1; index < 30; index++) {
      PixelBox last = box(text, "X" + (index - 1));
      PixelBox next = box(text, "X" + index);
      assertTrue(tray.holdsCentreOf(next));
      assertTrue(next.x() > last.right() || next.y() > last.bottom());
    }
  }

  @Test
  void numbersBeyondTheLimitsStillGiveBoxes() {
    String text = "layout A line L length 1e999 @at(x = -1e999) object X length -3 object Y";
    for (String name : List.of("L", "X", "Y")) {
      assertTrue(box(text, name).width() > 0, name);
    }
  }

  @Test
  void aLinkKeepsClearOfTheRows() {
    DiagramLayout sheet = new DiagramLayout(statements(SHOP));
    for (Pixel bend : sheet.route(box(SHOP, "Saw"), box(SHOP, "Drill"))) {
      assertTrue(box(SHOP, "Saw").bottom() <= bend.y() && bend.y() <= box(SHOP, "Drill").y());
    }
    List<Pixel> arc = sheet.route(box(SHOP, "Drill"), box(SHOP, "Door"));
    assertTrue(arc.get(arc.size() / 2).y() > box(SHOP, "South").bottom());
  }
}
