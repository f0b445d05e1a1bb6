package org.weberlayout.solver.linerules.anneal;

import static org.weberlayout.solver.linerules.model.ShopRules.END;

import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.ArrangementState;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Replaces the objects at some places of a row by a list, and pushes or pulls the others so that
 * all neighbours keep their spacing. <i>Gap</i> k is the free length before place k.
 */
final class RowSplice {
  private final PaddedShop padded;
  private final ShopRules rules;
  private final ArrangementState state;
  private final RuledMove move;

  // The list: its objects, their centres from the first one's, and which leave their order.
  private final int[] list;
  private final long[] offset;
  private final boolean[] jumps;
  private int count;
  private long innerGaps;

  private int block;
  private int first;
  private int end;

  RowSplice(RuledMove move, ShopRules rules) {
    this.move = move;
    this.rules = rules;
    state = move.state;
    padded = state.padded;
    list = new int[padded.objects];
    offset = new long[padded.objects];
    jumps = new boolean[padded.objects];
  }

  /** Starts an empty list for the places from {@code from} up to but without {@code to}. */
  void begin(int inBlock, int from, int to) {
    block = inBlock;
    first = from;
    end = to;
    count = 0;
    innerGaps = 0;
  }

  void append(int object, boolean jumping, long gapBefore) {
    offset[count] =
        count == 0 ? 0 : offset[count - 1] + rules.spacing(list[count - 1], object) + gapBefore;
    innerGaps += count == 0 ? 0 : gapBefore;
    jumps[count] = jumping;
    list[count++] = object;
  }

  /** From the list's first centre to its last. */
  long extent() {
    return offset[count - 1];
  }

  /** The list's first centre if it touches what is on its left. */
  long earliest() {
    return position(first - 1) + rules.spacing(block, objectAt(first - 1), list[0]);
  }

  long latest() {
    return position(end) - rules.spacing(block, list[count - 1], objectAt(end)) - extent();
  }

  /** Negative at the ends of a block that is too full. */
  long gap(int place) {
    return position(place)
        - position(place - 1)
        - rules.spacing(block, objectAt(place - 1), objectAt(place));
  }

  /** By how much the block's load rises. */
  long growth() {
    long growth = position(end) - position(first - 1) - (latest() - earliest()) - innerGaps;
    for (int place = first; place <= end; place++) {
      growth -= rules.spacing(block, objectAt(place - 1), objectAt(place));
    }
    return growth;
  }

  /**
   * Writes the move, with the list's first centre as near to {@code wanted} as there is room.
   *
   * @param pull how far the objects that touched the replaced ones may follow
   */
  void commit(long wanted, long pull, long growth) {
    long load = state.load[block] + growth;
    long earliest = earliest();
    long latest = latest();
    long start = Math.min(wanted, latest + room(end + 1, 1, wanted - latest));
    start = Math.max(start, earliest - room(first - 1, -1, earliest - start));
    boolean fits = start - latest <= room(end + 1, 1, start - latest);
    if (!fits || Math.max(load, state.load[block]) > padded.capacity(block)) {
      repack(load);
      return;
    }
    for (int each = 0; each < count; each++) {
      place(list[each], jumps[each], start + offset[each]);
    }
    yieldBeyond(first, -1, start - earliest, pull);
    yieldBeyond(end, 1, latest - start, pull);
  }

  /** The sum of the gaps from this one outwards, up to what is wanted. */
  private long room(int fromGap, int step, long wanted) {
    long room = 0;
    for (int at = fromGap; at >= 0 && at <= state.count[block] && room < wanted; at += step) {
      room += gap(at);
    }
    return Math.max(0, Math.min(room, wanted));
  }

  /** Pushes or pulls the objects beyond a gap whose new length, perhaps negative, is given. */
  private void yieldBeyond(int fromGap, int step, long length, long pull) {
    int[] row = state.row[block];
    int side = step > 0 ? 0 : -1;
    int at = fromGap;
    for (long missing = -length; missing > 0; missing -= gap(at)) {
      move.shift(row[at + side], step * missing);
      at += step;
    }
    long by = Math.min(length, pull);
    for (; by > 0 && objectAt(at + side) != END && gap(at) == 0; at += step) {
      move.shift(row[at + side], -step * by);
    }
  }

  /** Lays the whole row out as one run in the block's middle. */
  private void repack(long load) {
    long x = padded.from[block] + (padded.capacity(block) - load) / 2;
    int previous = END;
    int total = state.count[block] - (end - first) + count;
    for (int place = 0; place < total; place++) {
      boolean isListed = place >= first && place < first + count;
      int object =
          isListed
              ? list[place - first]
              : objectAt(place < first ? place : place - first - count + end);
      x += rules.spacing(block, previous, object);
      place(object, isListed && jumps[place - first], x);
      previous = object;
    }
  }

  private void place(int object, boolean jumping, long centre) {
    if (jumping) {
      move.jump(object, block, centre);
    } else {
      move.shift(object, centre - state.x[object]);
    }
  }

  private int objectAt(int place) {
    return place < 0 || place >= state.count[block] ? END : state.row[block][place];
  }

  private long position(int place) {
    if (place < 0) {
      return padded.from[block];
    }
    return place >= state.count[block] ? padded.to[block] : state.x[state.row[block][place]];
  }
}
