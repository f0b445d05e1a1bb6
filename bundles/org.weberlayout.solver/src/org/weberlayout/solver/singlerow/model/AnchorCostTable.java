package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;

/**
 * What the links to anchors cost each object, as a function of its centre. The anchors cut the line
 * into stretches, and on each the function is linear.
 */
public final class AnchorCostTable {
  private static final int CELLS_PER_STRETCH = 32;

  /** Where each stretch ends; the last never does. */
  public final long[] end;

  /** By stretch, then by object. */
  public final long[][] slope;

  /** The cost at x = 0 of each linear piece, by stretch and then by object. */
  public final long[][] base;

  private final int cellBits;
  private final int[] firstStretchOfCell;

  /**
   * @param anchorX ascending
   * @param weight by object, then by anchor
   * @param aside how far each anchor lies from the line
   */
  AnchorCostTable(long[] anchorX, long[][] weight, long[] aside) {
    long[] bends = Arrays.stream(anchorX).distinct().toArray();
    end = Arrays.copyOf(bends, bends.length + 1);
    end[bends.length] = Long.MAX_VALUE;
    slope = new long[end.length][weight.length];
    base = new long[end.length][weight.length];
    for (int object = 0; object < weight.length; object++) {
      tabulate(object, anchorX, weight[object], aside);
    }
    long width = bends.length == 0 ? 0 : bends[bends.length - 1] - bends[0];
    cellBits = Long.SIZE - Long.numberOfLeadingZeros(width / (CELLS_PER_STRETCH * end.length));
    firstStretchOfCell = new int[(int) (width >> cellBits) + 1];
    for (int cell = 1; cell < firstStretchOfCell.length; cell++) {
      firstStretchOfCell[cell] =
          advance(firstStretchOfCell[cell - 1], end[0] + ((long) cell << cellBits));
    }
  }

  /** The stretch that holds x and what lies just right of it. */
  public int stretchAt(long x) {
    if (x < end[0]) {
      return 0;
    }
    long cell = Math.min((x - end[0]) >>> cellBits, firstStretchOfCell.length - 1);
    return advance(firstStretchOfCell[(int) cell], x);
  }

  public long cost(int object, long x) {
    int stretch = stretchAt(x);
    return base[stretch][object] + slope[stretch][object] * x;
  }

  /** The object's weight to all anchors. */
  public long weight(int object) {
    return -slope[0][object];
  }

  /** The object's weight to the anchors at the end of a stretch. */
  public long weightAtEnd(int object, int stretch) {
    return (slope[stretch + 1][object] - slope[stretch][object]) / 2;
  }

  private int advance(int from, long x) {
    int stretch = from;
    while (end[stretch] <= x) {
      stretch++;
    }
    return stretch;
  }

  private void tabulate(int object, long[] anchorX, long[] weight, long[] aside) {
    long rise = 0;
    long atZero = 0;
    for (int anchor = 0; anchor < anchorX.length; anchor++) {
      rise -= weight[anchor];
      atZero += weight[anchor] * (anchorX[anchor] + aside[anchor]);
    }
    int anchor = 0;
    for (int stretch = 0; stretch < end.length; stretch++) {
      slope[stretch][object] = rise;
      base[stretch][object] = atZero;
      for (; anchor < anchorX.length && anchorX[anchor] == end[stretch]; anchor++) {
        rise += 2 * weight[anchor];
        atZero -= 2 * weight[anchor] * anchorX[anchor];
      }
    }
  }
}
