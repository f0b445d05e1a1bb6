package org.weberlayout.solver.multirow.doublerow;

import java.util.SplittableRandom;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * All objects of a double row on one row. A good order there is close to a good order of centres on
 * two rows, and much quicker to search: all places for one object are priced in linear time.
 */
final class SingleRowSurrogate {
  /** A draw beyond this many times the noise is too rare to be worth making. */
  private static final int LARGEST_NOISE = 8;

  private final PaddedShop padded;
  private final SplittableRandom random;
  private final int[] order;

  /** By object, the weight of its links to the left less that to the right. */
  private final long[] slope;

  SingleRowSurrogate(PaddedShop padded, SplittableRandom random) {
    this.padded = padded;
    this.random = random;
    order = new int[padded.objects];
    slope = new long[padded.objects];
  }

  int[] order() {
    return order.clone();
  }

  void load(int[] objects) {
    System.arraycopy(objects, 0, order, 0, order.length);
    for (int place = 0; place < order.length; place++) {
      long[] weight = padded.shop.weight[order[place]];
      long sum = 0;
      for (int other = 0; other < order.length; other++) {
        sum += other < place ? weight[order[other]] : -weight[order[other]];
      }
      slope[order[place]] = sum;
    }
  }

  /** Puts each object in turn where it costs least, with noise of this size on every price. */
  void reinsertAll(double noise) {
    for (int turn = 0; turn < order.length; turn++) {
      int from = random.nextInt(order.length);
      move(from, bestPlace(from, noise));
    }
  }

  /** Moves a random object to a random place. */
  void kick() {
    move(random.nextInt(order.length), random.nextInt(order.length));
  }

  /** The mean change in cost when two neighbours change places. */
  double meanSwap() {
    double sum = 0;
    for (int place = 1; place < order.length; place++) {
      int left = order[place - 1];
      int right = order[place];
      long link = padded.shop.weight[left][right];
      sum +=
          Math.abs(
              padded.half[right] * (slope[left] + link)
                  - padded.half[left] * (slope[right] - link));
    }
    return sum / order.length;
  }

  private int bestPlace(int from, double noise) {
    int object = order[from];
    long[] weight = padded.shop.weight[object];
    int best = from;
    double least = -noise * random.nextExponential();
    for (int step = -1; step <= 1; step += 2) {
      long ownSlope = step * slope[object];
      long change = 0;
      for (int place = from + step; place >= 0 && place < order.length; place += step) {
        int other = order[place];
        change += padded.half[other] * (ownSlope + weight[other]);
        change -= padded.half[object] * (step * slope[other] - weight[other]);
        ownSlope += 2 * weight[other];
        if (change < least + LARGEST_NOISE * noise) {
          double price = change - noise * random.nextExponential();
          if (price < least) {
            least = price;
            best = place;
          }
        }
      }
    }
    return best;
  }

  private void move(int from, int to) {
    int object = order[from];
    long[] weight = padded.shop.weight[object];
    int step = to > from ? 1 : -1;
    for (int place = from; place != to; place += step) {
      int other = order[place + step];
      order[place] = other;
      slope[object] += 2 * step * weight[other];
      slope[other] -= 2 * step * weight[other];
    }
    order[to] = object;
  }
}
