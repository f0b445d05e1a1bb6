package org.weberlayout.solver.line.row;

import java.util.Arrays;
import org.weberlayout.solver.shop.Shop;

/**
 * What the links to anchors cost each object, as a function of its centre. The anchors cut the line
 * into stretches, and on each the function is linear.
 */
public final class Pulls {
  private static final int CELLS_PER_STRETCH = 4;

  /** Where each stretch ends; the last never does. */
  public final long[] end;

  /** By stretch, then by object. */
  public final long[][] slope;

  /** The cost at x = 0 of each linear piece, by stretch and then by object. */
  public final long[][] base;

  private final int cellBits;
  private final int[] firstStretchOfCell;

  /** {@code anchorX} stands in for the shop's own, and ascends too. */
  Pulls(Shop shop, long[] anchorX) {
    long[] bends = Arrays.stream(anchorX).distinct().toArray();
    end = Arrays.copyOf(bends, bends.length + 1);
    end[bends.length] = Long.MAX_VALUE;
    slope = new long[end.length][shop.objects];
    base = new long[end.length][shop.objects];
    for (int object = 0; object < shop.objects; object++) {
      tabulate(shop, anchorX, object);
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

  private int advance(int from, long x) {
    int stretch = from;
    while (end[stretch] <= x) {
      stretch++;
    }
    return stretch;
  }

  private void tabulate(Shop shop, long[] anchorX, int object) {
    long[] weight = shop.anchorWeight[object];
    long rise = 0;
    long atZero = 0;
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      rise -= weight[anchor];
      atZero += weight[anchor] * (anchorX[anchor] + Math.abs(shop.anchorY[anchor] - shop.lineY[0]));
    }
    int anchor = 0;
    for (int stretch = 0; stretch < end.length; stretch++) {
      slope[stretch][object] = rise;
      base[stretch][object] = atZero;
      for (; anchor < shop.anchors && anchorX[anchor] == end[stretch]; anchor++) {
        rise += 2 * weight[anchor];
        atZero -= 2 * weight[anchor] * anchorX[anchor];
      }
    }
  }
}
