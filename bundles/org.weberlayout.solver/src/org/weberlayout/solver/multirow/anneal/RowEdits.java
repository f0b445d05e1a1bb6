package org.weberlayout.solver.multirow.anneal;

import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.PaddedShop;

/** Edits rows whose neighbours may all touch. */
final class RowEdits implements RowEditor {
  private final PaddedShop padded;
  private final ArrangementState state;
  private final CompoundMove move;
  private final SplitMix random;

  RowEdits(ArrangementState state, CompoundMove move, SplitMix random) {
    padded = state.padded;
    this.state = state;
    this.move = move;
    this.random = random;
  }

  @Override
  public void reorder(int block, int from, int to, boolean swap) {
    int[] row = state.row[block];
    int object = row[from];
    int other = row[to];
    int step = to > from ? 1 : -1;
    long longerBy = padded.half[other] - padded.half[object];
    move.jump(object, block, state.x[other] + step * longerBy);
    if (swap) {
      move.jump(other, block, state.x[object] + step * longerBy);
    }
    long by = step * (swap ? 2 * longerBy : -padded.size[object]);
    for (int place = from + step; place != (swap ? to : to + step); place += step) {
      move.shift(row[place], by);
    }
  }

  @Override
  public void slide(int object, long wanted, boolean drags) {
    int block = state.block[object];
    int step = wanted > 0 ? 1 : -1;
    int ahead = state.index[object] + (step > 0 ? 1 : 0);
    long by = room(block, ahead, step, Math.abs(wanted));
    move.shift(object, step * by);
    push(block, ahead, step, by);
    if (drags && by > 0) {
      drag(block, ahead - step, -step, by);
    }
  }

  @Override
  public void replace(Run outgoing, Run incoming, long x) {
    int block = outgoing.block;
    long growth = incoming.length - outgoing.length;
    if (state.overflow(block, Math.max(0, growth)) > 0) {
      repack(outgoing, incoming);
      return;
    }
    long gapStart = state.gapStart(block, outgoing.first);
    long gapEnd = state.gapEnd(block, outgoing.end);
    long missing = incoming.length - (gapEnd - gapStart);
    if (missing > 0) {
      land(incoming, block, gapStart - makeRoom(outgoing, missing));
    } else if (outgoing.count() == 0) {
      long start = Math.max(gapStart, Math.min(x - incoming.length / 2, gapStart - missing));
      land(incoming, block, random.flip() ? start : besideNeighbour(outgoing, missing));
    } else {
      land(incoming, block, closeUp(outgoing, incoming.length));
    }
  }

  private long besideNeighbour(Run outgoing, long missing) {
    boolean left =
        outgoing.first > 0 && (outgoing.end == state.count[outgoing.block] || random.flip());
    return state.gapStart(outgoing.block, outgoing.first) - (left ? 0 : missing);
  }

  /** Pushes the neighbours apart, to one side if it can. Returns how far the left ones went. */
  private long makeRoom(Run outgoing, long missing) {
    int block = outgoing.block;
    long left =
        random.flip()
            ? roomBeyond(block, outgoing.first, -1, missing)
            : missing - roomBeyond(block, outgoing.end, 1, missing);
    pushBeyond(block, outgoing.first, -1, left);
    pushBeyond(block, outgoing.end, 1, missing - left);
    return left;
  }

  /** Keeps one edge of the run, lets the objects at the other follow, and returns the new start. */
  private long closeUp(Run outgoing, long length) {
    int block = outgoing.block;
    long start = state.gapEnd(block, outgoing.first);
    long end = state.gapStart(block, outgoing.end);
    long freed = end - start - length;
    boolean keepsStart = random.flip();
    if (freed <= 0) {
      long wanted = keepsStart ? start : end - length;
      return Math.max(
          state.gapStart(block, outgoing.first),
          Math.min(wanted, state.gapEnd(block, outgoing.end) - length));
    }
    if (random.below(4) > 0) {
      if (room(block, keepsStart ? outgoing.end : outgoing.first, keepsStart ? 1 : -1, 1) == 0) {
        keepsStart = !keepsStart;
      }
      drag(block, keepsStart ? outgoing.end : outgoing.first, keepsStart ? 1 : -1, freed);
    }
    return keepsStart ? start : end - length;
  }

  /** Lays the whole row out as one run, for a block that is or was too full. */
  private void repack(Run outgoing, Run incoming) {
    int block = outgoing.block;
    long spare = padded.capacity(block) - state.load[block] - incoming.length + outgoing.length;
    long edge = padded.from[block] + (spare < 0 ? spare / 2 : random.flip() ? spare : 0);
    for (int place = 0; place <= state.count[block]; place++) {
      if (place == outgoing.first) {
        land(incoming, block, edge);
        edge += incoming.length;
        place = outgoing.end;
      }
      if (place < state.count[block]) {
        int object = state.row[block][place];
        move.shift(object, edge - state.leftEdge(object));
        edge += padded.size[object];
      }
    }
  }

  private void land(Run incoming, int block, long start) {
    boolean reversed = incoming.count() > 1 && random.flip();
    long edge = start;
    for (int each = 0; each < incoming.count(); each++) {
      int place = reversed ? incoming.end - 1 - each : incoming.first + each;
      int object = state.row[incoming.block][place];
      move.jump(object, block, edge + padded.half[object]);
      edge += padded.size[object];
    }
  }

  /** The free length in this gap and those beyond it, up to what is wanted. */
  private long room(int block, int gap, int step, long wanted) {
    long room = 0;
    for (int at = gap; at >= 0 && at <= state.count[block] && room < wanted; at += step) {
      room += state.gap(block, at);
    }
    return Math.max(0, Math.min(room, wanted));
  }

  private long roomBeyond(int block, int gap, int step, long wanted) {
    return room(block, gap + step, step, wanted);
  }

  /** Takes this much length out of the gap and, where that is not enough, out of those beyond. */
  private void push(int block, int gap, int step, long length) {
    if (length > 0) {
      pushBeyond(block, gap, step, length - state.gap(block, gap));
    }
  }

  private void pushBeyond(int block, int gap, int step, long length) {
    long left = length;
    for (int at = gap; left > 0; at += step) {
      move.shift(state.row[block][step > 0 ? at : at - 1], step * left);
      left -= state.gap(block, at + step);
    }
  }

  /** Draws the objects that touch each other from this gap on towards it. */
  private void drag(int block, int gap, int step, long by) {
    int last = step > 0 ? state.count[block] : 0;
    for (int at = gap; at != last && state.gap(block, at) == 0; at += step) {
      move.shift(state.row[block][step > 0 ? at : at - 1], -step * by);
    }
  }
}
