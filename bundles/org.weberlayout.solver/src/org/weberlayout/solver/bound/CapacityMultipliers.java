package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.Shop;

/**
 * The lines cut into cells, each with a Lagrange multiplier on its capacity, and for each object
 * the centres at which its Lagrangian cost can be least: where an edge meets a cell's or a block's,
 * and at its anchors.
 */
final class CapacityMultipliers {
  /** A place on the cells laid end to end is a cell's number plus a fraction. */
  record Candidate(double x, double y, double cost, double left, double right) {}

  private static final int CELLS_PER_OBJECT = 3;
  private static final int MOST_CELLS = 128;
  private static final int MOST_OBJECTS_TIMES_CELLS = 60_000;

  final int cells;

  final Candidate[][] byObject;

  /** How much of each cell is free, from 0 to 1. */
  final double[] free;

  private final Shop shop;
  private final MinimumSpan room;
  private final int cellsPerLine;
  private final long origin;
  private final long width;

  CapacityMultipliers(Shop shop, MinimumSpan room) {
    this.shop = shop;
    this.room = room;
    cellsPerLine = cellsPerLine(shop);
    cells = cellsPerLine * shop.lines;
    origin = LongStream.of(shop.blockFrom).min().orElseThrow() - room.clearance / 2;
    long end = LongStream.of(shop.blockTo).max().orElseThrow() + room.clearance / 2;
    width = (end - origin) / cellsPerLine + 1;
    free = new double[cells];
    for (int block = 0; block < shop.blocks; block++) {
      int line = shop.blockLine[block];
      cover(
          free,
          place(line, shop.blockFrom[block] - room.clearance / 2),
          place(line, shop.blockTo[block] + room.clearance / 2),
          1);
    }
    byObject = new Candidate[shop.objects][];
    for (int object = 0; object < shop.objects; object++) {
      byObject[object] = candidatesOf(object);
    }
  }

  /** No fewer than there are. */
  static long count(Shop shop) {
    long count = shop.objects * (2L * cellsPerLine(shop) * shop.lines + 2L * shop.blocks);
    return count + WeightSums.count(shop.anchorWeight) * shop.lines;
  }

  /** Adds the amount to each cell, by the share of it that lies between the two places. */
  static void cover(double[] byCell, double left, double right, double amount) {
    for (int cell = (int) left; cell < right && cell < byCell.length; cell++) {
      byCell[cell] += amount * (Math.min(right, cell + 1) - Math.max(left, cell));
    }
  }

  double cellWidth() {
    return width;
  }

  private static int cellsPerLine(Shop shop) {
    int most = Math.min(MOST_CELLS, MOST_OBJECTS_TIMES_CELLS / Math.max(1, shop.objects));
    return Math.max(2, Math.min(CELLS_PER_OBJECT * shop.objects, most) / shop.lines);
  }

  private double place(int line, long x) {
    return line * cellsPerLine + (double) (x - origin) / width;
  }

  private Candidate[] candidatesOf(int object) {
    AnchorLinks cost = new AnchorLinks(shop, object);
    long half = room.size(object) / 2;
    long[] breakpoints = new long[2 * cellsPerLine + cost.count];
    for (int cell = 0; cell < cellsPerLine; cell++) {
      breakpoints[2 * cell] = origin + cell * width - half;
      breakpoints[2 * cell + 1] = origin + cell * width + half;
    }
    System.arraycopy(cost.x, 0, breakpoints, 2 * cellsPerLine, cost.count);
    Arrays.sort(breakpoints);
    List<Candidate> found = new ArrayList<>();
    for (int block = 0; block < shop.blocks; block++) {
      int line = shop.blockLine[block];
      long last = shop.blockTo[block] - shop.length[object] / 2;
      long x = shop.blockFrom[block] + shop.length[object] / 2;
      int next = Math.abs(Arrays.binarySearch(breakpoints, x) + 1);
      for (boolean more = shop.fits[object][block]; more; next++) {
        found.add(
            new Candidate(
                x,
                shop.lineY[line],
                cost.along(x) + cost.across(line),
                place(line, x - half),
                place(line, x + half)));
        more = x < last;
        x = next < breakpoints.length ? Math.min(last, breakpoints[next]) : last;
      }
    }
    return found.toArray(Candidate[]::new);
  }
}
