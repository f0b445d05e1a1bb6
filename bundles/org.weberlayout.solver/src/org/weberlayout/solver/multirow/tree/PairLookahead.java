package org.weberlayout.solver.multirow.tree;

import java.util.Arrays;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Rules out children before they are bounded, by what pairs of objects not yet inserted cost each
 * other: their own link, and each one's length where it parts the other from its partners or pushes
 * it from the end of its block. A short search with forward checking looks for slots for the others
 * within the node's margin.
 */
final class PairLookahead {
  /** The object that is branched on, and the longest of the others. */
  private static final int MOST_OBJECTS = 16;

  /** A child stands if so many trial insertions have not ruled it out. */
  private static final int MOST_TRIALS = 40;

  /** An object's open slots after some trial insertions, and what each adds to the node's bound. */
  private static final class Domain {
    final int[] slot;
    final long[] excess;
    int object;
    int count;
    long least;

    Domain(int slots) {
      slot = new int[slots];
      excess = new long[slots];
    }
  }

  private final PaddedShop padded;
  private final BlockOrders rows;
  private final LinkCosts links;
  private final PairDistances pairDistances;
  private final int[] longestFirst;

  /** By object, then by slot: see {@link LinkCosts#fillBalances}. */
  private final long[][] balance;

  /** By the number of trial insertions; from that index on, the objects that are still out. */
  private final Domain[][] domains = new Domain[MOST_OBJECTS][MOST_OBJECTS];

  /** By block, the length of the earlier trial insertions. */
  private final long[] taken;

  private int objects;
  private int trials;

  PairLookahead(PaddedShop padded, BlockOrders rows, LinkCosts links, PairDistances pairDistances) {
    this.padded = padded;
    this.rows = rows;
    this.links = links;
    this.pairDistances = pairDistances;
    longestFirst = padded.longestFirst();
    balance = new long[padded.objects][rows.block.length];
    taken = new long[padded.blocks];
    for (Domain[] level : domains) {
      Arrays.setAll(level, unused -> new Domain(rows.block.length));
    }
  }

  /** Closes the object's slots in which no layout ends within the margin of the node's bound. */
  void closeSlots(int chosen, SlotCosts costs, long margin, NodeMultipliers multipliers) {
    objects = 0;
    add(chosen, costs, margin, multipliers);
    for (int index = 0; index < padded.objects && objects < MOST_OBJECTS; index++) {
      int other = longestFirst[index];
      if (other != chosen && rows.block[other] == BlockOrders.NOWHERE) {
        add(other, costs, margin, multipliers);
      }
    }
    Domain own = domains[0][0];
    for (int index = 0; index < own.count; index++) {
      trials = 0;
      if (!mayFit(0, own.slot[index], margin - own.excess[index])) {
        costs.close(chosen, own.slot[index]);
      }
    }
  }

  private void add(int object, SlotCosts costs, long margin, NodeMultipliers multipliers) {
    Domain domain = domains[0][objects++];
    domain.object = object;
    domain.count = 0;
    domain.least = 0;
    long least = costs.least(object);
    for (int block = 0; block < padded.blocks; block++) {
      int slot = rows.end(block);
      do {
        slot = rows.next[slot];
        long cost = costs.of(object, slot);
        domain.excess[domain.count] = cost - least;
        domain.slot[domain.count] = slot;
        domain.count += cost < least + margin ? 1 : 0;
      } while (slot != rows.end(block));
    }
    links.fillBalances(object, multipliers.slope[object], balance[object]);
  }

  /** False if the others use up this margin, once the first object of the level is in the slot. */
  private boolean mayFit(int level, int slot, long margin) {
    if (level + 1 == objects || ++trials > MOST_TRIALS) {
      return true;
    }
    Domain[] before = domains[level];
    Domain[] after = domains[level + 1];
    long left = margin;
    int fewest = level + 1;
    for (int other = level + 1; other < objects; other++) {
      narrow(before[level].object, slot, before[other], after[other], left);
      if (after[other].count == 0) {
        return false;
      }
      left -= after[other].least;
      fewest = after[other].count < after[fewest].count ? other : fewest;
    }
    Domain next = after[fewest];
    after[fewest] = after[level + 1];
    after[level + 1] = next;
    long size = padded.size[before[level].object];
    taken[rows.block[slot]] += size;
    boolean mayFit = mayFitSomewhere(level + 1, left);
    taken[rows.block[slot]] -= size;
    return mayFit;
  }

  /** Tries the slots of the level's first object, the cheapest first. */
  private boolean mayFitSomewhere(int level, long left) {
    Domain next = domains[level][level];
    while (true) {
      int best = 0;
      for (int index = 1; index < next.count; index++) {
        best = next.excess[index] < next.excess[best] ? index : best;
      }
      long excess = next.excess[best] - next.least;
      if (excess >= left) {
        return false;
      }
      if (mayFit(level, next.slot[best], left - excess)) {
        return true;
      }
      next.excess[best] = next.least + left;
    }
  }

  /**
   * Adds what the object in this slot costs another, beyond what is counted so far, and keeps the
   * other's slots that stay below the limit.
   */
  private void narrow(int object, int slot, Domain before, Domain after, long limit) {
    int other = before.object;
    int block = rows.block[slot];
    long weight = padded.shop.weight[object][other];
    long counted = pairDistances.leastCost(object, other);
    long halves = padded.half[object] + padded.half[other];
    long edge = links.packedEdge(slot);
    long slack = rows.slack[block];
    long[] ownBalance = balance[object];
    long partsOther = padded.size[object] * balance[other][slot];
    long size = padded.size[other];
    long isPushed = size * links.pressures(object)[slot];
    long rightOfIt = positive(partsOther) + positive(-isPushed);
    long leftOfIt = positive(-partsOther) + positive(isPushed);
    long[] otherPressure = links.pressures(other);
    long room = slack - taken[block] - padded.size[object];
    int count = 0;
    long least = limit;
    for (int index = 0; index < before.count; index++) {
      int otherSlot = before.slot[index];
      int otherBlock = rows.block[otherSlot];
      long ahead = links.packedEdge(otherSlot) - edge;
      long excess = before.excess[index] - before.least;
      if (otherBlock != block) {
        long between = halves + Math.max(ahead - slack, -ahead - rows.slack[otherBlock]);
        long rise = Math.abs(padded.blockY[block] - padded.blockY[otherBlock]);
        excess += positive(weight * (positive(between) + rise) - counted);
      } else if (size > room) {
        continue;
      } else {
        long isParted = size * ownBalance[otherSlot];
        long pushesOther = padded.size[object] * otherPressure[otherSlot];
        long onRight = rightOfIt + positive(-isParted) + positive(pushesOther);
        long onLeft = leftOfIt + positive(isParted) + positive(-pushesOther);
        excess += ahead == 0 ? Math.min(onRight, onLeft) : ahead > 0 ? onRight : onLeft;
        excess += weight * (Math.abs(ahead) + halves) - counted;
      }
      after.slot[count] = otherSlot;
      after.excess[count] = excess;
      count += (int) (excess - limit >>> Long.SIZE - 1);
      least -= positive(least - excess);
    }
    after.object = other;
    after.count = count;
    after.least = least;
  }

  /** The greater of this and 0, with no branch to mispredict. */
  private static long positive(long value) {
    return value & ~(value >> Long.SIZE - 1);
  }
}
