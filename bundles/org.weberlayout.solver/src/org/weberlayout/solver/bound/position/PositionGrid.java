package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.Shop;

/**
 * Evenly spaced positions on each line of a shop. Lengths here are counted in that spacing, from
 * the first column; the rows are the lines from the lowest up. Objects and blocks have grown by the
 * clearance.
 *
 * <p>Round all centres of a placement to the grid with one random threshold. On average, that keeps
 * each distance, and it reads any cost of a position by linear interpolation. So a bound for the
 * rounded placements holds for the true ones, however coarse the grid is.
 */
final class PositionGrid {
  final Shop shop;
  final int rows;
  final int columns;

  /** Row by row, from left to right. */
  final int positions;

  /** In the shop's units, as is the {@link #origin}. */
  final long spacing;

  final long origin;
  final long clearance;

  // By row.
  final int[] line;
  final double[] height;

  /** By object. */
  final double[] size;

  final double meanSize;
  final boolean hasEqualSizes;

  private final int[] rowOfLine;

  /** The clearance must be even, and hold between any two objects on a line. */
  PositionGrid(Shop shop, long clearance, int mostColumns) {
    this.shop = shop;
    this.clearance = clearance;
    origin = Arrays.stream(shop.blockFrom).min().orElseThrow() - clearance / 2;
    long extent = Arrays.stream(shop.blockTo).max().orElseThrow() + clearance / 2 - origin;
    spacing = extent / (mostColumns - 1) + 1;
    columns = (int) (extent / spacing) + 2;
    rows = shop.lines;
    positions = rows * columns;
    line =
        IntStream.range(0, rows)
            .boxed()
            .sorted(Comparator.comparingLong(each -> shop.lineY[each]))
            .mapToInt(Integer::intValue)
            .toArray();
    rowOfLine = new int[rows];
    height = new double[rows];
    for (int row = 0; row < rows; row++) {
      rowOfLine[line[row]] = row;
      height[row] = (double) (shop.lineY[line[row]] - shop.lineY[line[0]]) / spacing;
    }
    size = new double[shop.objects];
    Arrays.setAll(size, object -> (double) (shop.length[object] + clearance) / spacing);
    meanSize = Arrays.stream(size).average().orElseThrow();
    hasEqualSizes = Arrays.stream(shop.length).allMatch(length -> length == shop.length[0]);
  }

  int row(int block) {
    return rowOfLine[shop.blockLine[block]];
  }

  double from(int block) {
    return toColumn(shop.blockFrom[block] - clearance / 2);
  }

  double to(int block) {
    return toColumn(shop.blockTo[block] + clearance / 2);
  }

  double toColumn(long x) {
    return (double) (x - origin) / spacing;
  }

  /** No two positions are farther apart. */
  double diameter() {
    return columns + height[rows - 1];
  }
}
