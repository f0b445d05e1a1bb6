package org.weberlayout.solver.floor.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.solver.oracle.RandomFloors.number;
import static org.weberlayout.solver.oracle.RandomFloors.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.oracle.RandomFloors;

class ClusterSpreadTest {
  private static final int SEEDS = Integer.getInteger("weber.seeds", 1);
  private static final double TOLERANCE = 1e-9;

  /** Equal objects in line have the largest excess, and a round set of them the best shape. */
  @Test
  void noRoundSetOfEqualObjectsIsCloserTogether() {
    double tightest = 0;
    for (int seed = 0; seed < 300 * SEEDS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int length = 1 + random.nextInt(8);
      int width = 1 + random.nextInt(4);
      int clearance = random.nextInt(2);
      int columns = 1 + random.nextInt(12);
      int rows = 1 + random.nextInt(14);
      int rowsBelow = random.nextInt(rows + 1);
      int aisle = random.nextInt(4);
      int right = columns * (length + clearance) - clearance;
      int top = rows * (width + clearance) - clearance + aisle;
      int bottom = Math.max(0, rowsBelow * (width + clearance) - clearance);
      List<Area> zones =
          aisle == 0
              ? List.of()
              : List.of(new Area("Aisle", rectangle(0, bottom, right, bottom + aisle)));
      List<double[]> centres = new ArrayList<>();
      for (int cell = 0; cell < columns * rows; cell++) {
        int row = cell / columns;
        double x = cell % columns * (length + clearance) + length / 2.0;
        double y = row * (width + clearance) + width / 2.0 + (row < rowsBelow ? 0 : aisle);
        centres.add(new double[] {x, y});
      }
      double middle = top * random.nextDouble();
      centres.sort(
          Comparator.comparingDouble(at -> Math.hypot(at[0] - right / 2.0, at[1] - middle)));
      List<LayoutObject> objects =
          IntStream.range(0, centres.size())
              .mapToObj(each -> LayoutObject.ofSize("X" + each, number(length), number(width)))
              .toList();
      FloorSite site =
          new FloorSite(
              Optional.of(rectangle(0, 0, right, top)), zones, List.of(), number(clearance));
      Floor floor = new Floor(Problem.builder("Grid", site, objects, List.of()).build());
      FloorLayout layout = floor.newLayout();
      double units = 2.0 * layout.halfX[0] / length;
      for (int object = 0; object < floor.objects; object++) {
        layout.x[object] = Math.round(centres.get(object)[0] * units);
        layout.y[object] = Math.round(centres.get(object)[1] * units);
      }
      assertTrue(floor.isValid(layout), "seed " + seed);
      tightest = Math.max(tightest, assertHoldsForEachPrefix(floor, layout, "seed " + seed));
    }
    assertTrue(tightest > 0.98, "the bound is never tight: " + tightest);
  }

  /** With the products of the areas as weights, the search works against the bound. */
  @Test
  void theBestLayoutsOfMixedObjectsInAHallComeNearButNotBelow() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Problem hall = RandomFloors.hall(seed, 16 + 8 * (seed % 4), 0.7).build();
      Problem.Builder builder = Problem.builder("Hall", hall.site(), hall.objects(), List.of());
      for (int later = 0; later < hall.objects().size(); later++) {
        LayoutObject one = hall.objects().get(later);
        for (LayoutObject other : hall.objects().subList(0, later)) {
          builder.link(one.name(), other.name(), number(area(one) * area(other)));
        }
      }
      Problem problem = builder.build();
      Result result = Solver.solve(problem, Options.defaults().withIterations(40_000));
      Floor floor = new Floor(problem);
      FloorLayout layout = read(floor, result.placement());
      assertEveryCutHolds(floor, layout, seed);
      double tightest = assertHoldsForEachPrefix(floor, layout, "seed " + seed);
      assertTrue(tightest > 0.85, "seed " + seed + ": " + tightest);
    }
  }

  @Test
  void rulesThatKeepObjectsNearRaiseTheBoundAndLeaveItBelowTheOptimum() {
    int raised = 0;
    for (int seed = 0; seed < 30 * SEEDS; seed++) {
      Problem hall = RandomFloors.hall(seed, 4, 0.15).build();
      Problem free =
          Problem.builder("Chain", hall.site(), hall.objects(), hall.points())
              .link("X0", "In", number(5))
              .link("X2", "Out", number(3))
              .link("X1", "X3", number(1))
              .build();
      Problem ruled =
          free.withRules(List.of(Rule.beside("X0", "X1"), Rule.within("X1", "X2", number(4))));
      Result result = Solver.solve(ruled, Options.defaults().withIterations(2_000_000));
      if (result.status() != Status.INFEASIBLE) {
        assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
        assertTrue(bound(ruled) <= result.cost().orElseThrow().doubleValue(), "seed " + seed);
        raised += bound(ruled) > 1.01 * bound(free) ? 1 : 0;
      }
    }
    assertTrue(raised > 5 * SEEDS, raised + " raised");
  }

  /** Within a factor of two, each link is its ends' shortest path, so the cuts are nearly tight. */
  private static void assertEveryCutHolds(Floor floor, FloorLayout layout, int seed) {
    double[] actual = new double[floor.links.count];
    Arrays.setAll(
        actual, link -> layout.distance(floor.links.first[link], floor.links.second[link]));
    double[] guessed =
        new Random(seed).doubles(actual.length, floor.meanSide, 2 * floor.meanSide).toArray();
    SpreadingCuts cuts = new SpreadingCuts(floor);
    List<LengthCut> found = new ArrayList<>();
    for (int call = 0; call < 20 * cuts.callsPerRound(); call++) {
      cuts.findNext(guessed, found::add);
    }
    assertTrue(found.size() > 40, "seed " + seed + ": " + found.size() + " cuts");
    for (LengthCut cut : found) {
      assertTrue(cut.least() <= cut.sum(actual) * (1 + TOLERANCE), "seed " + seed);
    }
  }

  /** Returns the largest ratio of the bound to the sum, among sets of ten or more. */
  private static double assertHoldsForEachPrefix(Floor floor, FloorLayout layout, String what) {
    ClusterSpread spread = new ClusterSpread(floor);
    double sum = 0;
    double tightest = 0;
    for (int object = 0; object < floor.objects; object++) {
      spread.add(object);
      for (int other = 0; other < object; other++) {
        sum += spread.area[object] * spread.area[other] * layout.distance(object, other);
      }
      assertTrue(spread.leastSum() <= sum * (1 + TOLERANCE), what + ", object " + object);
      tightest = object < 9 ? 0 : Math.max(tightest, spread.leastSum() / sum);
    }
    return tightest;
  }

  private static FloorLayout read(Floor floor, Placement placement) {
    FloorLayout layout = floor.newLayout();
    IntStream.range(0, floor.objects).forEach(object -> floor.read(placement, object, layout));
    assertTrue(floor.isValid(layout));
    return layout;
  }

  private static int area(LayoutObject object) {
    return object.length().multiply(object.width().orElseThrow()).intValueExact();
  }

  private static double bound(Problem problem) {
    Floor floor = new Floor(problem);
    SpreadingBound bound = new SpreadingBound(floor);
    bound.advance(500_000, () -> false);
    return floor.links.toBound(bound.bound()).doubleValue();
  }
}
