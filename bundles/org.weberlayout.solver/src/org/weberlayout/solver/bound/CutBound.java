package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.search.SafeRounding;
import org.weberlayout.solver.search.StepLimit;
import org.weberlayout.solver.shop.Shop;

/**
 * Bounds the links between objects by the least weight that joins any k objects to the rest. That
 * weight crosses the stretch between the k-th centre and the next, in x and in y alike. This is the
 * better bound where links are many.
 */
final class CutBound {
  private static final int MOST_TO_ENUMERATE = 28;

  private static final long STEPS_ACROSS = 30_000_000;

  private final Shop shop;
  private final int objects;
  private final long[] degree;

  /** By the number of objects on the smaller side. */
  private final double[] least;

  private CutBound(Shop shop) {
    this.shop = shop;
    objects = shop.objects;
    degree = new long[objects];
    for (int object = 0; object < objects; object++) {
      degree[object] = Arrays.stream(shop.weight[object]).sum();
    }
    least = new double[objects / 2 + 1];
  }

  static long bound(Shop shop, MinimumSpan room, StepLimit stepLimit) {
    if (shop.objects < 2) {
      return 0;
    }
    CutBound cuts = of(shop, stepLimit);
    double bound = cuts.alongLines(room) + cuts.acrossLines(room);
    return SafeRounding.safely(bound, bound);
  }

  /** The part of the bound that is about y alone. */
  static double acrossLines(Shop shop, MinimumSpan room) {
    boolean isLevel = Arrays.stream(shop.lineY).distinct().count() == 1;
    return isLevel ? 0 : of(shop, new StepLimit(STEPS_ACROSS, () -> false)).acrossLines(room);
  }

  private static CutBound of(Shop shop, StepLimit stepLimit) {
    CutBound cuts = new CutBound(shop);
    if (!cuts.enumerate(stepLimit)) {
      cuts.raiseBySpectrum(1, stepLimit);
      cuts.raiseBySpectrum(0, stepLimit);
      cuts.raiseByLightestLinks(stepLimit);
    }
    return cuts;
  }

  /** Tries to take a weight out of the cuts for every pair, whose distances are better known. */
  private double alongLines(MinimumSpan room) {
    double most = Double.POSITIVE_INFINITY;
    for (int side = 1; side < least.length; side++) {
      most = Math.min(most, least[side] / side / (objects - side));
    }
    double withPairs = most > 0 ? most * room.pairDistances() + byWindows(room, most) : 0;
    return Math.max(withPairs, byWindows(room, 0));
  }

  /** The k-th centres from the left and from the right enclose all but 2k − 2 objects. */
  private double byWindows(MinimumSpan room, double takenFromPair) {
    double bound = 0;
    double cut = Double.POSITIVE_INFINITY;
    long inner = 0;
    for (int side = objects / 2; side >= 1; side--) {
      cut = Math.min(cut, least[side] - takenFromPair * side * (objects - side));
      long span = room.span(objects - 2 * side + 2);
      bound += cut * (span - inner);
      inner = span;
    }
    return bound;
  }

  private double acrossLines(MinimumSpan room) {
    long[] heights = Arrays.stream(shop.lineY).distinct().sorted().toArray();
    double bound = 0;
    for (int level = 0; level + 1 < heights.length; level++) {
      int most = room.mostObjects(heights[level], false);
      double cut = least[Math.min(most, objects - most)];
      for (int below = objects - room.mostObjects(heights[level], true); below < most; below++) {
        cut = Math.min(cut, least[Math.min(below, objects - below)]);
      }
      bound += cut * (heights[level + 1] - heights[level]);
    }
    return bound;
  }

  /** Visits every split in Gray code order, if there is time. */
  private boolean enumerate(StepLimit stepLimit) {
    if (objects > MOST_TO_ENUMERATE || (long) objects << objects > stepLimit.left()) {
      return false;
    }
    long[] lightest = new long[objects + 1];
    Arrays.fill(lightest, 1, objects, Long.MAX_VALUE);
    long[] gain = degree.clone();
    long cut = 0;
    int side = 0;
    for (int step = 1; step < 1 << (objects - 1); step++) {
      if (!stepLimit.spend(objects)) {
        return false;
      }
      int mover = Integer.numberOfTrailingZeros(step);
      side ^= 1 << mover;
      long sign = (side >> mover & 1) * 2 - 1;
      cut += sign * gain[mover];
      long[] weight = shop.weight[mover];
      for (int other = 0; other < objects; other++) {
        gain[other] -= 2 * sign * weight[other];
      }
      int count = Integer.bitCount(side);
      lightest[count] = Math.min(lightest[count], cut);
    }
    for (int count = 1; count < least.length; count++) {
      least[count] = Math.min(lightest[count], lightest[objects - count]);
    }
    return true;
  }

  /**
   * A side's indicator is k/n plus a vector that sums to 0. This share of the degrees is taken off
   * the Laplacian's diagonal and counted exactly instead.
   */
  private void raiseBySpectrum(double share, StepLimit stepLimit) {
    if (!stepLimit.spend(10L * objects * objects)) {
      return;
    }
    double[] diagonal = Arrays.stream(degree).mapToDouble(each -> (1 - share) * each).toArray();
    double[] taken = Arrays.stream(degree).sorted().mapToDouble(each -> share * each).toArray();
    double total = Arrays.stream(taken).sum();
    new EigenvalueBound(shop.weight, diagonal)
        .lowerLimit(stepLimit)
        .ifPresent(
            limit -> {
              double smallest = 0;
              for (int side = 1; side < least.length; side++) {
                smallest += taken[side - 1];
                double part = (double) side / objects;
                double linear = (1 - 2 * part) * smallest + part * part * total;
                double cut = linear * (1 - SafeRounding.ERROR) + limit * side * (1 - part);
                least[side] = Math.max(least[side], cut);
              }
            });
  }

  /** Each of k objects has at least its n − k lightest links cut. */
  private void raiseByLightestLinks(StepLimit stepLimit) {
    if (stepLimit.left() < 100L * objects * objects) {
      return;
    }
    long[][] lightest = new long[least.length][objects];
    for (int object = 0; object < objects && stepLimit.spend(60L * objects); object++) {
      long[] ascending = shop.weight[object].clone();
      Arrays.sort(ascending);
      long cut = degree[object];
      for (int side = 1; side < least.length; side++) {
        lightest[side][object] = cut;
        cut -= ascending[objects - side];
      }
    }
    for (int side = 1; side < least.length && stepLimit.spend(60L * objects); side++) {
      Arrays.sort(lightest[side]);
      least[side] = Math.max(least[side], Arrays.stream(lightest[side], 0, side).sum());
    }
  }
}
