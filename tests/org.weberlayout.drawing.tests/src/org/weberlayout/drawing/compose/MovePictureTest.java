package org.weberlayout.drawing.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextWidths;

class MovePictureTest {
  @ParameterizedTest
  @CsvSource({
    "floor, Booth, x = 24, x = 12",
    "shop, Saw, x = 15, x = 22",
    "plane, Store, x = 60, x = 150"
  })
  void anArrowLeadsFromTheOldOutlineToTheObject(
      String site, String name, String now, String before) {
    String text = Map.of("floor", FLOOR, "shop", SHOP, "plane", PLANE).get(site);
    Plan plan = plan(text).movedFrom(plan(text.replace(now, before)).placement());
    assertEquals(List.of(name), plan.moved().stream().map(LayoutObject::name).toList());
    Scene scene = picture(plan);
    DrawingSheetTest.assertTidy(scene);
    List<Shape.Path> paths = shapes(scene, Shape.Path.class, Role.MOVE);
    Bounds old = Bounds.between(paths.get(0).points().get(0), paths.get(0).points().get(2));
    Curve arrow = new Curve(paths.get(2).points());
    assertFalse(old.overlaps(bounds(scene, name)));
    assertTrue(old.grown(0.01, 0.01).contains(arrow.at(0)));
    assertTrue(bounds(scene, name).grown(0.01, 0.01).contains(arrow.at(1)));
  }

  @Test
  void manyMovesGetANoteInPlaceOfArrows() {
    Scene scene =
        picture(
            plan(SamplePlans.plane(1, 30, 5, "total"))
                .movedFrom(plan(SamplePlans.plane(2, 30, 5, "total")).placement()));
    assertEquals(List.of(), shapes(scene, Shape.Path.class, Role.MOVE));
    assertTrue(texts(scene).contains("30 moves are too many for arrows"));
  }

  @Test
  void theChartPlotsEachSavingAsAShareOfTheWhole() {
    MoveCurve curve = SamplePlans.curve();
    MoveChart chart = new MoveChart(curve, 600, 300, TextWidths.ESTIMATED);
    Scene scene = chart.draw(Optional.empty());
    DrawingSheetTest.assertTidy(scene);
    List<Point> points = shapes(scene, Shape.Path.class, Role.MOVE).get(0).points();
    double whole = shapes(scene, Shape.Path.class, Role.NOTE).get(0).points().get(0).y();
    assertEquals(0.7, (points.get(1).y() - points.get(0).y()) / (whole - points.get(0).y()), 1e-9);
    assertEquals(points.get(2), shapes(scene, Shape.Dot.class, Role.UNPROVEN).get(1).centre());
    assertTrue(texts(scene).containsAll(List.of("70%", "100% is 30, with 3 moves")));
    assertEquals(Optional.of(curve.steps().get(1)), chart.stepAt(points.get(1)));
    assertEquals("1 move: cost 63, saving 21. Saw", scene.target("1").orElseThrow().hint());
  }

  @Test
  void aChartWithNoPlacementOrNoRoomStillDraws() {
    MoveCurve usual = SamplePlans.curve();
    MoveStep none = new MoveStep(0, Optional.empty(), true, List.of(), Placement.EMPTY);
    MoveChart empty =
        new MoveChart(
            new MoveCurve(usual.result(), usual.today(), List.of(none), none),
            600,
            300,
            TextWidths.ESTIMATED);
    assertTrue(texts(empty.draw(Optional.empty())).contains("No valid placement was found"));
    assertEquals(Optional.empty(), empty.stepAt(new Point(300, 100)));
    assertEquals(
        3,
        new MoveChart(usual, 0, 0, TextWidths.ESTIMATED).draw(Optional.empty()).targets().size());
  }
}
