package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;

/**
 * Sorts the sets of the <i>aggregated</i> objects into classes by their {@link SizeBuckets}. That
 * is all that the {@link CompletionBounds} knows of them. Adding an object never leads to an
 * earlier or a smaller subset class. The full set is the last subset class, alone.
 */
final class SubsetClasses {
  final int aggregated;
  final boolean counted;
  final int count;

  /** No set of each subset class is smaller, or larger. */
  final long[] size;

  final long[] largestSize;

  /** The most that these two differ by. */
  final long spread;

  private final long[] objectSize;
  private final SizeBuckets cells;
  private final int[] keyOf;
  private final int[] subsetClassOfKey;

  /**
   * {@code ascending} are the aggregated objects' sizes, multiples of the grain, as the cell is.
   */
  SubsetClasses(long[] ascending, long grain, long cell, boolean counted) {
    objectSize = ascending;
    this.counted = counted;
    aggregated = ascending.length;
    spread = aggregated == 0 ? 0 : cell - grain;
    cells = new SizeBuckets(ascending, grain, cell, counted);
    SizeBuckets.Ranges ranges = cells.without(-1);
    long allButOne = aggregated == 0 ? -1 : cells.total - ascending[0];
    int[] keys = new int[cells.keys];
    subsetClassOfKey = new int[cells.keys];
    int found = 0;
    for (int key = 0; key < cells.keys; key++) {
      ranges.most()[key] = Math.min(ranges.most()[key], allButOne);
      keys[found] = key;
      subsetClassOfKey[key] = ranges.has(key) ? found++ : -1;
    }
    keyOf = Arrays.copyOf(keys, found);
    count = found + 1;
    size = new long[count];
    largestSize = new long[count];
    size[found] = cells.total;
    largestSize[found] = cells.total;
    long[] leastOfCell = new long[cells.keys];
    Arrays.fill(leastOfCell, Long.MAX_VALUE);
    for (int subsetClass = found - 1; subsetClass >= 0; subsetClass--) {
      // An object shorter than a cell may lead to a later subset class in the same cell.
      int own = ascending[0] < cell ? cells.cell(keyOf[subsetClass]) : keyOf[subsetClass];
      leastOfCell[own] = Math.min(leastOfCell[own], ranges.least()[keyOf[subsetClass]]);
      size[subsetClass] = leastOfCell[own];
      largestSize[subsetClass] = ranges.most()[keyOf[subsetClass]];
    }
  }

  int subsetClassOf(int objects, long ofSize) {
    return ofSize == cells.total ? count - 1 : subsetClassOfKey[cells.key(objects, ofSize)];
  }

  /** The number of objects in a set of this subset class; 0 if they are not counted. */
  int objects(int subsetClass) {
    return cells.objects(subsetClass == count - 1 ? cells.keys - 1 : keyOf[subsetClass]);
  }

  /** By subset class, the arcs to later classes. */
  StateTransition[][] arcs() {
    StateTransition[][] arcs = new StateTransition[count][2 * aggregated + 1];
    int[] found = new int[count];
    for (int object = 0; object < aggregated; object++) {
      if (object == 0 || objectSize[object] > objectSize[object - 1]) {
        addArcs(object, arcs, found);
      }
    }
    for (int subsetClass = 0; subsetClass < count; subsetClass++) {
      arcs[subsetClass] = Arrays.copyOf(arcs[subsetClass], found[subsetClass]);
    }
    return arcs;
  }

  private void addArcs(int object, StateTransition[][] arcs, int[] found) {
    long added = objectSize[object];
    SizeBuckets.Ranges before = cells.without(object);
    int last = subsetClassOf(aggregated - 1, cells.total - added);
    add(last, count - 1, added, cells.total - added, cells.total - added, arcs, found);
    for (int subsetClass = 0; subsetClass < count - 1; subsetClass++) {
      int key = keyOf[subsetClass];
      if (before.has(key)) {
        long least = before.least()[key];
        long most = before.most()[key];
        int lastKey = cells.key(objects(subsetClass) + 1, most + added);
        for (int to = cells.key(objects(subsetClass) + 1, least + added); to <= lastKey; to++) {
          if (subsetClassOfKey[to] > subsetClass) {
            add(subsetClass, subsetClassOfKey[to], added, least, most, arcs, found);
          }
        }
      }
    }
  }

  /** For an object that follows a set of this subset class whose size lies in this range. */
  private void add(
      int subsetClass,
      int next,
      long added,
      long least,
      long most,
      StateTransition[][] arcs,
      int[] found) {
    long from = Math.max(Math.max(least, size[subsetClass]), size[next] - added);
    long to = Math.min(Math.min(most, largestSize[subsetClass]), largestSize[next] - added);
    if (from <= to) {
      long midway = (size[subsetClass] + size[next] - added) / 2;
      StateTransition arc = new StateTransition(next, added, from - midway, to - midway);
      int index = found[subsetClass] - 1;
      while (index >= 0 && arcs[subsetClass][index].next() != next) {
        index--;
      }
      if (index < 0) {
        arcs[subsetClass][found[subsetClass]++] = arc;
      } else {
        arcs[subsetClass][index] = arc.join(arcs[subsetClass][index]);
      }
    }
  }
}
