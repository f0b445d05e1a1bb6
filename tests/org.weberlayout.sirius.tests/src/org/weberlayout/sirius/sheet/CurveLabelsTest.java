package org.weberlayout.sirius.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.sirius.SampleLayouts;

class CurveLabelsTest {
  private final DiagramLayout layout =
      new DiagramLayout(
          SampleLayouts.statements(
              """
              layout Hall
              plane from (0, 0) to (20, 10)
              @at(x = 3, y = 5) object Saw length 4 width 4
              @at(x = 7, y = 5) object Assembly length 4 width 4
              @at(x = 11, y = 5) object Mill length 4 width 4
              """));
  private final List<PixelBox> boxes = layout.rectangles();
  private final Bounds name = LabelOffsets.covered("Assembly", boxes.get(1), LabelOffsets.above());

  @Test
  void aLinkBetweenTouchingObjectsEndsInsideBoth() {
    List<Pixel> course = layout.route(boxes.get(0), boxes.get(1));
    int border = boxes.get(0).right();
    assertEquals(2, course.size());
    assertTrue(boxes.get(0).centreX() < course.get(0).x() && course.get(0).x() < border);
    assertTrue(border < course.get(1).x() && course.get(1).x() < boxes.get(1).centreX());
  }

  @Test
  void aLinkAcrossAThirdObjectPassesItsName() {
    List<Pixel> course = layout.route(boxes.get(0), boxes.get(2));
    assertTrue(course.size() > 2);
    course.forEach(bend -> assertFalse(name.contains(new Point(bend.x(), bend.y()))));
  }

  @Test
  void labelsAvoidNamesAndEachOther() {
    int y = boxes.get(0).centreY();
    List<Pixel> course =
        List.of(new Pixel(boxes.get(0).x(), y), new Pixel(boxes.get(2).right(), y));
    CurveLabels labels = new CurveLabels(layout);
    labels.avoidName("Assembly", boxes.get(1), LabelOffsets.above());
    Bounds first = covered(labels.place(course, "120"));
    Bounds second = covered(labels.place(course, "120"));
    assertFalse(first.overlaps(second));
    assertFalse(name.overlaps(first) || name.overlaps(second));
  }

  @Test
  void anOffsetTurnsWithTheCourse() {
    Pixel top = new Pixel(100, 0);
    Pixel bottom = new Pixel(100, 80);
    assertEquals(new Pixel(5, -10), CurveLabels.offset(List.of(top, bottom), new Pixel(110, 45)));
    assertEquals(new Pixel(-5, 10), CurveLabels.offset(List.of(bottom, top), new Pixel(110, 45)));
  }

  private static Bounds covered(Pixel centre) {
    return LabelOffsets.small(new Point(centre.x(), centre.y()), "120");
  }
}
