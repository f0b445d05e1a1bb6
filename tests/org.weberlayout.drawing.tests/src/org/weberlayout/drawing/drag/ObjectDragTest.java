package org.weberlayout.drawing.drag;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.FLOOR;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.report.Figures;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.site.Handle;

class ObjectDragTest {
  /** Edges then pull from 0.225 away, and free places are multiples of 0.05. */
  private static final double SCALE = 40;

  @ParameterizedTest(name = "{4}")
  @CsvSource({
    "Saw, 1.4, 0, 'South, x = 1.25', the start of another line",
    "Saw, 23.5, 5, 'North, x = 22.75', pushed past the end of the line",
    "Saw, 12.4, 5, 'North, x = 12.25', a zone: no clearance",
    "Saw, 16.7, 0, 'South, x = 16.85', a neighbour: with clearance",
    "Saw, 17.6, 0, 'South, x = 16.85', pushed into a neighbour",
    "Saw, 6.5, 5, 'North, x = 6.65', a gap that it just fits",
    "Saw, 3.15, 0, 'South, x = 3', in line with a partner",
    "Saw, 15.15, 5, 'North, x = 15', back to where it was",
    "Saw, 10.337, 1, 'South, x = 10.35', a round number in the open"
  })
  void snapsOnLines(String name, double x, double y, String expected, String where) {
    DragPreview move = drag(plan(SHOP), name, x, y, true);
    assertEquals(expected, Figures.place(move.to()), where);
    assertEquals(Optional.empty(), move.fault());
  }

  @Test
  void snapsToTheEdgesOfZonesOnThePlane() {
    DragPreview move = drag(plan(PLANE), "Store", 30, 18, true);
    assertEquals("(30.125, 18)", Figures.place(move.to()));
    assertEquals(Optional.empty(), move.fault());
  }

  @ParameterizedTest(name = "{4}")
  @CsvSource({
    "Booth, 1.1, 18.85, '(1, 19)', a corner of the floor",
    "Booth, 29.7, 15.42, '(29, 15.4)', pushed past the edge",
    "Booth, 12, 8.1, '(12, 8.25)', an aisle: no clearance",
    "Booth, 21.4, 15, '(21, 15)', pushed into a wall",
    "Booth, 21.45, 3.9, '(21.3, 4)', a neighbour's clearance and in line with its side",
    "Booth, 20.6, 5.1, '(21.3, 5)', pushed into a neighbour and in line with its centre",
    "Press, 9.4, 2.1, '(9.3, 2), turned', a turned object"
  })
  void snapsOnAFloor(String name, double x, double y, String expected, String where) {
    DragPreview move = drag(plan(FLOOR), name, x, y, true);
    assertEquals(expected, Figures.place(move.to()), where);
    assertEquals(Optional.empty(), move.fault());
  }

  @ParameterizedTest
  @CsvSource({
    "keep Saw at least 7.33 from Cutter, 13.5, 'North, x = 13.58'",
    "keep Saw within 11.11 of Cutter, 14.2, 'North, x = 14.11'",
    "keep Saw before Packing, 17.4, 'North, x = 17.25'",
    "clearance 0.51 between Saw and Cutter, 6.4, 'North, x = 6.4'",
    "clearance 0.47 around Cutter, 6.4, 'North, x = 6.72'"
  })
  void snapsToWhereARuleJustHolds(String rule, double x, String expected) {
    assertEquals(expected, Figures.place(drag(plan(SHOP + rule), "Saw", x, 5, true).to()));
  }

  @Test
  void snapsToRulesOnAFloorAndOnThePlane() {
    Plan floor = plan(FLOOR + "keep Booth at least 5.13 from Press");
    assertEquals("(25.63, 5)", Figures.place(drag(floor, "Booth", 25.5, 5, true).to()));
    Plan plane = plan(PLANE + "keep Store at least 5 from Lake");
    assertEquals("(35.125, 18)", Figures.place(drag(plane, "Store", 35, 18, true).to()));
  }

  @Test
  void aRectangleDroppedRightOnAnotherStaysThere() {
    assertEquals(
        Optional.of("Booth overlaps Press by 2.5 m"),
        drag(plan(FLOOR), "Booth", 18, 5, true).fault());
  }

  @Test
  void snappingNeverLeavesAFreePlaceOfAFloorForAWrongOne() {
    Plan plan =
        plan(FLOOR + "region A from (0, 0) to (26.3, 12) region B from (10.1, 0) to (30, 20)");
    Random random = new Random(5);
    int free = 0;
    for (int i = 0; i < 400; i++) {
      double x = random.nextDouble(30);
      double y = random.nextDouble(20);
      if (drag(plan, "Press", x, y, false).fault().isEmpty()) {
        free++;
        assertEquals(Optional.empty(), drag(plan, "Press", x, y, true).fault());
      }
    }
    assertTrue(free > 30);
  }

  @ParameterizedTest(name = "{6}")
  @CsvSource({
    "Saw, 1, 0, 1, 3, '7 × 2 at (4.5, 5)', a side moves alone",
    "Saw, -1, 1, 1, 1, '5 × 3 at (4.5, 5.5)', a corner",
    "Press, 0, -1, 0, -1.5, '5.5 × 3 at (18, 4.25), turned', the length of a turned object",
    "Press, 1, 0, 2.6, 0, '4 × 5.7 at (19.35, 5), turned', up to a neighbour's clearance",
    "Booth, 1, 0, -9, 0, '0.05 × 2 at (23.025, 5)', never inside out"
  })
  void resizingKeepsTheOtherSides(
      String name, int x, int y, double right, double up, String expected, String what) {
    Plan plan = plan(FLOOR);
    Point to = new Point(right * SCALE, -up * SCALE);
    DragPreview move =
        new ObjectDrag(plan, name, projection(plan), new Point(0, 0), Optional.of(new Handle(x, y)))
            .to(to, true);
    assertEquals(
        expected,
        plan.geometry().size(move.object(), "").orElseThrow() + " at " + Figures.place(move.to()),
        what);
    assertEquals(List.of(), move.violations());
  }

  @Test
  void aResizeIsJudgedAtItsNewSize() {
    Plan plan = plan(SHOP);
    ObjectDrag drag =
        new ObjectDrag(
            plan, "Cutter", projection(plan), new Point(0, 0), Optional.of(new Handle(1, 0)));
    assertEquals(
        Optional.of("Cutter overlaps zone Press by 1 m"),
        drag.to(new Point(4 * SCALE, 0), true).fault());
  }

  @Test
  void snappingCanBeSwitchedOff() {
    DragPreview move = drag(plan(SHOP), "Saw", 17, 0, false);
    assertEquals("South, x = 17", Figures.place(move.to()));
    assertEquals(
        Optional.of("Packing is 0.25 m from Saw, but the clearance is 0.4 m"), move.fault());
  }

  @Test
  void namesTheRuleThatADropWouldBreak() {
    assertEquals(
        Optional.of("Saw overlaps zone Press by 2.5 m"),
        drag(plan(SHOP), "Saw", 9.5, 5, true).fault());
    Plan limited = plan(SHOP.replace("2.5 width 1", "2.5 width 1 on North"));
    assertEquals(
        Optional.of("Saw stands on South, but is limited to North"),
        drag(limited, "Saw", 10, 0, true).fault());
  }

  @Test
  void aPinMovesWithItsObject() {
    assertEquals(Optional.empty(), drag(plan(SHOP), "Packing", 10, 0, true).fault());
  }

  @Test
  void anObjectHeldByItsEdgeDoesNotJump() {
    Plan plan = plan(SHOP);
    Projection projection = projection(plan);
    Point edge = new Point(projection.pixelX(16), projection.pixelY(5));
    DragPreview move =
        new ObjectDrag(plan, "Saw", projection, edge, Optional.empty()).to(edge, false);
    assertEquals(plan.placement().of("Saw").orElseThrow(), move.to());
    assertEquals(BigDecimal.ZERO, move.change());
  }

  @Test
  void theLastObjectOutOfTheTrayCompletesTheCost() {
    String spare = SHOP + "object Spare length 2 link Spare -- Packing weight 2 ";
    DragPreview last = drag(plan(spare), "Spare", 10, 0, true);
    assertEquals(new BigDecimal(20), last.change());
    assertEquals(Optional.of(new BigDecimal(83)), last.cost());
    DragPreview notLast = drag(plan(spare + "object Other length 1"), "Spare", 10, 0, true);
    assertEquals(Optional.empty(), notLast.cost());
  }

  @Test
  void theCostShownIsTheEvaluators() {
    Random random = new Random(4);
    for (String text :
        List.of(
            SamplePlans.shop(1, 12, 3, 40),
            SamplePlans.shop(1, 12, 3, 40) + "minimize max",
            SamplePlans.plane(2, 8, 20, "total"),
            SamplePlans.plane(3, 8, 20, "max"))) {
      Plan plan = plan(text);
      for (int i = 0; i < 50; i++) {
        String name = "M" + random.nextInt(8);
        DragPreview move =
            drag(plan, name, random.nextDouble(90), random.nextDouble(14), i % 2 == 0);
        Placement moved = plan.placement().with(name, move.to());
        BigDecimal cost = Evaluator.evaluate(plan.problem(), moved).cost().orElseThrow();
        assertEquals(Optional.of(cost), move.cost());
        assertEquals(0, cost.subtract(move.change()).compareTo(plan.evaluation().cost().get()));
      }
    }
  }

  private static DragPreview drag(Plan plan, String name, double x, double y, boolean snap) {
    Projection projection = projection(plan);
    Optional<Location> from = plan.placement().of(name);
    Point grip = from.map(projection::pixel).orElse(new Point(0, 0));
    Point to = new Point(projection.pixelX(x), projection.pixelY(y));
    return new ObjectDrag(plan, name, projection, grip, Optional.empty()).to(to, snap);
  }

  private static Projection projection(Plan plan) {
    Extent extent = plan.geometry().extent(plan.placement());
    return plan.geometry().projection(extent, Camera.of(SCALE, 0, 0), Projection.Mode.LEGIBLE);
  }
}
