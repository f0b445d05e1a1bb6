package org.weberlayout.solver.multirow.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.solver.grid.GridAnnealing;
import org.weberlayout.solver.grid.GridProblem;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

/** Anneals objects of one length on a grid, where some best layout is known to lie on it. */
public final class EqualLengthAnnealing {
  /** The budget counts moves of the general annealer, which take about so long. */
  private static final int NANOS_PER_MOVE = 400;

  private record Cell(int block, long x) {}

  private final PaddedShop padded;
  private final ShopIncumbent incumbent;
  private final List<Cell> cells;
  private final GridAnnealing annealing;

  private EqualLengthAnnealing(
      PaddedShop padded, ShopIncumbent incumbent, List<Cell> cells, long seed) {
    this.padded = padded;
    this.incumbent = incumbent;
    this.cells = cells;
    annealing = new GridAnnealing(toGrid(), incumbent.budget, NANOS_PER_MOVE, new SplitMix(seed));
  }

  /**
   * For the total cost without rules. Each block must hold a whole number of objects. Then either
   * the objects fill the blocks, or the blocks' ends and the anchors line up with one lattice, on
   * which the linear program of the centres has an optimum.
   */
  public static Optional<EqualLengthAnnealing> of(
      PaddedShop padded, ShopIncumbent incumbent, long seed) {
    if (padded.objects == 0 || padded.blocks == 0 || !areAlike(padded)) {
      return Optional.empty();
    }
    long size = padded.size[0];
    long mostPerBlock = mostPerBlock(padded);
    long count = 0;
    for (int block = 0; block < padded.blocks; block++) {
      if (padded.capacity(block) % size != 0) {
        return Optional.empty();
      }
      count += Math.min(mostPerBlock, padded.capacity(block) / size);
    }
    long most =
        Math.min(GridProblem.MOST_CELLS, (long) GridProblem.MOST_CELLS_PER_OBJECT * padded.objects);
    if (count < padded.objects || count > most || count > padded.objects && !isOnLattice(padded)) {
      return Optional.empty();
    }
    List<Cell> cells = new ArrayList<>();
    for (int block = 0; block < padded.blocks; block++) {
      for (long place = 0; place < Math.min(mostPerBlock, padded.capacity(block) / size); place++) {
        cells.add(new Cell(block, padded.from[block] + padded.half[0] + place * size));
      }
    }
    return Optional.of(new EqualLengthAnnealing(padded, incumbent, cells, seed));
  }

  /** Runs of this many moves in all on each of these threads, or as many as the limits allow. */
  public void anneal(long moves, int threads) {
    for (long left = moves; left > 0 && !incumbent.isOver(); left -= annealing.longestRun()) {
      annealing
          .run(
              Math.min(left, annealing.longestRun()),
              threads,
              cellOf -> incumbent.offer(toLayout(cellOf)))
          .ifPresent(cellOf -> incumbent.countRun(toLayout(cellOf).cost()));
    }
  }

  private static boolean areAlike(PaddedShop padded) {
    return IntStream.range(0, padded.objects)
        .allMatch(
            object ->
                padded.size[object] == padded.size[0]
                    && IntStream.range(0, padded.blocks)
                        .allMatch(block -> padded.shop.fits[object][block]));
  }

  private static boolean isOnLattice(PaddedShop padded) {
    long size = padded.size[0];
    long origin = padded.from[0];
    return Arrays.stream(padded.from).allMatch(from -> (from - origin) % size == 0)
        && Arrays.stream(padded.shop.anchorX)
            .allMatch(x -> (x - padded.half[0] - origin) % size == 0);
  }

  /**
   * Equal rows at one height, without anchors, need only their first columns: if two neighbouring
   * columns hold no more objects than there are rows, joining them costs nothing.
   */
  private static long mostPerBlock(PaddedShop padded) {
    boolean coincide =
        IntStream.range(0, padded.blocks)
            .allMatch(
                block ->
                    padded.from[block] == padded.from[0]
                        && padded.to[block] == padded.to[0]
                        && padded.blockY[block] == padded.blockY[0]);
    return coincide && padded.shop.anchors == 0
        ? 2L * padded.objects / (padded.blocks + 1) + 1
        : Long.MAX_VALUE;
  }

  private GridProblem toGrid() {
    long[][] place = {
      cells.stream().mapToLong(Cell::x).toArray(),
      cells.stream().mapToLong(cell -> padded.blockY[cell.block()]).toArray()
    };
    long[][] centre = new long[2][];
    int[][] lineOf = new int[2][];
    for (int axis = 0; axis < 2; axis++) {
      long[] lines = Arrays.stream(place[axis]).distinct().sorted().toArray();
      centre[axis] = lines;
      lineOf[axis] =
          Arrays.stream(place[axis]).mapToInt(at -> Arrays.binarySearch(lines, at)).toArray();
    }
    Shop shop = padded.shop;
    GridProblem grid = new GridProblem(shop.objects, centre, lineOf);
    for (int object = 0; object < shop.objects; object++) {
      for (int other = object + 1; other < shop.objects; other++) {
        grid.link(object, other, shop.weight[object][other]);
      }
      for (int anchor = 0; anchor < shop.anchors; anchor++) {
        grid.linkToFixed(
            object, shop.anchorX[anchor], shop.anchorY[anchor], shop.anchorWeight[object][anchor]);
      }
    }
    return grid;
  }

  private CostedArrangement toLayout(int[] cellOf) {
    int[] blocks = new int[padded.objects];
    long[] centres = new long[padded.objects];
    Arrays.setAll(blocks, object -> cells.get(cellOf[object]).block());
    Arrays.setAll(centres, object -> cells.get(cellOf[object]).x());
    Arrangement arrangement = new Arrangement(blocks, centres);
    return new CostedArrangement(arrangement, padded.shop.cost(arrangement));
  }
}
