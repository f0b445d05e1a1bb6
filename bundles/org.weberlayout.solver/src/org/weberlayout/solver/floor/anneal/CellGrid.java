package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.OverlapIndex;

/** The free cells of a floor whose objects are all alike, so that any may take any cell. */
final class CellGrid {
  private static final int MOST_CELLS = 1_000;
  private static final int MOST_CELLS_PER_OBJECT = 4;

  final int cells;

  /** By axis: the centres of the columns, and of the rows. */
  final long[][] centre;

  /** By axis and cell: its column, and its row. */
  final int[][] lineOf;

  /** Whether the objects take all cells, and the cells all the room. */
  final boolean isFull;

  /** By pair of items. There is an item for each cell, and the first are the objects. */
  final double[][] weight;

  /** By axis, column or row, and item: what its links to fixed things cost there. */
  final double[][][] anchorCost;

  private final Floor floor;

  private CellGrid(Floor floor, long[][] centre, boolean coversFloor) {
    this.floor = floor;
    this.centre = centre;
    FloorLayout layout = floor.newLayout();
    OverlapIndex index = new OverlapIndex(floor, layout);
    int columns = centre[0].length;
    int[] free =
        IntStream.range(0, columns * centre[1].length)
            .filter(
                cell -> {
                  layout.x[0] = centre[0][cell % columns];
                  layout.y[0] = centre[1][cell / columns];
                  return index.isFree(0);
                })
            .toArray();
    cells = free.length;
    lineOf =
        new int[][] {
          Arrays.stream(free).map(cell -> cell % columns).toArray(),
          Arrays.stream(free).map(cell -> cell / columns).toArray()
        };
    isFull = coversFloor && cells == floor.objects && cells == columns * centre[1].length;
    int items = Math.max(cells, floor.objects);
    weight = new double[items][items];
    anchorCost = new double[][][] {new double[columns][items], new double[centre[1].length][items]};
    for (int link = 0; link < floor.links.count; link++) {
      addLink(floor.links.first[link], floor.links.second[link], floor.links.weight[link], layout);
    }
  }

  /**
   * Empty unless the objects are alike, and a grid from a corner holds them with little to spare.
   */
  static Optional<CellGrid> of(Floor floor) {
    FloorLayout sizes = floor.newLayout();
    if (floor.links.isMax
        || floor.rules.length > 0
        || !IntStream.range(0, floor.objects)
            .allMatch(object -> isLikeFirst(floor, sizes, object))) {
      return Optional.empty();
    }
    long[][] centre = new long[2][];
    boolean coversFloor = !floor.isOpen && !floor.turns[0];
    FloorBox frame = floor.frame[0];
    for (int axis = 0; axis < 2; axis++) {
      long pitch = 2 * sizes.half[axis][0] + floor.clearance;
      long room = frame.extent(axis) + floor.clearance;
      long lines = floor.isOpen ? (long) Math.ceil(1.3 * Math.sqrt(floor.objects)) : room / pitch;
      long first = floor.isOpen ? -lines / 2 * pitch : frame.low(axis) + sizes.half[axis][0];
      if (lines < 1 || lines > MOST_CELLS) {
        return Optional.empty();
      }
      centre[axis] =
          IntStream.range(0, (int) lines).mapToLong(line -> first + line * pitch).toArray();
      coversFloor &= room % pitch == 0;
    }
    long most = Math.min(MOST_CELLS, (long) MOST_CELLS_PER_OBJECT * floor.objects);
    return centre[0].length * centre[1].length > most
        ? Optional.empty()
        : Optional.of(new CellGrid(floor, centre, coversFloor))
            .filter(grid -> grid.cells >= floor.objects);
  }

  FloorLayout layout(int[] cellOf) {
    FloorLayout layout = floor.newLayout();
    for (int object = 0; object < floor.objects; object++) {
      layout.x[object] = centre[0][lineOf[0][cellOf[object]]];
      layout.y[object] = centre[1][lineOf[1][cellOf[object]]];
    }
    return layout;
  }

  private void addLink(int object, int thing, double pull, FloorLayout fixed) {
    if (thing < floor.objects) {
      weight[object][thing] = pull;
      weight[thing][object] = pull;
      return;
    }
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 0; line < centre[axis].length; line++) {
        anchorCost[axis][line][object] +=
            pull * Math.abs(centre[axis][line] - fixed.centre[axis][thing]);
      }
    }
  }

  private static boolean isLikeFirst(Floor floor, FloorLayout sizes, int object) {
    return sizes.halfX[object] == sizes.halfX[0]
        && sizes.halfY[object] == sizes.halfY[0]
        && floor.gap[object] == floor.gap[0]
        && floor.gap[0][object] == floor.clearance;
  }
}
