package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;

/**
 * Sorts the sets of the shortest, <i>hidden</i> objects into kinds by their {@link SizeBuckets}.
 * That is all that the {@link RestTable} knows of them. Adding an object never leads to an earlier
 * or a smaller kind. The full set is the last kind, alone.
 */
final class SubsetClasses {
  final int hidden;
  final boolean counted;
  final int count;

  /** No set of each kind is smaller, or larger. */
  final long[] size;

  final long[] largestSize;

  /** The most that these two differ by. */
  final long spread;

  private final long[] objectSize;
  private final SizeBuckets cells;
  private final int[] keyOf;
  private final int[] kindOfKey;

  /** {@code ascending} are the hidden objects' sizes, multiples of the grain, as the cell is. */
  SubsetClasses(long[] ascending, long grain, long cell, boolean counted) {
    objectSize = ascending;
    this.counted = counted;
    hidden = ascending.length;
    spread = hidden == 0 ? 0 : cell - grain;
    cells = new SizeBuckets(ascending, grain, cell, counted);
    SizeBuckets.Ranges ranges = cells.without(-1);
    long allButOne = hidden == 0 ? -1 : cells.total - ascending[0];
    int[] keys = new int[cells.keys];
    kindOfKey = new int[cells.keys];
    int found = 0;
    for (int key = 0; key < cells.keys; key++) {
      ranges.most()[key] = Math.min(ranges.most()[key], allButOne);
      keys[found] = key;
      kindOfKey[key] = ranges.has(key) ? found++ : -1;
    }
    keyOf = Arrays.copyOf(keys, found);
    count = found + 1;
    size = new long[count];
    largestSize = new long[count];
    size[found] = cells.total;
    largestSize[found] = cells.total;
    long[] leastOfCell = new long[cells.keys];
    Arrays.fill(leastOfCell, Long.MAX_VALUE);
    for (int kind = found - 1; kind >= 0; kind--) {
      // An object shorter than a cell may lead to a later kind in the same cell.
      int own = ascending[0] < cell ? cells.cell(keyOf[kind]) : keyOf[kind];
      leastOfCell[own] = Math.min(leastOfCell[own], ranges.least()[keyOf[kind]]);
      size[kind] = leastOfCell[own];
      largestSize[kind] = ranges.most()[keyOf[kind]];
    }
  }

  int kindOf(int objects, long ofSize) {
    return ofSize == cells.total ? count - 1 : kindOfKey[cells.key(objects, ofSize)];
  }

  /** The number of objects in a set of this kind; 0 if they are not counted. */
  int objects(int kind) {
    return cells.objects(kind == count - 1 ? cells.keys - 1 : keyOf[kind]);
  }

  /** By kind, the arcs to later kinds. */
  StateTransition[][] arcs() {
    StateTransition[][] arcs = new StateTransition[count][2 * hidden + 1];
    int[] found = new int[count];
    for (int object = 0; object < hidden; object++) {
      if (object == 0 || objectSize[object] > objectSize[object - 1]) {
        addArcs(object, arcs, found);
      }
    }
    for (int kind = 0; kind < count; kind++) {
      arcs[kind] = Arrays.copyOf(arcs[kind], found[kind]);
    }
    return arcs;
  }

  private void addArcs(int object, StateTransition[][] arcs, int[] found) {
    long added = objectSize[object];
    SizeBuckets.Ranges before = cells.without(object);
    int last = kindOf(hidden - 1, cells.total - added);
    add(last, count - 1, added, cells.total - added, cells.total - added, arcs, found);
    for (int kind = 0; kind < count - 1; kind++) {
      int key = keyOf[kind];
      if (before.has(key)) {
        long least = before.least()[key];
        long most = before.most()[key];
        int lastKey = cells.key(objects(kind) + 1, most + added);
        for (int to = cells.key(objects(kind) + 1, least + added); to <= lastKey; to++) {
          if (kindOfKey[to] > kind) {
            add(kind, kindOfKey[to], added, least, most, arcs, found);
          }
        }
      }
    }
  }

  /** For an object that follows a set of this kind whose size lies in this range. */
  private void add(
      int kind,
      int next,
      long added,
      long least,
      long most,
      StateTransition[][] arcs,
      int[] found) {
    long from = Math.max(Math.max(least, size[kind]), size[next] - added);
    long to = Math.min(Math.min(most, largestSize[kind]), largestSize[next] - added);
    if (from <= to) {
      long midway = (size[kind] + size[next] - added) / 2;
      StateTransition arc = new StateTransition(next, added, from - midway, to - midway);
      int index = found[kind] - 1;
      while (index >= 0 && arcs[kind][index].next() != next) {
        index--;
      }
      if (index < 0) {
        arcs[kind][found[kind]++] = arc;
      } else {
        arcs[kind][index] = arc.join(arcs[kind][index]);
      }
    }
  }
}
