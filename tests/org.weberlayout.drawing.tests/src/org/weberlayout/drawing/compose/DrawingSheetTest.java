package org.weberlayout.drawing.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.bounds;
import static org.weberlayout.drawing.SamplePlans.picture;
import static org.weberlayout.drawing.SamplePlans.plan;
import static org.weberlayout.drawing.SamplePlans.shapes;
import static org.weberlayout.drawing.SamplePlans.texts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.model.Link;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;

class DrawingSheetTest {
  private static final double EXACT = 1e-6;

  @Test
  void aShopHasOneScaleInBothDirections() {
    Scene scene = picture(plan(SHOP));
    Bounds cutter = bounds(scene, "Cutter");
    double scale = cutter.width() / 4;
    assertEquals(2 * scale, cutter.height(), EXACT);
    assertEquals(3 * scale, bounds(scene, "Press").width(), EXACT);
    assertOffset(cutter, 17 * scale, 5 * scale, bounds(scene, "Packing"));
    assertOffset(cutter, 21 * scale, 2 * scale, bounds(scene, "Dock"));
    assertFalse(hasText(scene, "to scale"));
  }

  @Test
  void thePlaneHasOneScaleAndItsYGrowsUpward() {
    Scene scene = picture(plan(PLANE));
    double scale = bounds(scene, "Estate").width() / 70;
    assertEquals(60 * scale, bounds(scene, "Estate").height(), EXACT);
    assertOffset(bounds(scene, "Depot"), 10 * scale, 30 * scale, bounds(scene, "Store"));
  }

  @Test
  void theRulerReadsTrue() {
    Scene scene = picture(plan(SHOP));
    Shape.Text twenty =
        shapes(scene, Shape.Text.class, Role.RULER).stream()
            .filter(text -> text.text().equals("20"))
            .findFirst()
            .orElseThrow();
    assertEquals(bounds(scene, "Packing").centre().x(), twenty.bounds().centre().x(), EXACT);
  }

  @Test
  void millimetresLookLikeMetres() {
    String text = "layout U line L length 20# @at(line = L, x = 5#) object A length 4# width 2#";
    Bounds metres = bounds(picture(plan(text.replace("#", ""))), "A");
    Bounds millimetres = bounds(picture(plan(text.replace("#", "000"))), "A");
    assertEquals(metres.width(), millimetres.width(), 20);
    assertEquals(2, millimetres.width() / millimetres.height(), EXACT);
  }

  @Test
  void linesThatShareAHeightOrLieCloseAreDrawnApartAndItIsSaid() {
    for (String y : List.of("0", "0.1")) {
      Scene scene = picture(plan(SHOP.replace("at y 5", "at y " + y).replace("x = 20", "x = 3")));
      assertTrue(bounds(scene, "Cutter").bottom() < bounds(scene, "Packing").top());
      assertTrue(hasText(scene, y.equals("0") ? "share a y" : "Only x is to scale"));
    }
  }

  @Test
  void marksZonesPinsAndBothSidesOfAnOverlap() {
    Scene scene = picture(plan(SHOP.replace("x = 15", "x = 4")));
    assertEquals(
        List.of(bounds(scene, "Cutter"), bounds(scene, "Saw")), inFrame(scene, Role.BROKEN));
    assertEquals(List.of(bounds(scene, "Packing")), inFrame(scene, Role.PINNED));
    assertEquals(List.of(bounds(scene, "Press")), inFrame(scene, Role.ZONE));
    assertTrue(hasText(scene, "Saw overlaps Cutter by 2.25 m"));
  }

  @Test
  void aZoneIsNotNamedOnAnObjectThatStandsInIt() {
    Scene scene = picture(plan(SHOP.replace("x = 15", "x = 9.5")));
    assertTrue(texts(scene).containsAll(List.of("Press", "Saw")));
    shapes(scene, Shape.Text.class).stream()
        .filter(text -> text.bounds().overlaps(bounds(scene, "Saw")))
        .forEach(text -> assertEquals("Saw", text.text()));
  }

  @Test
  void heavierLinksAreThicker() {
    List<Double> thicknesses =
        shapes(picture(plan(SHOP)), Shape.Path.class, Role.LINK).stream()
            .limit(3)
            .map(Shape.Path::thickness)
            .toList();
    assertEquals(thicknesses.get(0), thicknesses.get(1));
    assertTrue(thicknesses.get(1) < thicknesses.get(2));
  }

  @Test
  void aDenseChartKeepsItsHeaviestLinks() {
    Plan plan = plan(SamplePlans.shop(1, 20, 1, 400));
    List<BigDecimal> weights =
        plan.problem().links().stream()
            .map(Link::weight)
            .sorted(Comparator.reverseOrder())
            .toList();
    assertEquals(
        weights.subList(0, 36), plan.links().heaviest().stream().map(Link::weight).toList());
    assertTrue(hasText(picture(plan), "The 36 heaviest of " + weights.size() + " links"));
  }

  @Test
  void showsWhichLinkSetsTheLargestCost() {
    Scene scene = picture(plan(PLANE));
    assertEquals(
        List.of(bounds(scene, "Depot").centre(), bounds(scene, "Mill").centre()),
        shapes(scene, Shape.Path.class, Role.CRITICAL_LINK).get(0).points());
  }

  @Test
  void coincidentObjectsShareALabel() {
    Scene scene = picture(plan(PLANE.replace("x = 60, y = 20", "x = 50, y = 50")));
    assertTrue(texts(scene).contains("Depot, Store"));
  }

  @Test
  void unplacedObjectsAreListed() {
    assertTrue(texts(picture(plan(SHOP + "object Spare length 1.5"))).contains("Spare · 1.5 m"));
  }

  @ParameterizedTest
  @CsvSource({"5, 1", "20, 1", "60, 2", "200, 1", "300, 6", "2000, 4"})
  void everyObjectOfAShopIsNamedAndNoLabelsCollide(int objects, int lines) {
    Plan plan = plan(SamplePlans.shop(objects, objects, lines, objects));
    Scene scene = picture(plan);
    assertTidy(scene);
    Set<String> texts = new HashSet<>(texts(scene));
    plan.problem().objects().forEach(each -> assertTrue(texts.contains(each.name()), each.name()));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 80, 2000})
  void noLabelsCollideOnThePlaneAndThoseLeftOutAreOwnedUpTo(int objects) {
    Scene scene = picture(plan(SamplePlans.plane(objects, objects, objects, "max")));
    assertTidy(scene);
    assertEquals(objects == 2000, hasText(scene, "No room for"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plane",
        "plane from (1, 1) to (1, 1) @at(x = 1, y = 1) object A",
        "plane point P at (1e9, 1e9) point Q at (999999999.999999, 1e9)",
        "plane point P at (-1e9, 0) zone Z from (0, 0) to (1e9, 0.000001)",
        "line L length 0.000001 @at(line = L, x = 0.0000005) object A length 0.000001",
        "line L length 1e9 @at(line = L, x = 5) object A length 0.000001 width 1e9",
        "line L length 1 line M length 1 at y 1e9 point P at (0, -1e9)",
        "line L length 10 @at(line = L, x = 1e9) object A length 2 point P at (1, 0) link A -- P"
      })
  void extremesStillGiveAPage(String statements) {
    Scene scene = picture(plan("layout Extreme " + statements));
    assertTidy(scene);
    assertTrue(scene.height() < 2000, "height " + scene.height());
  }

  /** Everything lies on the sheet, and no text on other text. */
  static void assertTidy(Scene scene) {
    Bounds sheet = new Bounds(0, 0, scene.width(), scene.height()).grown(EXACT, EXACT);
    Stream<Point> corners =
        shapes(scene, Shape.Rect.class).stream().flatMap(box -> box.bounds().corners().stream());
    Stream<Point> bends =
        shapes(scene, Shape.Path.class).stream().flatMap(path -> path.points().stream());
    Stream.concat(corners, bends).forEach(at -> assertTrue(sheet.contains(at), at::toString));
    List<Shape.Text> texts = new ArrayList<>(shapes(scene, Shape.Text.class));
    while (!texts.isEmpty()) {
      Shape.Text text = texts.remove(texts.size() - 1);
      assertTrue(sheet.contains(text.bounds()), text::toString);
      Bounds inner = text.bounds().grown(-EXACT, -EXACT);
      for (Shape.Text other : texts) {
        assertFalse(inner.overlaps(other.bounds()), () -> text + " covers " + other);
      }
    }
  }

  private static void assertOffset(Bounds from, double right, double down, Bounds to) {
    assertEquals(right, to.centre().x() - from.centre().x(), EXACT);
    assertEquals(down, to.centre().y() - from.centre().y(), EXACT);
  }

  /** Leaves out the legend's symbols. */
  private static List<Bounds> inFrame(Scene scene, Role role) {
    return shapes(scene, Shape.Rect.class, role).stream()
        .map(Shape.Rect::bounds)
        .filter(box -> !scene.targetsAt(box.centre()).isEmpty())
        .toList();
  }

  private static boolean hasText(Scene scene, String part) {
    return texts(scene).stream().anyMatch(text -> text.contains(part));
  }
}
