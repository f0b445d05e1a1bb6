package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.OverlapIndex;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.grid.GridProblem;

/** The free cells of a floor whose objects are all alike, so that any may take any cell. */
final class CellGrid {
  final GridProblem problem;

  /** Whether the objects take all cells and the cells all the room, so every layout is on them. */
  final boolean isFull;

  private final Floor floor;

  private CellGrid(Floor floor, long[][] centre, int[] free, boolean coversFloor) {
    this.floor = floor;
    int columns = centre[0].length;
    int[][] lineOf = {
      Arrays.stream(free).map(cell -> cell % columns).toArray(),
      Arrays.stream(free).map(cell -> cell / columns).toArray()
    };
    isFull =
        coversFloor && free.length == floor.objects && free.length == columns * centre[1].length;
    problem = new GridProblem(floor.objects, centre, lineOf);
    FloorLayout fixed = floor.newLayout();
    for (int link = 0; link < floor.links.count; link++) {
      int object = floor.links.first[link];
      int thing = floor.links.second[link];
      if (thing < floor.objects) {
        problem.link(object, thing, floor.links.weight[link]);
      } else {
        problem.linkToFixed(object, fixed.x[thing], fixed.y[thing], floor.links.weight[link]);
      }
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
      if (lines < 1 || lines > GridProblem.MOST_CELLS) {
        return Optional.empty();
      }
      centre[axis] =
          IntStream.range(0, (int) lines).mapToLong(line -> first + line * pitch).toArray();
      coversFloor &= room % pitch == 0;
    }
    long most =
        Math.min(GridProblem.MOST_CELLS, (long) GridProblem.MOST_CELLS_PER_OBJECT * floor.objects);
    if (centre[0].length * centre[1].length > most) {
      return Optional.empty();
    }
    int[] free = freeCells(floor, centre);
    return free.length < floor.objects
        ? Optional.empty()
        : Optional.of(new CellGrid(floor, centre, free, coversFloor));
  }

  ValidLayout layout(int[] cellOf) {
    FloorLayout layout = floor.newLayout();
    for (int object = 0; object < floor.objects; object++) {
      layout.x[object] = problem.centreOf(0, cellOf[object]);
      layout.y[object] = problem.centreOf(1, cellOf[object]);
    }
    return ValidLayout.of(floor, layout);
  }

  /** Numbered row by row. */
  private static int[] freeCells(Floor floor, long[][] centre) {
    FloorLayout layout = floor.newLayout();
    OverlapIndex index = new OverlapIndex(floor, layout);
    int columns = centre[0].length;
    return IntStream.range(0, columns * centre[1].length)
        .filter(
            cell -> {
              layout.x[0] = centre[0][cell % columns];
              layout.y[0] = centre[1][cell / columns];
              return index.isFree(0);
            })
        .toArray();
  }

  private static boolean isLikeFirst(Floor floor, FloorLayout sizes, int object) {
    return sizes.halfX[object] == sizes.halfX[0]
        && sizes.halfY[object] == sizes.halfY[0]
        && floor.gap[object] == floor.gap[0]
        && floor.gap[0][object] == floor.clearance;
  }
}
