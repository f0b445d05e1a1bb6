package org.weberlayout.solver.lines.anneal;

import org.weberlayout.solver.lines.floor.AnchorLinks;
import org.weberlayout.solver.lines.floor.Floor;

/**
 * A change to a draft: a few objects jump to new places, and others shift along their rows.
 *
 * <p>The cost is convex in x, so the slopes give a lower limit on what the shifts cost without a
 * look at their links. Most moves are refused on that limit alone.
 */
final class Move {
  static final int MOST_JUMPS = 8;

  private final Floor floor;
  private final Draft draft;
  private final int[] jumper = new int[MOST_JUMPS];
  private final int[] target = new int[MOST_JUMPS];
  private final int[] shifted;

  /** Equal to the draft's for all objects that the move leaves alone. */
  private final long[] newX;

  private final long[] newY;

  /** What each object's links cost in the draft, if the draft has not changed since. */
  private final long[] presentCost;

  private final long[] costedAt;
  private long version;
  private int jumps;
  private int shifts;

  Move(Draft draft) {
    this.draft = draft;
    floor = draft.floor;
    shifted = new int[floor.objects];
    newX = new long[floor.objects];
    newY = new long[floor.objects];
    presentCost = new long[floor.objects];
    costedAt = new long[floor.objects];
  }

  /** To be called when the draft has been loaded. */
  void restart() {
    version++;
    jumps = 0;
    shifts = 0;
    System.arraycopy(draft.x, 0, newX, 0, newX.length);
    System.arraycopy(draft.y, 0, newY, 0, newY.length);
  }

  void jump(int object, int block, long centre) {
    jumper[jumps] = object;
    target[jumps++] = block;
    newX[object] = centre;
    newY[object] = floor.blockY[block];
  }

  void shift(int object, long by) {
    if (by != 0) {
      shifted[shifts++] = object;
      newX[object] += by;
    }
  }

  boolean isEmpty() {
    return jumps + shifts == 0;
  }

  void discard() {
    for (int each = 0; each < jumps; each++) {
      newX[jumper[each]] = draft.x[jumper[each]];
      newY[jumper[each]] = draft.y[jumper[each]];
    }
    for (int each = 0; each < shifts; each++) {
      newX[shifted[each]] = draft.x[shifted[each]];
    }
    jumps = 0;
    shifts = 0;
  }

  /** The change in cost if it is at most the limit; else some value above the limit. */
  long change(double limit) {
    long change = 0;
    for (int each = 0; each < jumps; each++) {
      change += jumpChange(each);
    }
    for (int each = 0; each < shifts; each++) {
      change += leastShiftChange(shifted[each]);
    }
    for (int each = 0; each < shifts && change <= limit; each++) {
      change += crossingChange(shifted[each]);
    }
    return change;
  }

  void apply(long change) {
    for (int each = 0; each < jumps; each++) {
      draft.leave(jumper[each]);
    }
    for (int each = 0; each < shifts; each++) {
      moveAlong(shifted[each]);
    }
    for (int each = 0; each < jumps; each++) {
      int object = jumper[each];
      moveAlong(object);
      draft.block[object] = target[each];
      draft.y[object] = newY[object];
      draft.enter(object);
    }
    draft.cost += change;
    version++;
    jumps = 0;
    shifts = 0;
  }

  /** Exact, for the links of this jumper except those to earlier jumpers. */
  private long jumpChange(int each) {
    int object = jumper[each];
    long[] x = draft.x;
    long[] y = draft.y;
    long fromX = x[object];
    long fromY = y[object];
    long toX = newX[object];
    long toY = newY[object];
    if (costedAt[object] != version) {
      costedAt[object] = version;
      presentCost[object] = linkCost(object, draft.block[object], x, y);
    }
    long change = linkCost(object, target[each], newX, newY) - presentCost[object];
    for (int earlier = 0; earlier < each; earlier++) {
      int other = jumper[earlier];
      long after = Math.abs(toX - newX[other]) + Math.abs(toY - newY[other]);
      change -=
          floor.shop.weight[object][other]
              * (after - Math.abs(fromX - x[other]) - Math.abs(fromY - y[other]));
    }
    return change;
  }

  private long linkCost(int object, int block, long[] x, long[] y) {
    long ownX = x[object];
    long ownY = y[object];
    long cost = floor.anchorCost(object, block, ownX);
    int[] partners = floor.partner[object];
    long[] weights = floor.partnerWeight[object];
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      cost += weights[link] * (Math.abs(ownX - x[other]) + Math.abs(ownY - y[other]));
    }
    return cost;
  }

  /** For the links to all but jumpers; exact unless the object passes the other end of one. */
  private long leastShiftChange(int object) {
    long from = draft.x[object];
    long slope = draft.slope[object];
    for (int each = 0; each < jumps; each++) {
      int other = jumper[each];
      slope -= floor.shop.weight[other][object] * Long.signum(from - draft.x[other]);
    }
    return slope * (newX[object] - from);
  }

  /** What the slope misses. A link between two shifted objects is counted at the lower number. */
  private long crossingChange(int object) {
    long[] x = draft.x;
    int[] partners = floor.partner[object];
    long[] weights = floor.partnerWeight[object];
    long from = x[object];
    long to = newX[object];
    AnchorLinks anchors = floor.anchors[object];
    long change = anchors.along(to) - anchors.along(from) - anchors.slope(from) * (to - from);
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      long before = from - x[other];
      long after = to - newX[other];
      if (((before ^ after) < 0 || before == 0)
          && (newX[other] == x[other] || other > object)
          && !isJumper(other)) {
        change += weights[link] * (Math.abs(after) - Long.signum(before) * after);
      }
    }
    return change;
  }

  private boolean isJumper(int object) {
    for (int each = 0; each < jumps; each++) {
      if (jumper[each] == object) {
        return true;
      }
    }
    return false;
  }

  private void moveAlong(int object) {
    long[] x = draft.x;
    long[] slope = draft.slope;
    int[] partners = floor.partner[object];
    long[] weights = floor.partnerWeight[object];
    long from = x[object];
    long to = newX[object];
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
    slope[object] += floor.anchors[object].slope(to) - floor.anchors[object].slope(from);
    x[object] = to;
  }
}
