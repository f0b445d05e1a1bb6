package org.weberlayout.core.feasibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.core.LineShops.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;

/** On whole numbers, the unit cells of a floor tell what fits and what is valid. */
class FloorRoomTest {
  private static final int SIDE = 6;

  @Test
  void theEvaluatorAndTheQuickCheckAgreeWithTheCells() {
    int fitting = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      List<Area> regions = areas("R", random.nextInt(4), 1, random);
      Rectangle bounds = new Rectangle(number(0), number(0), number(SIDE), number(SIDE));
      FloorSite floor =
          new FloorSite(
              Optional.of(bounds).filter(unused -> regions.isEmpty() || random.nextBoolean()),
              areas("Z", random.nextInt(4), 0, random),
              regions,
              number(random.nextInt(2)));
      int length = 1 + random.nextInt(4);
      int width = 1 + random.nextInt(3);
      LayoutObject object = LayoutObject.ofSize("A", number(length), number(width));
      Problem problem = Problem.builder("T", floor, List.of(object), List.of()).build();
      boolean fits = false;
      for (int x = -1; x <= SIDE; x++) {
        for (int y = -1; y <= SIDE; y++) {
          Location centre = Location.at(number(x + length / 2.0), number(y + width / 2.0));
          boolean free = isFree(floor, x, y, x + length, y + width);
          assertEquals(
              free,
              Evaluator.evaluate(problem, Placement.EMPTY.with("A", centre)).isValid(),
              "seed " + seed);
          fits |= free;
        }
      }
      assertEquals(fits, Feasibility.check(problem).isEmpty(), "seed " + seed);
      fitting += fits ? 1 : 0;
    }
    assertTrue(fitting > 80 && fitting < 320, "both outcomes are exercised");
  }

  private static boolean isFree(FloorSite floor, int left, int bottom, int right, int top) {
    boolean free = left >= 0 && bottom >= 0 && right <= SIDE && top <= SIDE;
    // Half steps reach the cells' centres and the seams between them, where a wall may stand.
    for (double x = left + 0.5; x < right; x += 0.5) {
      for (double y = bottom + 0.5; y < top; y += 0.5) {
        free &=
            !covers(floor.zones(), x, y)
                && (floor.regions().isEmpty() || covers(floor.regions(), x, y));
      }
    }
    return free;
  }

  private static boolean covers(List<Area> areas, double x, double y) {
    return areas.stream().anyMatch(area -> area.shape().contains(number(x), number(y)));
  }

  private static List<Area> areas(String stem, int count, int leastSide, Random random) {
    List<Area> areas = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int x = random.nextInt(SIDE);
      int y = random.nextInt(SIDE);
      int right = Math.min(SIDE, x + leastSide + random.nextInt(5));
      int top = Math.min(SIDE, y + leastSide + random.nextInt(5));
      areas.add(
          new Area(stem + i, new Rectangle(number(x), number(y), number(right), number(top))));
    }
    return areas;
  }
}
