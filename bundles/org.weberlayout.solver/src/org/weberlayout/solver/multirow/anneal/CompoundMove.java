package org.weberlayout.solver.multirow.anneal;

/**
 * A change to a state: some objects shift along their rows, and then a few jump to new places.
 *
 * <p>The cost is convex in x, so the slopes give a lower limit on what the shifts cost without a
 * look at their links. Most moves are refused on that limit alone.
 */
public class CompoundMove {
  private final AdjacencyLists adjacency;
  private final ArrangementState state;
  private final int[] jumper;
  private final int[] targetBlock;
  private final long[] targetX;
  private final int[] shifted;

  /** The state's, after the shifts. */
  private final long[] shiftedX;

  private long leastShiftChange;
  private int jumps;
  private int shifts;

  public CompoundMove(ArrangementState state) {
    this.state = state;
    adjacency = state.adjacency;
    jumper = new int[state.padded.objects];
    targetBlock = new int[state.padded.objects];
    targetX = new long[state.padded.objects];
    shifted = new int[state.padded.objects];
    shiftedX = new long[adjacency.ends];
  }

  /** To be called when the state has been loaded. */
  public void restart() {
    clear();
    System.arraycopy(state.x, 0, shiftedX, 0, shiftedX.length);
  }

  public void jump(int object, int block, long centre) {
    jumper[jumps] = object;
    targetBlock[jumps] = block;
    targetX[jumps++] = centre;
  }

  public void shift(int object, long by) {
    if (by != 0) {
      shifted[shifts++] = object;
      shiftedX[object] += by;
      leastShiftChange += state.slope[object] * by;
    }
  }

  boolean isEmpty() {
    return jumps + shifts == 0;
  }

  public void discard() {
    for (int each = 0; each < shifts; each++) {
      shiftedX[shifted[each]] = state.x[shifted[each]];
    }
    clear();
  }

  /** The change in cost if it is at most the limit; else some value above the limit. */
  public long change(double limit) {
    long change = leastShiftChange + jumpChange();
    for (int each = 0; each < shifts && change <= limit; each++) {
      change += crossingChange(shifted[each]);
    }
    return change;
  }

  public void apply(long change) {
    for (int each = 0; each < jumps; each++) {
      state.leave(jumper[each]);
    }
    for (int each = 0; each < shifts; each++) {
      moveAlong(shifted[each], shiftedX[shifted[each]]);
    }
    for (int each = 0; each < jumps; each++) {
      int object = jumper[each];
      moveAlong(object, targetX[each]);
      shiftedX[object] = targetX[each];
      state.block[object] = targetBlock[each];
      state.y[object] = state.padded.blockY[targetBlock[each]];
      state.enter(object);
    }
    state.cost += change;
    clear();
  }

  /** The part of all random moves that change the cost by less than a typical one. */
  protected double typicalQuantile() {
    return 0.25;
  }

  private void clear() {
    jumps = 0;
    shifts = 0;
    leastShiftChange = 0;
  }

  /** Lets the jumpers go one after the other, and then puts them back. */
  private long jumpChange() {
    long[] y = state.y;
    long[] blockY = state.padded.blockY;
    long change = 0;
    for (int each = 0; each < jumps; each++) {
      int object = jumper[each];
      long toY = blockY[targetBlock[each]];
      change += adjacency.change(object, targetX[each], toY, shiftedX, y);
      shiftedX[object] = targetX[each];
      y[object] = toY;
    }
    for (int each = 0; each < jumps; each++) {
      int object = jumper[each];
      shiftedX[object] = state.x[object];
      y[object] = blockY[state.block[object]];
    }
    return change;
  }

  /** What the slope misses. A link between two shifted objects is counted at the lower number. */
  private long crossingChange(int object) {
    long[] x = state.x;
    int[] partners = adjacency.partner[object];
    long[] weights = adjacency.weight[object];
    long from = x[object];
    long to = shiftedX[object];
    long change = 0;
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      long before = from - x[other];
      long after = to - shiftedX[other];
      if (((before ^ after) < 0 || before == 0)
          && (shiftedX[other] == x[other] || other > object)) {
        change += weights[link] * (Math.abs(after) - Long.signum(before) * after);
      }
    }
    return change;
  }

  private void moveAlong(int object, long to) {
    long[] x = state.x;
    long[] slope = state.slope;
    int[] partners = adjacency.partner[object];
    long[] weights = adjacency.weight[object];
    long from = x[object];
    long low = Math.min(from, to);
    long high = Math.max(from, to);
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      long at = x[other];
      if ((at - low | high - at) >= 0) {
        long turn = weights[link] * (Long.signum(to - at) - Long.signum(from - at));
        slope[object] += turn;
        slope[other] -= turn;
      }
    }
    x[object] = to;
  }
}
