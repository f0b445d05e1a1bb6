package org.weberlayout.solver.search;

import java.util.Arrays;

/** A binary heap of numbers by their keys, without boxing. */
public final class MinHeap {
  private long[] keys = new long[64];
  private int[] values = new int[64];
  private int size;

  /** A key that sorts as the value does, which must not be negative. */
  public static long keyOf(double value) {
    return Double.doubleToRawLongBits(value);
  }

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(long key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    int at = size++;
    for (; at > 0 && keys[at - 1 >> 1] > key; at = at - 1 >> 1) {
      keys[at] = keys[at - 1 >> 1];
      values[at] = values[at - 1 >> 1];
    }
    keys[at] = key;
    values[at] = value;
  }

  public long leastKey() {
    return keys[0];
  }

  /** Removes the value with the least key. */
  public int poll() {
    int least = values[0];
    long key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      keys[at] = keys[child];
      values[at] = values[child];
      at = child;
    }
    keys[at] = key;
    values[at] = values[size];
    return least;
  }
}
