package org.weberlayout.drawing.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.bounds;
import static org.weberlayout.drawing.SamplePlans.plan;
import static org.weberlayout.drawing.SamplePlans.shapes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Viewport;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.HitArea;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextWidths;

class ScreenTest {
  @ParameterizedTest
  @ValueSource(strings = {SHOP, PLANE})
  void fitsWindowsOfAnyShape(String text) {
    for (int[] size : new int[][] {{1200, 280}, {400, 900}, {1600, 1000}}) {
      Screen screen = new Screen(plan(text), size[0], size[1], TextWidths.ESTIMATED);
      Viewport viewport = screen.viewport();
      Bounds all = viewport.projection(viewport.fit()).bounds();
      assertTrue(viewport.frame().grown(0.01, 0.01).contains(all), all.toString());
      DrawingSheetTest.assertTidy(screen.draw(viewport.fit(), Focus.NONE));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {SHOP, PLANE})
  void survivesAWindowWithNoArea(String text) {
    Screen screen = new Screen(plan(text), 0, 0, TextWidths.ESTIMATED);
    assertTrue(screen.viewport().fit().scale() > 0);
    assertFalse(fitted(screen, Focus.NONE).shapes().isEmpty());
  }

  @Test
  void zoomKeepsWhatIsUnderThePointer() {
    Screen screen = screen(PLANE);
    Camera camera = screen.viewport().fit();
    Point pivot = screen.locate("Store", camera).orElseThrow();
    Camera zoomed = screen.viewport().zoom(camera, 3, pivot);
    assertEquals(3, zoomed.scale() / camera.scale(), 1e-9);
    assertNear(pivot, screen.locate("Store", zoomed).orElseThrow());
  }

  @Test
  void aZoomedShopKeepsAllItsLinesInSightAndItsShapesInTheWindow() {
    Screen screen = screen(SHOP);
    Camera camera = screen.viewport().fit();
    Point pivot = screen.locate("Saw", camera).orElseThrow();
    Scene scene = screen.draw(screen.viewport().zoom(camera, 1e9, pivot), Focus.on("Saw"));
    DrawingSheetTest.assertTidy(scene);
    assertTrue(SamplePlans.texts(scene).containsAll(List.of("North", "South", "Saw")));
  }

  @ParameterizedTest
  @ValueSource(strings = {SHOP, PLANE})
  void cannotBePannedOutOfSight(String text) {
    Viewport viewport = screen(text).viewport();
    Camera far = viewport.pan(viewport.fit(), 1e6, -1e6);
    assertTrue(viewport.projection(far).bounds().overlaps(viewport.frame()));
  }

  @Test
  void revealsAnObjectOutOfSight() {
    Screen screen = screen(SHOP);
    Viewport viewport = screen.viewport();
    Camera left = viewport.zoom(viewport.fit(), 8, viewport.frame().corners().get(0));
    assertTrue(screen.draw(left, Focus.NONE).target("Packing").isEmpty());
    Camera there = viewport.reveal(left, screen.locate("Packing", left).orElseThrow());
    assertTrue(screen.draw(there, Focus.NONE).target("Packing").isPresent());
  }

  @Test
  void staysSteadyWhenThePlanGrows() {
    Screen before = screen(PLANE);
    Screen after = screen(PLANE + "point Far at (-50, 120)");
    Camera camera = before.viewport().zoom(before.viewport().fit(), 2, new Point(500, 200));
    Camera kept = after.viewport().takeOver(camera, before.viewport());
    assertNear(
        before.locate("Depot", camera).orElseThrow(), after.locate("Depot", kept).orElseThrow());
  }

  @Test
  void aSelectedObjectShowsAllItsLinks() {
    Screen screen = screen(SamplePlans.shop(2, 30, 2, 900));
    int own = screen.plan().links().of("M3").size();
    assertEquals(45, shapes(fitted(screen, Focus.NONE), Shape.Path.class, Role.LINK).size());
    Scene scene = fitted(screen, Focus.on("M3"));
    assertEquals(own, shapes(scene, Shape.Path.class, Role.SELECTED_LINK).size());
    assertEquals(List.of(), shapes(scene, Shape.Path.class, Role.LINK));
  }

  @Test
  void theSmallestThingUnderThePointerIsHitFirst() {
    Scene scene = fitted(screen(PLANE), Focus.NONE);
    assertEquals(
        List.of("Depot", "Estate"),
        scene.targetsAt(bounds(scene, "Depot").centre()).stream().map(HitArea::name).toList());
    assertEquals(List.of(), scene.targetsAt(new Point(1, 1)));
  }

  @Test
  void aFullTrayMakesRoomForTheSelectedObject() {
    String spares =
        IntStream.range(0, 200).mapToObj(i -> "object S" + i + "\n").collect(Collectors.joining());
    Screen screen = screen(PLANE + spares);
    assertTrue(fitted(screen, Focus.NONE).target("S199").isEmpty());
    Scene scene = fitted(screen, Focus.on("S199"));
    assertTrue(scene.target("S199").isPresent());
    DrawingSheetTest.assertTidy(scene);
  }

  private static void assertNear(Point expected, Point actual) {
    assertEquals(expected.x(), actual.x(), 1e-6);
    assertEquals(expected.y(), actual.y(), 1e-6);
  }

  private static Screen screen(String text) {
    return new Screen(plan(text), 1000, 400, TextWidths.ESTIMATED);
  }

  private static Scene fitted(Screen screen, Focus focus) {
    return screen.draw(screen.viewport().fit(), focus);
  }
}
