package org.weberlayout.solver.grid;

import java.util.Arrays;

/**
 * Which object takes which cell. There is an item for each cell: the objects, and then one without
 * links for each cell left empty. All links are added before the search starts.
 */
public final class GridProblem {
  public static final int MOST_CELLS = 1_000;
  public static final int MOST_CELLS_PER_OBJECT = 4;

  final int objects;
  final int cells;

  /** By axis: the centres of the columns, and of the rows. */
  final long[][] centre;

  /** By axis and cell: its column, and its row. */
  final int[][] lineOf;

  /** By pair of items. */
  final double[][] weight;

  /** By axis, column or row, and item: what its links to fixed things cost there. */
  final double[][][] anchorCost;

  private final double[] squaredWeights;

  /**
   * There are no fewer cells than objects. Several cells may share a place.
   *
   * @param centre by axis, ascending: the centres of the columns, and of the rows
   * @param lineOf by axis and cell: its column, and its row
   */
  public GridProblem(int objects, long[][] centre, int[][] lineOf) {
    this.objects = objects;
    this.centre = centre;
    this.lineOf = lineOf;
    cells = lineOf[0].length;
    weight = new double[cells][cells];
    anchorCost =
        new double[][][] {new double[centre[0].length][cells], new double[centre[1].length][cells]};
    squaredWeights = new double[objects];
  }

  public void link(int object, int other, double pull) {
    weight[object][other] += pull;
    weight[other][object] += pull;
    squaredWeights[object] += pull * pull;
    squaredWeights[other] += pull * pull;
  }

  public void linkToFixed(int object, long x, long y, double pull) {
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 0; line < centre[axis].length; line++) {
        anchorCost[axis][line][object] += pull * Math.abs(centre[axis][line] - (axis == 0 ? x : y));
      }
    }
    squaredWeights[object] += pull * pull;
  }

  public long centreOf(int axis, int cell) {
    return centre[axis][lineOf[axis][cell]];
  }

  /** The mean norm of an object's weights. */
  double typicalPull() {
    double pull = Arrays.stream(squaredWeights).map(Math::sqrt).average().orElse(0);
    return pull > 0 ? pull : 1;
  }

  /** The mean distances between neighbouring columns and rows, for each axis that has several. */
  double[] pitches() {
    return Arrays.stream(centre)
        .filter(lines -> lines.length > 1)
        .mapToDouble(lines -> (lines[lines.length - 1] - lines[0]) / (lines.length - 1.0))
        .toArray();
  }
}
