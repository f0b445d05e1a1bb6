package org.weberlayout.solver.shop;

import java.util.Arrays;

/** The other ends of one object's links, ascending, and the links' weights. */
public record Partners(int[] end, long[] weight) {
  /** With links to more than this share of all ends, it holds the two given arrays themselves. */
  public static Partners of(long[] toEnd, int[] everyEnd, double mostListed) {
    int[] linked = new int[toEnd.length];
    long[] weights = new long[toEnd.length];
    int count = 0;
    for (int end = 0; end < toEnd.length; end++) {
      if (toEnd[end] > 0) {
        linked[count] = end;
        weights[count++] = toEnd[end];
      }
    }
    return count > mostListed * toEnd.length
        ? new Partners(everyEnd, toEnd)
        : new Partners(Arrays.copyOf(linked, count), Arrays.copyOf(weights, count));
  }
}
