package org.weberlayout.solver.linerules.anneal;

import java.util.Arrays;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.ArrangementState;
import org.weberlayout.solver.multirow.anneal.RowEditor;
import org.weberlayout.solver.search.SplitMix;

/** Edits rows in which each pair has its own spacing, and objects beside each other stay so. */
final class SpacedRowEdits implements RowEditor {
  private final ArrangementState state;
  private final RuledMove move;
  private final RowSplice splice;
  private final SplitMix random;

  /** By object, those that it is to stand beside. */
  private final int[][] beside;

  SpacedRowEdits(RuledMove move, ShopRules rules, SplitMix random) {
    this.move = move;
    this.random = random;
    state = move.state;
    splice = new RowSplice(move, rules);
    beside = new int[state.padded.objects][];
    Arrays.setAll(
        beside,
        object ->
            Arrays.stream(rules.pairsOf[object])
                .filter(pair -> rules.pairs[pair].isBeside())
                .map(pair -> rules.pairs[pair].other(object))
                .toArray());
  }

  @Override
  public boolean isTied(int block, int place) {
    if (place > 0 && place < state.count[block]) {
      for (int other : beside[state.row[block][place]]) {
        if (other == state.row[block][place - 1]) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void reorder(int block, int from, int to, boolean swap) {
    int first = startOfGroup(block, Math.min(from, to));
    int leftEnd = endOfGroup(block, first);
    int rightStart = startOfGroup(block, Math.max(from, to));
    int end = endOfGroup(block, rightStart);
    splice.begin(block, first, end);
    if (first == rightStart) {
      appendJumping(block, first, end, 0, true);
    } else if (swap) {
      appendJumping(block, rightStart, end, 0, turns());
      appendShifting(block, leftEnd, rightStart, splice.gap(leftEnd));
      appendJumping(block, first, leftEnd, splice.gap(rightStart), turns());
    } else if (from < to) {
      appendShifting(block, leftEnd, end, 0);
      appendJumping(block, first, leftEnd, splice.gap(leftEnd), turns());
    } else {
      appendJumping(block, rightStart, end, 0, turns());
      appendShifting(block, first, rightStart, splice.gap(rightStart));
    }
    commitInPlace(block, first, end);
  }

  @Override
  public void slide(int object, long wanted, boolean drags) {
    int block = state.block[object];
    int first = startOfGroup(block, state.index[object]);
    int end = endOfGroup(block, first);
    splice.begin(block, first, end);
    appendShifting(block, first, end, 0);
    splice.commit(state.x[state.row[block][first]] + wanted, drags ? Math.abs(wanted) : 0, 0);
  }

  @Override
  public void replace(Run outgoing, Run incoming, long x) {
    int block = outgoing.block;
    if (incoming.count() == 0) {
      remove(block, outgoing.first, outgoing.end);
      return;
    }
    splice.begin(block, outgoing.first, outgoing.end);
    appendJumping(incoming.block, incoming.first, incoming.end, 0, random.flip());
    if (outgoing.count() > 0) {
      commitInPlace(block, outgoing.first, outgoing.end);
      return;
    }
    long earliest = splice.earliest();
    long latest = splice.latest();
    boolean atLeft = outgoing.first > 0 && (outgoing.end == state.count[block] || random.flip());
    long start = atLeft ? earliest : latest;
    if (earliest <= latest && random.flip()) {
      start = Math.max(earliest, Math.min(x - splice.extent() / 2, latest));
    }
    commit(block, start, 0, splice.growth());
  }

  /** A neighbour is spliced in for itself and the run, so that the new pair gets its spacing. */
  private void remove(int block, int first, int end) {
    int count = state.count[block];
    if (first == 0 && end == count) {
      move.setLoad(block, 0);
      return;
    }
    boolean leftStays = random.flip();
    boolean keepsLeft = first > 0 && (leftStays || end == count);
    int kept = state.row[block][keepsLeft ? first - 1 : end];
    splice.begin(block, keepsLeft ? first - 1 : first, keepsLeft ? end : end + 1);
    splice.append(kept, false, 0);
    long growth = splice.growth();
    long pull = closesUp() ? Math.max(0, -growth) : 0;
    long by = keepsLeft == leftStays ? 0 : keepsLeft ? pull : -pull;
    commit(block, state.x[kept] + by, pull, growth);
  }

  /** Keeps the gap on one side of the replaced objects, as far as the other side allows. */
  private void commitInPlace(int block, int first, int end) {
    long earliest = splice.earliest();
    long latest = splice.latest();
    long start = random.flip() ? earliest + splice.gap(first) : latest - splice.gap(end);
    start = Math.max(Math.min(earliest, latest), Math.min(start, Math.max(earliest, latest)));
    long growth = splice.growth();
    commit(block, start, closesUp() ? Math.max(0, -growth) : 0, growth);
  }

  private void commit(int block, long start, long pull, long growth) {
    move.setLoad(block, state.load[block] + growth);
    splice.commit(start, pull, growth);
  }

  private void appendJumping(int block, int first, int end, long gapBefore, boolean reversed) {
    for (int place = first; place < end; place++) {
      int object = state.row[block][reversed ? first + end - 1 - place : place];
      splice.append(object, true, place == first ? gapBefore : 0);
    }
  }

  private void appendShifting(int block, int first, int end, long gapBefore) {
    for (int place = first; place < end; place++) {
      splice.append(state.row[block][place], false, place == first ? gapBefore : splice.gap(place));
    }
  }

  private boolean turns() {
    return random.below(3) == 0;
  }

  private boolean closesUp() {
    return random.below(4) > 0;
  }

  private int startOfGroup(int block, int place) {
    int start = place;
    while (isTied(block, start)) {
      start--;
    }
    return start;
  }

  private int endOfGroup(int block, int start) {
    int end = start + 1;
    while (isTied(block, end)) {
      end++;
    }
    return end;
  }
}
