package org.weberlayout.solver.grid;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.PopulationAnnealing.Walk;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;

/**
 * Exchanges equal objects between the cells of a grid. A state gives the cell of each item: the
 * objects, and then one without links for each cell left empty.
 *
 * <p>A table holds what each item's links would cost in each column and in each row. So an exchange
 * is priced in constant time, and only one that is made takes time, to update the table. An
 * instance serves one thread.
 */
final class GridChain implements PopulationAnnealing.Chain<int[]> {
  private static final int STEPS_PER_TRY = 3;

  private final GridProblem grid;
  private final int nanosPerStep;
  private final double[] temperatures;
  private final WorkBudget budget;
  private final SplitMix random;
  private final int cells;
  private final int[] cellOf;

  /** By axis, column or row, and item. */
  private final double[][][] costIn;

  /** By item: what its links cost where it is. */
  private final double[] costNow;

  /** By axis and item: the column or row where it is. */
  private final int[][] lineOf;

  private final double[] difference;

  /** By axis and line: the cost for the item whose turn it is, and the distance from it. */
  private final double[][] ownCost;

  private final double[][] ownDistance;
  private double cost;
  private double bestCost = Double.POSITIVE_INFINITY;
  private final int[] best;

  GridChain(
      GridProblem grid,
      double[] temperatures,
      WorkBudget budget,
      int nanosPerStep,
      SplitMix random) {
    this.nanosPerStep = nanosPerStep;
    this.grid = grid;
    this.temperatures = temperatures;
    this.budget = budget;
    this.random = random;
    cells = grid.cells;
    int columns = grid.centre[0].length;
    int rows = grid.centre[1].length;
    cellOf = new int[cells];
    costIn = new double[][][] {new double[columns][cells], new double[rows][cells]};
    ownCost = new double[][] {new double[columns], new double[rows]};
    ownDistance = new double[][] {new double[columns], new double[rows]};
    costNow = new double[cells];
    lineOf = new int[2][cells];
    difference = new double[cells];
    best = shuffled();
  }

  int[] shuffled() {
    int[] state = new int[cells];
    for (int item = 0; item < cells; item++) {
      int other = random.below(item + 1);
      state[item] = state[other];
      state[other] = item;
    }
    return state;
  }

  /** Of all that it has met. */
  int[] best() {
    return best.clone();
  }

  double bestCost() {
    return bestCost;
  }

  @Override
  public Walk<int[]> walk(int[] start, int stage, long steps, DoubleConsumer costs) {
    long taken = load(start);
    do {
      for (int object = 0; object < grid.objects; object++) {
        taken += tryAllWith(object, temperatures[stage]);
      }
      costs.accept(cost);
    } while (taken / nanosPerStep < steps && !budget.mustStop());
    return new Walk<>(cellOf.clone(), (taken + nanosPerStep - 1) / nanosPerStep);
  }

  /** Returns the steps taken. */
  private long tryAllWith(int object, double temperature) {
    long steps = 20 + (long) STEPS_PER_TRY * (cells - object);
    // No random number is drawn for a rise that none of them would allow.
    double hopeless = temperature * SplitMix.LARGEST_GUMBEL;
    double[] weights = grid.weight[object];
    int[] columnOf = lineOf[0];
    int[] rowOf = lineOf[1];
    int other = object + 1;
    while (other < cells) {
      steps += focus(object);
      double[] columnHere = costIn[0][columnOf[object]];
      double[] rowHere = costIn[1][rowOf[object]];
      double[] inColumn = ownCost[0];
      double[] inRow = ownCost[1];
      double[] alongX = ownDistance[0];
      double[] alongY = ownDistance[1];
      double now = costNow[object];
      for (; other < cells; other++) {
        int column = columnOf[other];
        int row = rowOf[other];
        double rise =
            (inColumn[column] + inRow[row] - now)
                + (columnHere[other] + rowHere[other] - costNow[other])
                + weights[other] * (alongX[column] + alongY[row]);
        if (rise < hopeless
            && alongX[column] + alongY[row] > 0
            && rise < temperature * random.exponential()) {
          steps += exchange(object, other++, rise);
          break;
        }
      }
    }
    return steps;
  }

  /** The link of the two items keeps its length, but the table counts it as 0 for both. */
  private long focus(int object) {
    for (int axis = 0; axis < 2; axis++) {
      long[] centre = grid.centre[axis];
      long own = centre[lineOf[axis][object]];
      for (int line = 0; line < centre.length; line++) {
        ownCost[axis][line] = costIn[axis][line][object];
        ownDistance[axis][line] = 2 * Math.abs(centre[line] - own);
      }
    }
    return 2L * (ownCost[0].length + ownCost[1].length);
  }

  private long exchange(int object, int other, double rise) {
    double[] own = grid.weight[object];
    double[] others = grid.weight[other];
    for (int item = 0; item < cells; item++) {
      difference[item] = own[item] - others[item];
    }
    long steps = 30 + cells;
    for (int axis = 0; axis < 2; axis++) {
      long[] centre = grid.centre[axis];
      long from = centre[lineOf[axis][object]];
      long to = centre[lineOf[axis][other]];
      for (int line = 0; line < centre.length && from != to; line++) {
        add(
            costIn[axis][line],
            Math.abs(centre[line] - to) - Math.abs(centre[line] - from),
            difference);
        steps += 8 + cells / 8;
      }
    }
    int cell = cellOf[object];
    put(object, cellOf[other]);
    put(other, cell);
    readCosts();
    cost += rise;
    keepIfBest();
    return steps;
  }

  private void keepIfBest() {
    if (cost < bestCost) {
      bestCost = cost;
      System.arraycopy(cellOf, 0, best, 0, cells);
    }
  }

  private static void add(double[] costs, double factor, double[] weights) {
    for (int item = 0; item < costs.length; item++) {
      costs[item] += factor * weights[item];
    }
  }

  private void put(int item, int cell) {
    cellOf[item] = cell;
    lineOf[0][item] = grid.lineOf[0][cell];
    lineOf[1][item] = grid.lineOf[1][cell];
  }

  private void readCosts() {
    for (int item = 0; item < cells; item++) {
      costNow[item] = costIn[0][lineOf[0][item]][item] + costIn[1][lineOf[1][item]][item];
    }
  }

  /** Returns the steps taken. */
  private long load(int[] state) {
    if (bestCost < Double.POSITIVE_INFINITY && Arrays.equals(state, cellOf)) {
      return 0;
    }
    for (int item = 0; item < cells; item++) {
      put(item, state[item]);
    }

    for (int axis = 0; axis < 2; axis++) {
      for (int line = 0; line < costIn[axis].length; line++) {
        long centre = grid.centre[axis][line];
        System.arraycopy(grid.anchorCost[axis][line], 0, costIn[axis][line], 0, cells);
        for (int object = 0; object < grid.objects; object++) {
          add(
              costIn[axis][line],
              Math.abs(centre - grid.centreOf(axis, cellOf[object])),
              grid.weight[object]);
        }
      }
    }
    readCosts();
    // A link between objects is in the costs of both, and one to a fixed thing is added again.
    cost = 0;
    for (int object = 0; object < grid.objects; object++) {
      cost +=
          costNow[object]
              + grid.anchorCost[0][lineOf[0][object]][object]
              + grid.anchorCost[1][lineOf[1][object]][object];
    }
    cost /= 2;
    keepIfBest();
    return (ownCost[0].length + ownCost[1].length) * (long) grid.objects * (8 + cells / 8);
  }
}
