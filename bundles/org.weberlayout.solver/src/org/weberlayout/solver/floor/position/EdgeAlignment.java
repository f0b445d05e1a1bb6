package org.weberlayout.solver.floor.position;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Placement;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.OverlapIndex;

/**
 * Chooses among layouts of the same cost the one that a planner would draw: an object that can
 * slide for nothing goes where most of its edges are in line with its neighbours' or the walls.
 */
final class EdgeAlignment {
  private static final int MOST_PASSES = 3;
  private static final int MOST_OBJECTS_COMPACTED = 200;

  private final Floor floor;
  private final FloorLayout layout;
  private final FloorLayout before;
  private final OverlapIndex index;

  /** By object: it has no links and stands where it stood at the start. */
  private final boolean[] stays;

  /** Under {@code max}, what no link may exceed. */
  private final double dearest;

  private EdgeAlignment(Floor floor, FloorLayout valid) {
    this.floor = floor;
    before = valid;
    layout = valid.copy();
    index = new OverlapIndex(floor, layout);
    stays = new boolean[floor.objects];
    dearest = floor.links.isMax ? floor.links.cost(valid) : Double.POSITIVE_INFINITY;
    for (int object = 0; object < floor.objects; object++) {
      index.put(object);
    }
  }

  /** A valid layout that costs no more. Objects without links return to the start, if they can. */
  static FloorLayout of(Floor floor, FloorLayout valid, Placement start) {
    FloorLayout tight = valid.copy();
    if (floor.links.isMax && floor.objects <= MOST_OBJECTS_COMPACTED) {
      // The objective says nothing about the links that are not the dearest.
      new Compaction(floor, () -> false).improve(tight);
    }
    EdgeAlignment alignment = new EdgeAlignment(floor, tight);
    alignment.gatherUnlinked(floor.floats ? Placement.EMPTY : start);
    boolean moved = true;
    for (int pass = 0; pass < MOST_PASSES && moved; pass++) {
      moved = false;
      for (int object = 0; object < floor.objects; object++) {
        moved |=
            !alignment.stays[object] && alignment.align(object, 0) | alignment.align(object, 1);
      }
    }
    if (floor.floats) {
      alignment.moveCornerTo(floor.hullOf(start).orElse(new FloorBox(0, 0, 0, 0)));
    }
    return alignment.layout;
  }

  /**
   * A layout with nothing fixed has its lower left corner where the start had it, or at the origin.
   */
  private void moveCornerTo(FloorBox target) {
    FloorBox hull =
        IntStream.range(0, floor.objects)
            .mapToObj(layout::box)
            .reduce(FloorBox::hull)
            .orElse(target);
    layout.shift(floor.objects, target.left() - hull.left(), target.bottom() - hull.bottom());
  }

  /**
   * The search leaves them anywhere. On an open floor they go near the first object that is linked.
   */
  private void gatherUnlinked(Placement start) {
    SpotSearch spots = new SpotSearch(floor, layout, index);
    int host = floor.links.count > 0 ? floor.links.first[0] : 0;
    for (int object = 0; object < floor.objects; object++) {
      if (floor.links.partners[object].length == 0) {
        index.remove(object);
        stays[object] = floor.read(start, object, layout) && index.isFree(object);
        if (!stays[object]) {
          layout.load(before, object);
          if (floor.isOpen) {
            layout.x[object] = layout.x[host];
            layout.y[object] = layout.y[host];
            if (!spots.nearest(object)) {
              layout.load(before, object);
            }
          }
        }
        index.put(object);
      }
    }
  }

  private boolean align(int object, int axis) {
    long[] centre = layout.centre[axis];
    long former = centre[object];
    if (!isFreeOfCost(object, axis, former + 1) && !isFreeOfCost(object, axis, former - 1)) {
      return false;
    }
    long[] lines = linesNear(object, axis);
    long half = layout.half[axis][object];
    long best = former;
    int bestCount = count(lines, former - half) + count(lines, former + half);
    for (int choice = 0; choice < 2 * lines.length; choice++) {
      long candidate = lines[choice / 2] + (choice % 2 == 0 ? half : -half);
      int inLine = count(lines, candidate - half) + count(lines, candidate + half);
      if (inLine > bestCount && isFreeOfCost(object, axis, candidate)) {
        centre[object] = candidate;
        if (index.isFree(object)) {
          best = candidate;
          bestCount = inLine;
        }
        centre[object] = former;
      }
    }
    centre[object] = best;
    index.put(object);
    return best != former;
  }

  /** The edges of the walls and of the things around the object, in order and with repeats. */
  private long[] linesNear(int object, int axis) {
    int near = index.near(object, (long) floor.meanSide);
    long[] lines = new long[2 * near + 2];
    int count = 0;
    for (int entry = 0; entry < near; entry++) {
      int other = index.found[entry];
      if (other != object && floor.gap[object][other] != Floor.NO_GAP) {
        lines[count++] = layout.low(axis, other);
        lines[count++] = layout.high(axis, other);
      }
    }
    if (!floor.isOpen) {
      lines[count++] = floor.frame[object].low(axis);
      lines[count++] = floor.frame[object].high(axis);
    }
    Arrays.sort(lines, 0, count);
    return Arrays.copyOf(lines, count);
  }

  private static int count(long[] lines, long coordinate) {
    int at = Arrays.binarySearch(lines, coordinate);
    while (at > 0 && lines[at - 1] == coordinate) {
      at--;
    }
    int count = 0;
    while (at >= 0 && at + count < lines.length && lines[at + count] == coordinate) {
      count++;
    }
    return count;
  }

  private boolean isFreeOfCost(int object, int axis, long candidate) {
    int[] partners = floor.links.partners[object];
    long[] centre = layout.centre[axis];
    double rise = 0;
    for (int link = 0; link < partners.length; link++) {
      double weight = floor.links.partnerWeights[object][link];
      long other = centre[partners[link]];
      long longer = Math.abs(candidate - other) - Math.abs(centre[object] - other);
      if (longer > 0 && weight * (layout.distance(object, partners[link]) + longer) > dearest) {
        return false;
      }
      rise += weight * longer;
    }
    return rise <= 0;
  }
}
