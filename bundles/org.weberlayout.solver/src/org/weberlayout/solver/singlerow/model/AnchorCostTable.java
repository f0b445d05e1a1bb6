package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;

/**
 * What the links to anchors cost each object, as a function of its centre. The anchors cut the line
 * into intervals, and on each the function is linear.
 */
public final class AnchorCostTable {
  private static final int CELLS_PER_INTERVAL = 32;

  /** Where each interval ends; the last never does. */
  public final long[] end;

  /** By interval, then by object. */
  public final long[][] slope;

  /** The cost at x = 0 of each linear piece, by interval and then by object. */
  public final long[][] base;

  private final int cellBits;
  private final int[] firstIntervalOfCell;

  /**
   * @param anchorX ascending
   * @param weight by object, then by anchor
   * @param aside how far each anchor lies from the line
   */
  AnchorCostTable(long[] anchorX, long[][] weight, long[] aside) {
    long[] breakpoints = Arrays.stream(anchorX).distinct().toArray();
    end = Arrays.copyOf(breakpoints, breakpoints.length + 1);
    end[breakpoints.length] = Long.MAX_VALUE;
    slope = new long[end.length][weight.length];
    base = new long[end.length][weight.length];
    for (int object = 0; object < weight.length; object++) {
      tabulate(object, anchorX, weight[object], aside);
    }
    long width = breakpoints.length == 0 ? 0 : breakpoints[breakpoints.length - 1] - breakpoints[0];
    cellBits = Long.SIZE - Long.numberOfLeadingZeros(width / (CELLS_PER_INTERVAL * end.length));
    firstIntervalOfCell = new int[(int) (width >> cellBits) + 1];
    for (int cell = 1; cell < firstIntervalOfCell.length; cell++) {
      firstIntervalOfCell[cell] =
          advance(firstIntervalOfCell[cell - 1], end[0] + ((long) cell << cellBits));
    }
  }

  /** The interval that holds x and what lies just right of it. */
  public int intervalAt(long x) {
    if (x < end[0]) {
      return 0;
    }
    long cell = Math.min((x - end[0]) >>> cellBits, firstIntervalOfCell.length - 1);
    return advance(firstIntervalOfCell[(int) cell], x);
  }

  public long cost(int object, long x) {
    int interval = intervalAt(x);
    return base[interval][object] + slope[interval][object] * x;
  }

  /** The object's weight to all anchors. */
  public long weight(int object) {
    return -slope[0][object];
  }

  /** The object's weight to the anchors at the end of an interval. */
  public long weightAtEnd(int object, int interval) {
    return (slope[interval + 1][object] - slope[interval][object]) / 2;
  }

  private int advance(int from, long x) {
    int interval = from;
    while (end[interval] <= x) {
      interval++;
    }
    return interval;
  }

  private void tabulate(int object, long[] anchorX, long[] weight, long[] aside) {
    long rise = 0;
    long atZero = 0;
    for (int anchor = 0; anchor < anchorX.length; anchor++) {
      rise -= weight[anchor];
      atZero += weight[anchor] * (anchorX[anchor] + aside[anchor]);
    }
    int anchor = 0;
    for (int interval = 0; interval < end.length; interval++) {
      slope[interval][object] = rise;
      base[interval][object] = atZero;
      for (; anchor < anchorX.length && anchorX[anchor] == end[interval]; anchor++) {
        rise += 2 * weight[anchor];
        atZero -= 2 * weight[anchor] * anchorX[anchor];
      }
    }
  }
}
