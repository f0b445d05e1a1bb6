package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.Shop;

/**
 * A shop as nodes in one row. The objects, grown by the clearance, come first. Then comes the empty
 * room. Last are the fixed nodes from left to right: the shop's two ends, the anchors, and on a
 * single line the gaps between blocks. Each node stands for a random point of itself. Several lines
 * are laid over each other, so each size counts divided by their number.
 *
 * <p>Up to the {@link OverlapError} between objects, the cost along x is at least {@link #constant}
 * plus each node's size times the weight that passes over it. Without anchors, and without gaps
 * that count, the objects alone are nodes.
 */
final class BetweennessModel {
  private record Stretch(long from, long to) {
    double centre() {
      return (from + to) / 2.0;
    }

    boolean surrounds(double x) {
      return from < x && x < to;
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
      size[object] = (double) (shop.length[object] + clearance) / shop.lines;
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
      attach(anchor, clearance);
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
    List<Stretch> blocks = blocks(shop);
    List<Stretch> stretches = new ArrayList<>();
    if (shop.anchors == 0 && blocks.size() == 1) {
      return stretches;
    }
    long end = blocks.get(0).from() - clearance / 2;
    for (Stretch block : blocks) {
      stretches.add(new Stretch(end, block.from() - clearance / 2));
      Arrays.stream(shop.anchorX)
          .filter(block::surrounds)
          .sorted()
          .distinct()
          .forEach(x -> stretches.add(new Stretch(x, x)));
      end = block.to() + clearance / 2;
    }
    stretches.add(new Stretch(end, end));
    return stretches;
  }

  /** Several lines count as one block, and their zones as empty room. */
  private static List<Stretch> blocks(Shop shop) {
    if (shop.lines > 1) {
      long from = Arrays.stream(shop.blockFrom).min().orElseThrow();
      return List.of(new Stretch(from, Arrays.stream(shop.blockTo).max().orElseThrow()));
    }
    return IntStream.range(0, shop.blocks)
        .mapToObj(block -> new Stretch(shop.blockFrom[block], shop.blockTo[block]))
        .toList();
  }

  /** Moves the anchor's links to the node that it lies on or beyond. */
  private void attach(int anchor, long clearance) {
    List<Stretch> blocks = blocks(shop);
    long x = shop.anchorX[anchor];
    int last = fixed.size() - 1;
    int index = 0;
    double way = fixed.get(0).centre() - x;
    if (x >= blocks.get(blocks.size() - 1).to()) {
      index = last;
      way = x - fixed.get(last).centre();
    } else if (x > blocks.get(0).from()) {
      for (int each = 1; each <= last; each++) {
        index = distance(each, x) < distance(index, x) ? each : index;
      }
      way = -distance(index, x);
    }
    for (int object = 0; object < shop.objects; object++) {
      double added = shop.anchorWeight[object][anchor];
      weight[object][movable + index] += added;
      weight[movable + index][object] += added;
      constant += way * added;
    }
    double centre = fixed.get(index).centre();
    if (blocks.stream().anyMatch(block -> block.surrounds(centre))) {
      constant -= OverlapError.atAnchor(shop, clearance, anchor);
    }
  }

  private double distance(int index, long x) {
    return Math.abs(fixed.get(index).centre() - x);
  }
}
