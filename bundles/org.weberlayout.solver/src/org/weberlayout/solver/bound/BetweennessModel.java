package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.shop.Shop;

/**
 * A shop of one line as nodes in a row. The objects, grown by the clearance, come first. Then comes
 * the empty room as one node, which stands for the average over all its points. Last are the fixed
 * nodes from left to right: the line's two ends, the gaps between blocks, and anchors within
 * blocks.
 *
 * <p>The cost is at least {@link #constant} plus each node's size times the weight that passes over
 * it. A line of one block without anchors needs only the objects, which then stand side by side.
 */
final class BetweennessModel {
  private record Stretch(long from, long to) {
    double centre() {
      return (from + to) / 2.0;
    }
  }

  /** The number of nodes that are not fixed. */
  final int movable;

  final int nodes;
  final double[] size;
  final double[][] weight;

  /** The room between each fixed node and the next. */
  final double[] capacity;

  private final Shop shop;
  private final List<Stretch> fixed;
  private double constant;

  BetweennessModel(Shop shop, long clearance) {
    this.shop = shop;
    fixed = fixedStretches(shop, clearance);
    movable = shop.objects + (fixed.isEmpty() ? 0 : 1);
    nodes = movable + fixed.size();
    size = new double[nodes];
    weight = new double[nodes][nodes];
    capacity = new double[Math.max(0, fixed.size() - 1)];
    Arrays.setAll(capacity, part -> fixed.get(part + 1).from() - fixed.get(part).to());
    for (int object = 0; object < shop.objects; object++) {
      size[object] = shop.length[object] + clearance;
      for (int other = 0; other < shop.objects; other++) {
        weight[object][other] = shop.weight[object][other];
      }
    }
    if (!fixed.isEmpty()) {
      size[shop.objects] = Math.max(0, Arrays.stream(capacity).sum() - Arrays.stream(size).sum());
    }
    for (int index = 0; index < fixed.size(); index++) {
      size[movable + index] = fixed.get(index).to() - fixed.get(index).from();
    }
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      attach(anchor);
    }
    for (int node = 0; node < nodes; node++) {
      constant += size[node] * Arrays.stream(weight[node]).sum() / 2;
    }
  }

  /** No fewer than there are. */
  static int mostNodes(Shop shop, long clearance) {
    return shop.objects + 1 + fixedStretches(shop, clearance).size();
  }

  /** What the links cost within their own ends, and on the way from an anchor to its node. */
  double constant() {
    return constant;
  }

  /** For the nodes whose side of the given one is known, +1 on one side and −1 on the other. */
  int[] knownSides(int node) {
    int[] side = new int[nodes];
    if (fixed.isEmpty()) {
      return side;
    }
    if (node < movable) {
      side[movable] = 1;
      side[nodes - 1] = -1;
    } else if (node == movable || node == nodes - 1) {
      Arrays.fill(side, 1);
    } else {
      Arrays.fill(side, movable, node, 1);
      Arrays.fill(side, node, nodes, -1);
    }
    side[node] = 0;
    return side;
  }

  private static List<Stretch> fixedStretches(Shop shop, long clearance) {
    List<Stretch> stretches = new ArrayList<>();
    if (shop.anchors == 0 && shop.blocks == 1) {
      return stretches;
    }
    long end = shop.blockFrom[0] - clearance / 2;
    for (int block = 0; block < shop.blocks; block++) {
      long from = shop.blockFrom[block];
      long to = shop.blockTo[block];
      stretches.add(new Stretch(end, from - clearance / 2));
      Arrays.stream(shop.anchorX)
          .filter(x -> from < x && x < to)
          .sorted()
          .distinct()
          .forEach(x -> stretches.add(new Stretch(x, x)));
      end = to + clearance / 2;
    }
    stretches.add(new Stretch(end, end));
    return stretches;
  }

  /**
   * Moves the anchor's links to the node that it lies on or beyond. An object may cover an anchor
   * within a block. That node then counts as partly before the object and partly behind it, which
   * is exact for all others, and too much by at most half its size for this one.
   */
  private void attach(int anchor) {
    long x = shop.anchorX[anchor];
    int last = fixed.size() - 1;
    int index = 0;
    double way = fixed.get(0).centre() - x;
    if (x >= shop.blockTo[shop.blocks - 1]) {
      index = last;
      way = x - fixed.get(last).centre();
    } else if (x > shop.blockFrom[0]) {
      for (int each = 1; each <= last; each++) {
        index = distance(each, x) < distance(index, x) ? each : index;
      }
      way = -distance(index, x);
    }
    way += Math.abs(shop.anchorY[anchor] - shop.lineY[0]);
    boolean mayBeCovered = isWithinBlock(fixed.get(index).centre());
    double overcharge = 0;
    for (int object = 0; object < shop.objects; object++) {
      double added = shop.anchorWeight[object][anchor];
      weight[object][movable + index] += added;
      weight[movable + index][object] += added;
      constant += way * added;
      overcharge = Math.max(overcharge, mayBeCovered ? added * size[object] / 2 : 0);
    }
    constant -= overcharge;
  }

  private double distance(int index, long x) {
    return Math.abs(fixed.get(index).centre() - x);
  }

  private boolean isWithinBlock(double x) {
    boolean within = false;
    for (int block = 0; block < shop.blocks; block++) {
      within |= shop.blockFrom[block] < x && x < shop.blockTo[block];
    }
    return within;
  }
}
