package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.search.SplitMix;

/**
 * Anneals the quadratic assignment of equal objects to the cells of a grid, by exchanges.
 *
 * <p>A table holds what each object's links would cost in each column and in each row. So an
 * exchange is priced in constant time, and only one that is made takes time, to update the table.
 * An instance serves one thread.
 */
final class GridAnnealer {
  private static final int STAGES = 200;
  private static final int STEPS_PER_TRY = 5;

  private final Floor floor;
  private final CellGrid grid;
  private final SplitMix random;
  private final int cells;

  /** By item. The items are the objects, and then one without links for each cell left empty. */
  private final int[] cellOf;

  private final double[][] weight;

  /** By axis, column or row, and item. */
  private final double[][][] costIn;

  private final double[] difference;
  private final double typicalChange;
  private double cost;
  private double bestCost;
  private int[] best;
  private int next;

  GridAnnealer(Floor floor, CellGrid grid, SplitMix random) {
    this.floor = floor;
    this.grid = grid;
    this.random = random;
    cells = grid.cells;
    cellOf = new int[cells];
    Arrays.setAll(cellOf, item -> item);
    weight = new double[cells][cells];
    for (int object = 0; object < floor.objects; object++) {
      for (int other = 0; other < floor.objects; other++) {
        weight[object][other] = other == object ? 0 : floor.links.between(object, other);
      }
    }
    costIn =
        new double[][][] {
          new double[grid.centre[0].length][cells], new double[grid.centre[1].length][cells]
        };
    difference = new double[cells];
    typicalChange = OverlapAnnealer.typicalChange(floor);
  }

  /** The best layout of one run, which forgets all earlier ones. */
  FloorLayout run(AnnealingRun run) {
    TemperatureSchedule schedule =
        new TemperatureSchedule(typicalChange * 1.5, typicalChange * 0.1);
    for (int item = cells - 1; item > 0; item--) {
      exchangeCells(item, random.below(item + 1));
    }
    fillTable();
    cost = 0;
    bestCost = 0;
    best = cellOf.clone();
    for (double progress = 0; progress < 1; ) {
      double temperature = progress > 0.985 ? 0 : schedule.at(progress);
      long steps = 0;
      do {
        steps += tryAllWith(next, temperature);
        next = next + 1 == floor.objects ? 0 : next + 1;
      } while (steps < run.steps() / STAGES && (next != 0 || !run.isStopped()));
      progress = run.advance(steps);
    }
    return grid.layout(best);
  }

  /** Returns the steps taken. */
  private long tryAllWith(int object, double temperature) {
    long steps = 20 + (long) STEPS_PER_TRY * (cells - object);
    int[] columnOf = grid.lineOf[0];
    int[] rowOf = grid.lineOf[1];
    double[] weights = weight[object];
    // No random number is drawn for a rise that none of them would allow.
    double hopeless = temperature * SplitMix.LARGEST_GUMBEL;
    for (int other = object + 1; other < cells; other++) {
      int here = cellOf[object];
      int there = cellOf[other];
      double[] columnHere = costIn[0][columnOf[here]];
      double[] columnThere = costIn[0][columnOf[there]];
      double[] rowHere = costIn[1][rowOf[here]];
      double[] rowThere = costIn[1][rowOf[there]];
      double rise =
          columnThere[object]
              + rowThere[object]
              - columnHere[object]
              - rowHere[object]
              + (columnHere[other] + rowHere[other] - columnThere[other] - rowThere[other])
              + 2 * weights[other] * grid.distance(here, there);
      if (rise < hopeless && rise < temperature * random.exponential()) {
        steps += exchange(object, other);
        cost += rise;
        if (cost < bestCost) {
          bestCost = cost;
          System.arraycopy(cellOf, 0, best, 0, cells);
        }
      }
    }
    return steps;
  }

  private long exchange(int object, int other) {
    double[] own = weight[object];
    double[] others = weight[other];
    for (int item = 0; item < cells; item++) {
      difference[item] = own[item] - others[item];
    }
    long steps = 30;
    for (int axis = 0; axis < 2; axis++) {
      long[] centre = grid.centre[axis];
      long from = centre[grid.lineOf[axis][cellOf[object]]];
      long to = centre[grid.lineOf[axis][cellOf[other]]];
      for (int line = 0; line < centre.length && from != to; line++) {
        addTo(costIn[axis][line], Math.abs(centre[line] - to) - Math.abs(centre[line] - from));
        steps += 8 + cells / 6;
      }
    }
    exchangeCells(object, other);
    return steps;
  }

  private void addTo(double[] costs, double factor) {
    double[] weights = difference;
    for (int item = 0; item < costs.length; item++) {
      costs[item] += factor * weights[item];
    }
  }

  private void exchangeCells(int item, int other) {
    int cell = cellOf[item];
    cellOf[item] = cellOf[other];
    cellOf[other] = cell;
  }

  private void fillTable() {
    FloorLayout layout = grid.layout(cellOf);
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 0; line < costIn[axis].length; line++) {
        for (int object = 0; object < floor.objects; object++) {
          int[] partners = floor.links.partners[object];
          double sum = 0;
          for (int link = 0; link < partners.length; link++) {
            long length = Math.abs(grid.centre[axis][line] - layout.centre[axis][partners[link]]);
            sum += floor.links.partnerWeights[object][link] * length;
          }
          costIn[axis][line][object] = sum;
        }
      }
    }
  }
}
