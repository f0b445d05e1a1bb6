package org.weberlayout.solver.shop;

import java.util.Arrays;

/** One object's links to anchors, from left to right, summed up so that a cost is a lookup. */
public final class AnchorLinks {
  public final int count;
  public final long[] x;

  /** The weight of the first k links, for k from 0 to {@link #count}. */
  public final long[] weightBefore;

  private final long[] momentBefore;
  private final long[] across;

  public AnchorLinks(Shop shop, int object) {
    long[] weights = shop.anchorWeight[object];
    int linked = 0;
    for (long weight : weights) {
      linked += weight > 0 ? 1 : 0;
    }
    count = linked;
    x = new long[count];
    weightBefore = new long[count + 1];
    momentBefore = new long[count + 1];
    across = new long[shop.lines];
    int link = 0;
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      long weight = weights[anchor];
      if (weight > 0) {
        x[link] = shop.anchorX[anchor];
        weightBefore[link + 1] = weightBefore[link] + weight;
        momentBefore[link + 1] = momentBefore[link] + weight * x[link];
        link++;
        for (int line = 0; line < shop.lines; line++) {
          across[line] += weight * Math.abs(shop.lineY[line] - shop.anchorY[anchor]);
        }
      }
    }
  }

  public long weight() {
    return weightBefore[count];
  }

  /** The sum of weight times x. */
  public long moment() {
    return momentBefore[count];
  }

  /** The cost in x with the object's centre here. */
  public long along(long centre) {
    int left = countLeftOf(centre);
    return centre * (2 * weightBefore[left] - weight()) + moment() - 2 * momentBefore[left];
  }

  /** How fast that cost rises to the right; at an anchor, the lower of its two rates. */
  public long slope(long centre) {
    return 2 * weightBefore[countLeftOf(centre)] - weight();
  }

  /** The cost in y with the object on this line. */
  public long across(int line) {
    return across[line];
  }

  /** A centre in this range at which the cost in x is least. */
  public long bestCentre(long leftmost, long rightmost) {
    long median = count == 0 ? 0 : x[linkAtWeight((weight() - 1) / 2)];
    return Math.max(leftmost, Math.min(rightmost, median));
  }

  /** The link that holds this point, from 0 to below {@link #weight}, of the summed weights. */
  public int linkAtWeight(long point) {
    int found = Arrays.binarySearch(weightBefore, point);
    return found < 0 ? -found - 2 : found;
  }

  /** A binary search with no branch to mispredict. */
  private int countLeftOf(long centre) {
    int left = 0;
    for (int open = count; open > 0; open /= 2) {
      int step = (open + 1) / 2;
      left += step & (int) (x[left + step - 1] - centre >> Long.SIZE - 1);
    }
    return left;
  }
}
