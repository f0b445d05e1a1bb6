package org.weberlayout.solver.line.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Sorts the sets of the shortest, <i>hidden</i> objects into kinds, by their size in cells and, if
 * they are <i>counted</i>, by their number. That is all that the {@link RestTable} knows of them.
 * Adding an object never leads to an earlier kind. The full set is the last kind, alone.
 */
final class Kinds {
  final int hidden;
  final int count;

  /** The least size of each kind. */
  final long[] size;

  /** No set is larger than its kind's size by more than this. */
  final long spread;

  private final long[] objectSize;
  private final long total;
  private final long cell;
  private final int cells;

  /** A key is a set's cells, plus this for each of its objects. */
  private final int keysPerObject;

  private final int[] keyOf;
  private final int[] kindOfKey;

  /** {@code ascending} are the hidden objects' sizes, multiples of the grain, as the cell is. */
  Kinds(long[] ascending, long grain, long cell, boolean counted) {
    objectSize = ascending;
    this.cell = cell;
    hidden = ascending.length;
    spread = hidden == 0 ? 0 : cell - grain;
    total = Arrays.stream(ascending).sum();
    cells = (int) (total / cell) + 2;
    keysPerObject = counted ? cells : 0;
    kindOfKey = new int[hidden * keysPerObject + cells];
    Arrays.fill(kindOfKey, -1);
    BitSet keys = keysWithout(-1);
    if (spread == 0 || counted) {
      keys.clear(keys.length() - 1);
    }
    keyOf = Bits.toArray(keys);
    count = keyOf.length + 1;
    size = new long[count];
    for (int kind = 0; kind < keyOf.length; kind++) {
      kindOfKey[keyOf[kind]] = kind;
      size[kind] = keyOf[kind] % cells * cell;
    }
    size[count - 1] = total;
  }

  int kindOf(int objects, long ofSize) {
    return ofSize == total ? count - 1 : kindOfKey[objects * keysPerObject + (int) (ofSize / cell)];
  }

  /** Of a set of this kind. */
  long largestSize(int kind) {
    return kind == count - 1 ? total : Math.min(total - 1, size[kind] + spread);
  }

  /** The number of objects in a set of this kind, or -1 if it may be any. */
  int objects(int kind) {
    return keysPerObject == 0 || kind == count - 1 ? -1 : keyOf[kind] / cells;
  }

  /** The later kinds that one more object can lead to; by kind. */
  int[][] successors() {
    BitSet[] reached = new BitSet[count];
    for (int kind = 0; kind < count; kind++) {
      reached[kind] = new BitSet();
    }
    for (int object = 0; object < hidden; object++) {
      if (object == 0 || objectSize[object] > objectSize[object - 1]) {
        addSteps(object, reached);
      }
    }
    int[][] next = new int[count][];
    for (int kind = 0; kind < count; kind++) {
      reached[kind].clear(kind);
      next[kind] = Bits.toArray(reached[kind]);
    }
    return next;
  }

  private void addSteps(int object, BitSet[] reached) {
    long added = objectSize[object];
    reached[kindOf(hidden - 1, total - added)].set(count - 1);
    for (int key : Bits.toArray(keysWithout(object))) {
      for (int to = key + leastStep(added); to <= key + mostStep(added); to++) {
        if (kindOfKey[key] >= 0 && to < kindOfKey.length && kindOfKey[to] >= 0) {
          reached[kindOfKey[key]].set(kindOfKey[to]);
        }
      }
    }
  }

  /** The keys of the sets without this object; where cells round sizes, a few more. */
  private BitSet keysWithout(int absent) {
    long[] least = new long[kindOfKey.length];
    long[] most = new long[least.length];
    BitSet keys = new BitSet();
    keys.set(0);
    for (int object = 0; object < hidden; object++) {
      long added = objectSize[object];
      int last = object == absent ? -1 : keys.length() - 1;
      for (int from = last; from >= 0; from = keys.previousSetBit(from - 1)) {
        for (int to = from + mostStep(added); to >= from + leastStep(added); to--) {
          long smallest = Math.max(to % cells * cell, least[from] + added);
          long largest = Math.min(to % cells * cell + spread, most[from] + added);
          if (smallest <= largest) {
            least[to] = keys.get(to) ? Math.min(least[to], smallest) : smallest;
            most[to] = Math.max(most[to], largest);
            keys.set(to);
          }
        }
      }
    }
    return keys;
  }

  private int leastStep(long added) {
    return keysPerObject + (int) (added / cell);
  }

  private int mostStep(long added) {
    return keysPerObject + (int) ((added + spread) / cell);
  }
}
