package org.weberlayout.solver.replanning.moves;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.text.Limits;

/**
 * Mends a placement from a model that had to round today's coordinates, such as a spreadsheet's
 * 12.300000000000001: the moved objects go to the grid of the input, or one step beside it.
 */
final class GridSnap {
  /** Half a size has one decimal more than the size. */
  private static final int DECIMALS = Limits.GEOMETRY_DECIMALS + 1;

  private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private GridSnap() {}

  /** It may still be invalid. */
  static Placement of(PresentLayout present, Placement rough) {
    List<String> moved =
        rough.locations().keySet().stream()
            .filter(name -> !rough.of(name).equals(present.placement.of(name)))
            .toList();
    List<List<String>> groups = new ArrayList<>(moved.stream().map(List::of).toList());
    groups.add(moved);
    Placement best = shifted(rough, moved, new int[2]);
    int faults = Evaluator.violations(present.problem, best).size();
    for (List<String> group : groups) {
      for (int turn = 0; turn < DIRECTIONS.length && faults > 0; turn++) {
        Placement trial = shifted(best, group, DIRECTIONS[turn]);
        int left = Evaluator.violations(present.problem, trial).size();
        if (left < faults) {
          best = trial;
          faults = left;
        }
      }
    }
    return best;
  }

  private static Placement shifted(Placement placement, List<String> names, int[] steps) {
    Map<String, Location> locations = new LinkedHashMap<>(placement.locations());
    for (String name : names) {
      Location at = locations.get(name);
      locations.put(
          name,
          new Location(
              at.line(), snapped(at.x(), steps[0]), snapped(at.y(), steps[1]), at.angle()));
    }
    return new Placement(locations);
  }

  private static BigDecimal snapped(BigDecimal coordinate, int steps) {
    return coordinate
        .setScale(DECIMALS, RoundingMode.HALF_UP)
        .add(BigDecimal.valueOf(steps, DECIMALS));
  }
}
