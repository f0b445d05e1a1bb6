package org.weberlayout.solver.lines.anneal;

import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.search.Dice;

/** Works out where objects go when rows change, and writes that into a move. */
final class RowEdits {
  /** The objects of a block at the places from {@code first} up to but without {@code end}. */
  static final class Run {
    int block;
    int first;
    int end;
    long length;

    void startEmpty(int inBlock, int place) {
      block = inBlock;
      first = place;
      end = place;
      length = 0;
    }

    int count() {
      return end - first;
    }
  }

  private final Floor floor;
  private final Draft draft;
  private final Move move;
  private final Dice dice;

  RowEdits(Draft draft, Move move, Dice dice) {
    floor = draft.floor;
    this.draft = draft;
    this.move = move;
    this.dice = dice;
  }

  /** Moves an object to another place in its row; with {@code swap}, the one there moves back. */
  void reorder(int block, int from, int to, boolean swap) {
    int[] row = draft.row[block];
    int object = row[from];
    int other = row[to];
    int step = to > from ? 1 : -1;
    long longerBy = floor.half[other] - floor.half[object];
    move.jump(object, block, draft.x[other] + step * longerBy);
    if (swap) {
      move.jump(other, block, draft.x[object] + step * longerBy);
    }
    long by = step * (swap ? 2 * longerBy : -floor.size[object]);
    for (int place = from + step; place != (swap ? to : to + step); place += step) {
      move.shift(row[place], by);
    }
  }

  /** Slides an object as far as there is room. It pushes others, and may drag those it touches. */
  void slide(int object, long wanted, boolean drags) {
    int block = draft.block[object];
    int step = wanted > 0 ? 1 : -1;
    int ahead = draft.index[object] + (step > 0 ? 1 : 0);
    long by = room(block, ahead, step, Math.abs(wanted));
    move.shift(object, step * by);
    push(block, ahead, step, by);
    if (drags && by > 0) {
      drag(block, ahead - step, -step, by);
    }
  }

  /** Puts the incoming run where the outgoing one stands, or near {@code x} if that is empty. */
  void replace(Run outgoing, Run incoming, long x) {
    int block = outgoing.block;
    long growth = incoming.length - outgoing.length;
    if (draft.overflow(block, Math.max(0, growth)) > 0) {
      repack(outgoing, incoming);
      return;
    }
    long gapStart = draft.gapStart(block, outgoing.first);
    long gapEnd = draft.gapEnd(block, outgoing.end);
    long missing = incoming.length - (gapEnd - gapStart);
    if (missing > 0) {
      land(incoming, block, gapStart - makeRoom(outgoing, missing));
    } else if (outgoing.count() == 0) {
      long start = Math.max(gapStart, Math.min(x - incoming.length / 2, gapStart - missing));
      land(incoming, block, dice.flip() ? start : besideNeighbour(outgoing, missing));
    } else {
      land(incoming, block, closeUp(outgoing, incoming.length));
    }
  }

  private long besideNeighbour(Run outgoing, long missing) {
    boolean left =
        outgoing.first > 0 && (outgoing.end == draft.count[outgoing.block] || dice.flip());
    return draft.gapStart(outgoing.block, outgoing.first) - (left ? 0 : missing);
  }

  /** Pushes the neighbours apart, to one side if it can. Returns how far the left ones went. */
  private long makeRoom(Run outgoing, long missing) {
    int block = outgoing.block;
    long left =
        dice.flip()
            ? roomBeyond(block, outgoing.first, -1, missing)
            : missing - roomBeyond(block, outgoing.end, 1, missing);
    pushBeyond(block, outgoing.first, -1, left);
    pushBeyond(block, outgoing.end, 1, missing - left);
    return left;
  }

  /** Keeps one edge of the run, lets the objects at the other follow, and returns the new start. */
  private long closeUp(Run outgoing, long length) {
    int block = outgoing.block;
    long start = draft.gapEnd(block, outgoing.first);
    long end = draft.gapStart(block, outgoing.end);
    long freed = end - start - length;
    boolean keepsStart = dice.flip();
    if (freed <= 0) {
      long wanted = keepsStart ? start : end - length;
      return Math.max(
          draft.gapStart(block, outgoing.first),
          Math.min(wanted, draft.gapEnd(block, outgoing.end) - length));
    }
    if (dice.below(4) > 0) {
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
    long spare = floor.capacity(block) - draft.load[block] - incoming.length + outgoing.length;
    long edge = floor.from[block] + (spare < 0 ? spare / 2 : dice.flip() ? spare : 0);
    for (int place = 0; place <= draft.count[block]; place++) {
      if (place == outgoing.first) {
        land(incoming, block, edge);
        edge += incoming.length;
        place = outgoing.end;
      }
      if (place < draft.count[block]) {
        int object = draft.row[block][place];
        move.shift(object, edge - draft.leftEdge(object));
        edge += floor.size[object];
      }
    }
  }

  private void land(Run incoming, int block, long start) {
    boolean reversed = incoming.count() > 1 && dice.flip();
    long edge = start;
    for (int each = 0; each < incoming.count(); each++) {
      int place = reversed ? incoming.end - 1 - each : incoming.first + each;
      int object = draft.row[incoming.block][place];
      move.jump(object, block, edge + floor.half[object]);
      edge += floor.size[object];
    }
  }

  /** The free length in this gap and those beyond it, up to what is wanted. */
  private long room(int block, int gap, int step, long wanted) {
    long room = 0;
    for (int at = gap; at >= 0 && at <= draft.count[block] && room < wanted; at += step) {
      room += draft.gap(block, at);
    }
    return Math.max(0, Math.min(room, wanted));
  }

  private long roomBeyond(int block, int gap, int step, long wanted) {
    return room(block, gap + step, step, wanted);
  }

  /** Takes this much length out of the gap and, where that is not enough, out of those beyond. */
  private void push(int block, int gap, int step, long length) {
    if (length > 0) {
      pushBeyond(block, gap, step, length - draft.gap(block, gap));
    }
  }

  private void pushBeyond(int block, int gap, int step, long length) {
    long left = length;
    for (int at = gap; left > 0; at += step) {
      move.shift(draft.row[block][step > 0 ? at : at - 1], step * left);
      left -= draft.gap(block, at + step);
    }
  }

  /** Draws the objects that touch each other from this gap on towards it. */
  private void drag(int block, int gap, int step, long by) {
    int last = step > 0 ? draft.count[block] : 0;
    for (int at = gap; at != last && draft.gap(block, at) == 0; at += step) {
      move.shift(draft.row[block][step > 0 ? at : at - 1], -step * by);
    }
  }
}
