package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Finds the overall order of a large shop with few links, in x alone. Two steps take turns, as in
 * the analytical placement of circuits: the objects follow their links without regard to room, by
 * Weiszfeld's reweighted means; and they are spread until they fit, which gives each a target that
 * pulls harder every time. A round takes time linear in the links, and one sort.
 */
final class AnalyticalPlacement {
  private static final int ROUNDS = 50;
  private static final int SWEEPS_PER_ROUND = 3;

  /** The pull of an object's target, as a part of the weight of its links. */
  private static final double FIRST_PULL = 0.03;

  private static final double LAST_PULL = 0.5;

  /** Distances count as no shorter than this part of the shop's width, which smooths the cost. */
  private static final double FIRST_SMOOTHING = 0.1;

  private static final double LAST_SMOOTHING = 0.01;

  /** The part of the spare length that is left between the objects, for the ends of the blocks. */
  private static final double LOOSENESS = 0.15;

  private final AdjacencyLists adjacency;
  private final PaddedShop padded;
  private final double left;
  private final double width;

  /** By object: how much of the shop's width it takes, if all lines were one. */
  private final double[] share;

  /** By end of a link. */
  private final double[] x;

  private final double[] target;

  private AnalyticalPlacement(AdjacencyLists adjacency, long[] start) {
    this.adjacency = adjacency;
    padded = adjacency.padded;
    left = Arrays.stream(padded.from).min().orElseThrow();
    width = Arrays.stream(padded.to).max().orElseThrow() - left;
    double taken = padded.fill() + LOOSENESS * Math.min(0.2, 1 - padded.fill());
    double scale = taken * width / (padded.meanSize() * padded.objects);
    share = Arrays.stream(padded.size).mapToDouble(size -> size * scale).toArray();
    x = new double[adjacency.ends];
    Arrays.setAll(
        x, end -> end < padded.objects ? start[end] : padded.shop.anchorX[end - padded.objects]);
    target = Arrays.copyOf(x, padded.objects);
  }

  /** By object: about where its centre should be. */
  static double[] centres(AdjacencyLists adjacency, long[] start, BooleanSupplier stop) {
    AnalyticalPlacement placement = new AnalyticalPlacement(adjacency, start);
    for (int round = 0; round < ROUNDS && !stop.getAsBoolean(); round++) {
      double progress = round / (ROUNDS - 1.0);
      double pull = FIRST_PULL * StrictMath.pow(LAST_PULL / FIRST_PULL, progress);
      double smoothing =
          FIRST_SMOOTHING * StrictMath.pow(LAST_SMOOTHING / FIRST_SMOOTHING, progress);
      for (int sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
        for (int object = 0; object < placement.padded.objects; object++) {
          placement.follow(object, pull, smoothing * placement.width);
        }
      }
      placement.spread();
    }
    return placement.target;
  }

  private void follow(int object, double pull, double shortest) {
    int[] partners = adjacency.partner[object];
    long[] weights = adjacency.weight[object];
    double here = x[object];
    double stiffness =
        pull * (padded.totalWeight(object) + 1) / (Math.abs(here - target[object]) + shortest);
    double moment = stiffness * target[object];
    for (int link = 0; link < partners.length; link++) {
      double there = x[partners[link]];
      double spring = weights[link] / (Math.abs(here - there) + shortest);
      stiffness += spring;
      moment += spring * there;
    }
    x[object] = moment / stiffness;
  }

  /** The nearest places in the same order that leave room for all: pool adjacent violators. */
  private void spread() {
    int[] order = Indices.ascending(Arrays.copyOf(x, padded.objects));
    double[] sum = new double[order.length];
    int[] count = new int[order.length];
    int pools = 0;
    double taken = 0;
    for (int object : order) {
      target[object] = taken + share[object] / 2;
      taken += share[object];
      sum[pools] = x[object] - target[object];
      count[pools++] = 1;
      while (pools > 1 && sum[pools - 2] * count[pools - 1] > sum[pools - 1] * count[pools - 2]) {
        pools--;
        sum[pools - 1] += sum[pools];
        count[pools - 1] += count[pools];
      }
    }
    int place = 0;
    for (int pool = 0; pool < pools; pool++) {
      double shift = Math.max(left, Math.min(left + width - taken, sum[pool] / count[pool]));
      for (int each = 0; each < count[pool]; each++) {
        target[order[place++]] += shift;
      }
    }
  }
}
