package org.weberlayout.drawing.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.FLOOR;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.bounds;
import static org.weberlayout.drawing.SamplePlans.picture;
import static org.weberlayout.drawing.SamplePlans.plan;
import static org.weberlayout.drawing.SamplePlans.shapes;
import static org.weberlayout.drawing.SamplePlans.texts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.drag.ObjectDrag;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextWidths;

class RulePictureTest {
  @ParameterizedTest
  @CsvSource({
    "floor, keep Saw at least 9.5 from Press, ≥ 9.5 m, false",
    "floor, keep Saw at least 4 from Aisle, ≥ 4 m, true",
    "floor, keep Booth within 5 of Press, ≤ 5 m, true",
    "floor, keep Saw before Booth, before, false",
    "floor, keep Booth beside Press, beside, true",
    "floor, clearance 1.5 around Booth, 1.5 m clear, false",
    "floor, clearance 4 between Booth and Press, ≥ 4 m, true",
    "shop, keep Saw before Cutter, before, true",
    "shop, keep Saw at least 1 from Packing, ≥ 1 m, false",
    "shop, clearance 1 around Saw, 1 m clear, false",
    "plane, keep Depot within 10 of Mill, ≤ 10 km, true",
    "plane, keep Depot at least 10 from Lake, ≥ 10 km, false"
  })
  void aRuleIsDashedLabelledAndRedWhenBroken(
      String site, String rule, String label, boolean broken) {
    Scene scene =
        picture(plan(Map.of("floor", FLOOR, "shop", SHOP, "plane", PLANE).get(site) + rule));
    DrawingSheetTest.assertTidy(scene);
    Role role = broken ? Role.BROKEN_RULE : Role.RULE;
    assertEquals(
        List.of(role, role), dashed(scene).stream().map(Shape::role).toList(), "and its legend");
    assertEquals(
        List.of(label),
        shapes(scene, Shape.Text.class, role).stream().map(Shape.Text::text).toList());
    assertTrue(texts(scene).contains(broken ? "Broken rule" : "Rule"));
  }

  @Test
  void aLeastGapIsDrawnFromEdgeToEdge() {
    Scene scene = picture(plan(FLOOR + "keep Saw at least 2 from Aisle"));
    List<Point> ends = dashed(scene).get(0).points();
    assertEquals(bounds(scene, "Saw").top(), ends.get(0).y(), 1e-6);
    assertEquals(new Point(ends.get(0).x(), bounds(scene, "Aisle").bottom()), ends.get(1));
  }

  @Test
  void onALineRulesAndLinksTakeOppositeSides() {
    Scene scene = picture(plan(SHOP + "keep Cutter before Saw"));
    assertTrue(dashed(scene).get(0).points().get(12).y() > bounds(scene, "Cutter").bottom());
    assertTrue(
        shapes(scene, Shape.Path.class, Role.LINK).get(2).points().get(12).y()
            < bounds(scene, "Cutter").top());
  }

  @Test
  void ofManyRulesOnlyTheBrokenAndThoseOfTheSelectionAreDrawn() {
    String rules =
        IntStream.range(1, 60)
            .mapToObj(i -> "keep M" + (i - 1) + " before M" + i + "\n")
            .collect(Collectors.joining());
    Plan plan = plan(SamplePlans.shop(1, 60, 1, 5) + rules + "keep M0 within 30 of M59");
    assertTrue(
        texts(picture(plan)).stream().anyMatch(text -> text.contains("Of 60 rules, only broken")));
    assertEquals(List.of(Role.BROKEN_RULE), roles(plan, Focus.NONE));
    assertEquals(List.of(Role.BROKEN_RULE, Role.RULE, Role.RULE), roles(plan, Focus.on("M7")));
  }

  @Test
  void aRuleBreaksAndMendsWhileItsObjectIsDragged() {
    Plan plan = plan(FLOOR + "keep Saw at least 8 from Press keep Saw within 17 of Booth");
    assertEquals(List.of(Role.BROKEN_RULE, Role.RULE), roles(plan, Focus.NONE));
    Projection projection =
        plan.geometry().projection(Extent.BLANK, Camera.of(10, 0, 0), Projection.Mode.LEGIBLE);
    DragPreview move =
        new ObjectDrag(plan, "Saw", projection, new Point(0, 0), Optional.empty())
            .to(new Point(40, 0), false);
    assertEquals(List.of(0), move.brokenRules().stream().map(BrokenRule::index).toList());
    Scene scene = draw(plan, Focus.on(move));
    assertEquals("≥ 8 m", shapes(scene, Shape.Text.class, Role.BROKEN_RULE).get(0).text());
    assertEquals(
        List.of(bounds(scene, "Press"), bounds(scene, "Saw")),
        shapes(scene, Shape.Rect.class, Role.BROKEN).stream().map(Shape.Rect::bounds).toList());
  }

  @Test
  void theLegendWrapsRatherThanLoseAnEntry() {
    String all =
        FLOOR
                .replace("width 2\nlink", "width 2 pinned\nlink")
                .replace("unit m", "unit m minimize max")
            + "region All from (0, 0) to (30, 20) point P at (1, 1) keep Saw before Press keep Booth beside Saw";
    Scene scene =
        DrawingSheet.of(plan(all), DrawingSheet.Style.PICTURE, (text, type) -> 9 * text.length())
            .scene();
    DrawingSheetTest.assertTidy(scene);
    assertTrue(texts(scene).containsAll(List.of("Costliest link", "Rule", "Broken rule")));
  }

  @Test
  void showsTheCostliestLinkOnLinesToo() {
    Scene scene = picture(plan(SHOP.replace("unit m", "unit m minimize max")));
    assertTrue(texts(scene).contains("largest cost 36"));
    Shape.Path costliest = shapes(scene, Shape.Path.class, Role.CRITICAL_LINK).get(0);
    assertEquals(bounds(scene, "Cutter").top(), costliest.points().get(0).y(), 1e-6);
    assertEquals(bounds(scene, "Saw").top(), costliest.points().get(24).y(), 1e-6);
  }

  private static List<Role> roles(Plan plan, Focus focus) {
    return dashed(draw(plan, focus)).stream().map(Shape::role).toList();
  }

  private static Scene draw(Plan plan, Focus focus) {
    Screen screen = new Screen(plan, 1000, 700, TextWidths.ESTIMATED);
    return screen.draw(screen.viewport().fit(), focus);
  }

  private static List<Shape.Path> dashed(Scene scene) {
    return shapes(scene, Shape.Path.class).stream().filter(Shape.Path::dashed).toList();
  }
}
