package org.weberlayout.solver.replanning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/**
 * Every valid placement of a tiny shop with whole coordinates. Only the evaluator says what is
 * valid.
 */
final class EveryPlacement {
  private final Problem problem;
  private final List<List<Location>> spots = new ArrayList<>();
  private final Map<List<Integer>, boolean[][]> compatible = new HashMap<>();
  private final int[] chosen;

  /** By object or anchor, by spot: x and y. */
  private final double[][][] centres;

  EveryPlacement(Problem problem) {
    this.problem = problem;
    chosen = new int[problem.objects().size() + problem.anchors().size()];
    problem.objects().forEach(object -> spots.add(validSpots(object)));
    problem.anchors().forEach(anchor -> spots.add(List.of(Location.at(anchor.x(), anchor.y()))));
    centres =
        spots.stream()
            .map(
                all ->
                    all.stream()
                        .map(at -> new double[] {at.x().doubleValue(), at.y().doubleValue()})
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  /** Infinite if there is no placement. */
  double optimum() {
    return byMoves(Placement.EMPTY)[0];
  }

  /** The least cost with at most 0, 1, 2 … moves. */
  double[] byMoves(Placement today) {
    double[] least = new double[problem.objects().size() + 1];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int[] home =
        IntStream.range(0, least.length - 1)
            .map(
                object ->
                    today
                        .of(problem.endName(object))
                        .map(spots.get(object)::indexOf)
                        .orElse(Integer.MAX_VALUE))
            .toArray();
    visit(
        0,
        () -> {
          int moves = 0;
          for (int object = 0; object < home.length; object++) {
            moves += home[object] == Integer.MAX_VALUE || home[object] == chosen[object] ? 0 : 1;
          }
          least[moves] = Math.min(least[moves], cost());
        });
    Arrays.parallelPrefix(least, Math::min);
    return least;
  }

  /**
   * Any valid one if there is one and {@code valid} asks for it; else any spots, off the site too.
   */
  Placement any(Random random, boolean valid) {
    int[] seen = {0};
    int[] picked = new int[chosen.length];
    if (valid) {
      visit(
          0,
          () -> {
            if (random.nextInt(++seen[0]) == 0) {
              System.arraycopy(chosen, 0, picked, 0, chosen.length);
            }
          });
    }
    Placement placement = Placement.EMPTY;
    for (int object = 0; object < problem.objects().size(); object++) {
      LayoutObject each = problem.objects().get(object);
      List<Location> all = grid(each);
      Location at =
          seen[0] > 0
              ? spots.get(object).get(picked[object])
              : each.pin().orElse(all.get(random.nextInt(all.size())));
      placement = placement.with(each.name(), at);
    }
    return placement;
  }

  private void visit(int object, Runnable atLeaf) {
    if (object == problem.objects().size()) {
      atLeaf.run();
      return;
    }
    List<boolean[]> allowed =
        IntStream.range(0, object)
            .mapToObj(earlier -> compatible(earlier, object)[chosen[earlier]])
            .toList();
    for (int spot = 0; spot < centres[object].length; spot++) {
      boolean fits = true;
      for (boolean[] withEarlier : allowed) {
        fits &= withEarlier[spot];
      }
      if (fits) {
        chosen[object] = spot;
        visit(object + 1, atLeaf);
      }
    }
  }

  private double cost() {
    double cost = 0;
    for (Link link : problem.links()) {
      double[] one = centres[link.first()][chosen[link.first()]];
      double[] other = centres[link.second()][chosen[link.second()]];
      double term =
          link.weight().doubleValue() * (Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1]));
      cost = problem.objective() == Objective.MAX ? Math.max(cost, term) : cost + term;
    }
    return cost;
  }

  private boolean[][] compatible(int one, int other) {
    return compatible.computeIfAbsent(
        List.of(one, other),
        unused -> {
          boolean[][] table = new boolean[centres[one].length][centres[other].length];
          for (int first = 0; first < table.length; first++) {
            Placement alone = Placement.EMPTY.with(problem.endName(one), spots.get(one).get(first));
            for (int second = 0; second < table[first].length; second++) {
              Placement pair = alone.with(problem.endName(other), spots.get(other).get(second));
              table[first][second] = Evaluator.violations(problem, pair).isEmpty();
            }
          }
          return table;
        });
  }

  private List<Location> validSpots(LayoutObject object) {
    return grid(object).stream()
        .filter(
            at -> Evaluator.violations(problem, Placement.EMPTY.with(object.name(), at)).isEmpty())
        .toList();
  }

  private List<Location> grid(LayoutObject object) {
    List<Location> grid = new ArrayList<>();
    for (int column = 0; column <= TinyShops.WIDE; column++) {
      BigDecimal x = BigDecimal.valueOf(column);
      if (problem.site() instanceof LineSite site) {
        site.lines().forEach(line -> grid.add(Location.on(line, x)));
        continue;
      }
      for (int row = 0; row <= TinyShops.HIGH; row++) {
        grid.add(Location.at(x, BigDecimal.valueOf(row)));
        if (object.rotatable()) {
          grid.add(Location.at(x, BigDecimal.valueOf(row)).withAngle(Location.TURNED));
        }
      }
    }
    return grid;
  }
}
