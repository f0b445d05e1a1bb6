package org.weberlayout.drawing.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.FLOOR;
import static org.weberlayout.drawing.SamplePlans.bounds;
import static org.weberlayout.drawing.SamplePlans.picture;
import static org.weberlayout.drawing.SamplePlans.plan;
import static org.weberlayout.drawing.SamplePlans.shapes;
import static org.weberlayout.drawing.SamplePlans.texts;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextWidths;
import org.weberlayout.drawing.site.Handle;

class FloorPictureTest {
  private static final double EXACT = 1e-6;

  @Test
  void rectanglesAreToScaleBothWaysAndTurn() {
    Scene scene = picture(plan(FLOOR));
    double scale = bounds(scene, "Saw").width() / 6;
    assertEquals(2 * scale, bounds(scene, "Saw").height(), EXACT);
    assertEquals(3 * scale, bounds(scene, "Press").width(), EXACT);
    assertEquals(4 * scale, bounds(scene, "Press").height(), EXACT);
    assertEquals(
        2.25 * scale, bounds(scene, "Press").top() - bounds(scene, "Aisle").bottom(), EXACT);
    assertEquals(1, shapes(scene, Shape.Path.class, Role.WALL).size());
  }

  @Test
  void aLinkBetweenRectanglesThatTouchIsDrawnOverThem() {
    Scene scene = picture(plan(FLOOR.replace("clearance 0.8", "").replace("x = 24", "x = 20.5")));
    Shape.Path link = shapes(scene, Shape.Path.class, Role.LINK).get(1);
    assertTrue(bounds(scene, "Press").grown(-1, 0).contains(link.points().get(0)));
    assertTrue(bounds(scene, "Booth").grown(-1, 0).contains(link.points().get(1)));
    int booth = scene.shapes().indexOf(new Shape.Rect(Role.OBJECT, bounds(scene, "Booth"), true));
    assertTrue(0 < booth && booth < scene.shapes().indexOf(link));
  }

  @Test
  void aLinkAcrossAnotherRectangleBowsAside() {
    Scene scene = picture(plan(FLOOR + "link Saw -- Booth"));
    List<Point> course = shapes(scene, Shape.Path.class, Role.LINK).get(0).points();
    assertTrue(
        Math.abs(course.get(course.size() / 2).y() - bounds(scene, "Press").centre().y()) > 20);
  }

  @ParameterizedTest
  @CsvSource({"5, true", "30, true", "300, false"})
  void everyRectangleIsNamedOnAPageThatGrowsIfItMust(int objects, boolean usualPage) {
    Plan plan = plan(SamplePlans.floor(objects, objects, objects));
    Scene scene = picture(plan);
    DrawingSheetTest.assertTidy(scene);
    assertEquals(usualPage, scene.width() == 1000);
    Set<String> texts = new HashSet<>(texts(scene));
    plan.problem().objects().forEach(each -> assertTrue(texts.contains(each.name()), each.name()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plane object A length 600 width 200",
        "plane @at(x = 1e9, y = -1e9) object A length 0.000001 width 0.000001",
        "plane from (0, 0) to (1e9, 1) @at(x = 1, y = 1) object A length 1 width 1e9",
        "plane zone Z from (1, 1) to (1, 1) @at(x = 1, y = 1) object A length 2 width 2 link A -- Z",
        "plane @at(x = 1, y = 1) object A length 2 width 2 @at(x = 1, y = 1) object B length 2 width 2 @at(x = 1, y = 1) object C length 2 width 2 link A -- B"
      })
  void extremesStillGiveAPage(String statements) {
    DrawingSheetTest.assertTidy(picture(plan("layout Extreme " + statements)));
  }

  @Test
  void aPointUnderARectangleKeepsItsName() {
    Scene scene =
        picture(
            plan(
                "layout Hall plane point Drain at (1, 1.5) @at(x = 1, y = 1) object Washer length 4 width 2"));
    DrawingSheetTest.assertTidy(scene);
    assertTrue(texts(scene).containsAll(List.of("Drain", "Washer")));
  }

  @Test
  void onlyTheSelectedObjectHasHandles() {
    Screen screen = new Screen(plan(FLOOR), 1000, 700, TextWidths.ESTIMATED);
    Camera camera = screen.viewport().fit();
    Scene scene = screen.draw(camera, Focus.on("Saw"));
    assertEquals(8, shapes(scene, Shape.Rect.class, Role.HANDLE).size());
    Point corner = bounds(scene, "Saw").corners().get(1);
    assertEquals(Optional.of(new Handle(1, 1)), screen.handleAt(corner, camera, Focus.on("Saw")));
    assertEquals(Optional.empty(), screen.handleAt(corner, camera, Focus.on("Press")));
  }
}
