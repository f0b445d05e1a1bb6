package org.weberlayout.solver.search;

import java.util.Arrays;
import java.util.Comparator;

/** Sorts the numbers from 0 up by a key. Equal keys keep their order. */
public final class Indices {
  private Indices() {}

  public static int[] ascending(double[] key) {
    return sorted(key.length, (one, other) -> Double.compare(key[one], key[other]));
  }

  public static int[] ascending(long[] key) {
    return sorted(key.length, (one, other) -> Long.compare(key[one], key[other]));
  }

  public static int[] descending(long[] key) {
    return sorted(key.length, (one, other) -> Long.compare(key[other], key[one]));
  }

  public static int[] sorted(int count, Comparator<Integer> order) {
    Integer[] boxed = new Integer[count];
    Arrays.setAll(boxed, index -> index);
    Arrays.sort(boxed, order);
    int[] sorted = new int[count];
    Arrays.setAll(sorted, rank -> boxed[rank]);
    return sorted;
  }
}
