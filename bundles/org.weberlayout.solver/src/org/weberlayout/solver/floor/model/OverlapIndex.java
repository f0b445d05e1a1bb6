package org.weberlayout.solver.floor.model;

import java.util.Arrays;

/**
 * Finds the things that an object may come too near to, 64 things at a time.
 *
 * <p>Each axis is cut into bins. Each bin has the bit set of the things that start in or before it,
 * and of those that end in or after it, so a query is the intersection of four sets. Moving a thing
 * takes time in proportion to the bins that its edges cross. An instance serves one thread.
 */
public final class OverlapIndex {
  private static final int MOST_BINS = 1024;
  private static final int BINS_PER_SIDE = 3;

  /** The answer to the last query. */
  public final int[] found;

  private final Floor floor;
  private final FloorLayout layout;
  private final int words;
  private final int shift;
  private final int bins;
  private final long[] origin;

  /** By thing: no two things need a gap of more than the sum of their margins. */
  private final long[] margin;

  /** The left, bottom, right and top edges' sets, by bin and word. */
  private final long[][] sets;

  /** For the same edges: by thing, the first bin whose set holds it. */
  private final int[][] firstBin;

  private final long[] present;

  /** Holds the fixed things and no object. It reads positions from the layout. */
  public OverlapIndex(Floor floor, FloorLayout layout) {
    this.floor = floor;
    this.layout = layout;
    found = new int[floor.things];
    words = (floor.things + Long.SIZE - 1) / Long.SIZE;
    long extent = Math.max(1, Math.max(floor.workspace.extent(0), floor.workspace.extent(1)));
    long width = Math.max(1 + extent / MOST_BINS, (long) floor.meanSide / BINS_PER_SIDE);
    shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(width);
    bins = (int) (extent >> shift) + 1;
    origin = new long[] {floor.workspace.left(), floor.workspace.bottom()};
    margin = margins(floor);
    sets = new long[4][bins * words];
    firstBin = new int[4][floor.things];
    present = new long[words];
    for (int[] edge : firstBin) {
      Arrays.fill(edge, bins);
    }
    for (int thing = floor.objects; thing < floor.things; thing++) {
      put(thing);
    }
  }

  /** Adds the thing, or takes note of its new position. */
  public void put(int thing) {
    present[thing >> 6] |= 1L << thing;
    for (int axis = 0; axis < 2; axis++) {
      moveEdge(axis, thing, bin(axis, layout.low(axis, thing) - margin[thing]));
      moveEdge(2 + axis, thing, bins - 1 - bin(axis, layout.high(axis, thing) - 1 + margin[thing]));
    }
  }

  public void remove(int thing) {
    present[thing >> 6] &= ~(1L << thing);
  }

  /** Undoes {@link #remove} for a thing that has not moved since it was put. */
  public void restore(int thing) {
    present[thing >> 6] |= 1L << thing;
  }

  public boolean contains(int thing) {
    return (present[thing >> 6] & 1L << thing) != 0;
  }

  /**
   * Lists in {@link #found} all things that the object is too near to, and some more; itself too if
   * it is in the index. Returns their number.
   */
  public int near(int object) {
    return near(object, 0);
  }

  /** The same if the object were larger by so much on each side. */
  public int near(int object, long extra) {
    long reachX = layout.halfX[object] + margin[object] + extra;
    long reachY = layout.halfY[object] + margin[object] + extra;
    int left = bin(0, layout.x[object] + reachX - 1) * words;
    int bottom = bin(1, layout.y[object] + reachY - 1) * words;
    int right = (bins - 1 - bin(0, layout.x[object] - reachX)) * words;
    int top = (bins - 1 - bin(1, layout.y[object] - reachY)) * words;
    long[] lefts = sets[0];
    long[] bottoms = sets[1];
    long[] rights = sets[2];
    long[] tops = sets[3];
    int count = 0;
    for (int word = 0; word < words; word++) {
      long bits = lefts[left + word] & rights[right + word] & present[word];
      for (bits &= bottoms[bottom + word] & tops[top + word]; bits != 0; bits &= bits - 1) {
        found[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** Whether the object is in its frame, and keeps all gaps and rules with the things in here. */
  public boolean isFree(int object) {
    for (int entry = near(object) - 1; entry >= 0; entry--) {
      int other = found[entry];
      if (other != object && layout.gap(object, other) < floor.gap[object][other]) {
        return false;
      }
    }
    for (FloorRule rule : floor.rulesOf[object]) {
      if (contains(rule.other(object)) && rule.violation(layout) > 0) {
        return false;
      }
    }
    return floor.isInFrame(layout, object);
  }

  private int bin(int axis, long coordinate) {
    return (int) Math.max(0, Math.min(bins - 1, coordinate - origin[axis] >> shift));
  }

  private void moveEdge(int edge, int thing, int bin) {
    int former = firstBin[edge][thing];
    firstBin[edge][thing] = bin;
    long[] set = sets[edge];
    int end = Math.max(former, bin) * words;
    for (int at = Math.min(former, bin) * words + (thing >> 6); at < end; at += words) {
      set[at] ^= 1L << thing;
    }
  }

  private static long[] margins(Floor floor) {
    long[] margin = new long[floor.things];
    Arrays.fill(margin, floor.clearance / 2);
    for (int object = 0; object < floor.objects && floor.hasRules; object++) {
      for (int other = object + 1; other < floor.things; other++) {
        long lack = floor.gap[object][other] - margin[object] - margin[other];
        if (lack > 0) {
          margin[object] += lack / 2;
          margin[other] += lack - lack / 2;
        }
      }
    }
    return margin;
  }
}
