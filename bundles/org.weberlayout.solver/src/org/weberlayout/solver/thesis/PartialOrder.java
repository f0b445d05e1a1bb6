package org.weberlayout.solver.thesis;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A block with some items glued to its sides, and the three parts of §3.3's bound on its cost.
 *
 * <p>Each link is cut at the edges of the stretch that is still free. What lies outside that
 * stretch, or crosses all of it, is known and belongs to ξ1. Distances run between centres, and
 * only the lengths strictly between two objects are summed, which corrects ξ2R and (3.19).
 */
final class PartialOrder {
  private final BlockProblem block;

  /** The glued items at both ends, and the free ones from {@link #from} up to {@link #to}. */
  private final int[] items;

  /** SL and SR of the thesis. */
  private final long[] toLeft;

  private final long[] toRight;
  private final long[] scratchKey;
  private final int[] scratchOrder;
  private final long[] knownByDepth;
  private final long[] amongByDepth;
  private int from;
  private int to;
  private long freeLength;
  private int depth;

  /** Takes time cubic in the items; ξ3 is weaker, but valid, if told to stop meanwhile. */
  PartialOrder(BlockProblem block, BooleanSupplier stop) {
    this.block = block;
    items = IntStream.rangeClosed(0, block.gap).toArray();
    to = block.size[block.gap] > 0 ? items.length : block.gap;
    toLeft = block.leftWeight.clone();
    toRight = block.rightWeight.clone();
    scratchKey = new long[items.length];
    scratchOrder = new int[items.length];
    knownByDepth = new long[items.length + 1];
    amongByDepth = new long[items.length + 1];
    freeLength = block.length;
    for (int first = 0; first < to && !stop.getAsBoolean(); first++) {
      amongByDepth[0] += shareAmong(items[first], first + 1, to);
    }
  }

  int[] freeItems() {
    return Arrays.copyOfRange(items, from, to);
  }

  boolean isComplete() {
    return from == to;
  }

  /** Once complete. */
  int[] order() {
    return items.clone();
  }

  /** As in figure 3.1: the second item goes to the right side, and all others to the left. */
  void glue(int item) {
    boolean right = depth == 1;
    int place = from;
    while (items[place] != item) {
      place++;
    }
    int end = right ? --to : from++;
    items[place] = items[end];
    items[end] = item;
    long[] near = right ? toRight : toLeft;
    long[] far = right ? toLeft : toRight;
    long size = block.size[item];
    long known =
        knownByDepth[depth] + near[item] * (size / 2) + far[item] * (freeLength - size / 2);
    for (int index = from; index < to; index++) {
      long weight = block.weight(item, items[index]);
      known += near[items[index]] * size + weight * (size / 2);
      near[items[index]] += weight;
    }
    freeLength -= size;
    depth++;
    knownByDepth[depth] = known;
    amongByDepth[depth] = amongByDepth[depth - 1] - shareAmong(item, from, to);
  }

  /** Frees the item that was glued last. */
  void unglue() {
    boolean right = --depth == 1;
    int item = right ? items[to] : items[from - 1];
    long[] near = right ? toRight : toLeft;
    for (int index = from; index < to; index++) {
      near[items[index]] -= block.weight(item, items[index]);
    }
    freeLength += block.size[item];
    to += right ? 1 : 0;
    from -= right ? 0 : 1;
  }

  /** ξ1, which is the whole cost once the order is complete. */
  long known() {
    return knownByDepth[depth];
  }

  /** The first form of ξ2: each side orders the free items as suits it alone. */
  long sidesApart() {
    long bound = 0;
    for (long[] side : new long[][] {toLeft, toRight}) {
      long edge = 0;
      sortFreeByRatio(side);
      for (int index = from; index < to; index++) {
        int item = scratchOrder[index];
        bound += side[item] * (edge + block.size[item] / 2);
        edge += block.size[item];
      }
    }
    return bound;
  }

  /** The second form of ξ2, (3.19): one order serves both sides. */
  long sidesTogether() {
    for (int index = from; index < to; index++) {
      scratchKey[items[index]] = toLeft[items[index]] - toRight[items[index]];
    }
    sortFreeByRatio(scratchKey);
    long bound = 0;
    long edge = 0;
    for (int index = from; index < to; index++) {
      int item = scratchOrder[index];
      long centre = edge + block.size[item] / 2;
      bound += toLeft[item] * centre + toRight[item] * (freeLength - centre);
      edge += block.size[item];
    }
    return bound;
  }

  /** ξ3, with the half-lengths: of any three free items, one stands between the other two. */
  long amongFree() {
    return amongByDepth[depth];
  }

  /** The terms of ξ3 for the pairs and triples of the item with those in a range of places. */
  private long shareAmong(int item, int start, int end) {
    long[] size = block.size;
    long share = 0;
    for (int index = start; index < end; index++) {
      int second = items[index];
      long weight = block.weight(item, second);
      share += weight * (size[item] / 2 + size[second] / 2);
      for (int later = index + 1; later < end && weight > 0; later++) {
        int third = items[later];
        share +=
            Math.min(
                weight * size[third],
                Math.min(
                    block.weight(item, third) * size[second],
                    block.weight(second, third) * size[item]));
      }
    }
    return share;
  }

  /** By falling key over size. */
  private void sortFreeByRatio(long[] key) {
    for (int index = from; index < to; index++) {
      int item = items[index];
      int place = index;
      while (place > from
          && key[item] * block.size[scratchOrder[place - 1]]
              > key[scratchOrder[place - 1]] * block.size[item]) {
        scratchOrder[place] = scratchOrder[place - 1];
        place--;
      }
      scratchOrder[place] = item;
    }
  }
}
