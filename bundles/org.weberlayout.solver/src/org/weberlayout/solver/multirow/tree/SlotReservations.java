package org.weberlayout.solver.multirow.tree;

import java.util.Arrays;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The room that the objects not yet inserted are expected to take in each slot: a running mean of
 * their cheapest slots on the way down the tree.
 *
 * <p>With that room kept free, the shadow prices are those of a full layout, and are highest where
 * the objects crowd. The room's price is taken off the bound again, so any guess is valid.
 */
final class SlotReservations {
  /** How much the latest node counts in the mean. */
  private static final double SMOOTHING = 0.35;

  private static final int START = -1;

  private final PaddedShop padded;
  private final OptimalCentres centres;
  private final BlockOrders rows;

  /** How many objects were inserted when this was learned. */
  private int count = START;

  /** By object, then by slot. */
  private final double[][] expected;

  /** By slot: the sum over the objects, and the length that was left idle beside it. */
  private final double[] total;

  private final long[] idle;

  // By slot, for the node in hand.
  private final double[] wanted;
  private final long[] spare;

  SlotReservations(PaddedShop padded, OptimalCentres centres) {
    this.padded = padded;
    this.centres = centres;
    rows = centres.rows();
    expected = new double[padded.objects][];
    total = new double[padded.objects + padded.blocks];
    idle = new long[total.length];
    wanted = new double[total.length];
    spare = new long[total.length];
  }

  /** Becomes the mean of the earlier reservations and of the cheapest slots at this node. */
  void follow(SlotReservations earlier, SlotCosts costs) {
    count = rows.count();
    Arrays.fill(total, 0);
    for (int object = 0; object < padded.objects; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        if (expected[object] == null) {
          expected[object] = new double[total.length];
        }
        double[] own = expected[object];
        if (earlier.count == START) {
          Arrays.fill(own, 0);
        } else {
          System.arraycopy(earlier.expected[object], 0, own, 0, own.length);
          earlier.splitSlot(own);
        }
        for (int slot = 0; slot < own.length; slot++) {
          own[slot] *= 1 - SMOOTHING;
          total[slot] += own[slot];
        }
        int cheapest = costs.cheapestSlot(object);
        own[cheapest] += SMOOTHING * padded.size[object];
        total[cheapest] += SMOOTHING * padded.size[object];
      }
    }
    for (int slot = 0; slot < idle.length; slot++) {
      idle[slot] = rows.block[slot] == BlockOrders.NOWHERE ? 0 : centres.idle(slot);
    }
  }

  /** Reserves the room at this node or a child, and moves the centres to make it. */
  void apply() {
    if (count == START || rows.count() == padded.objects) {
      Arrays.fill(centres.reserved, 0);
      return;
    }
    System.arraycopy(total, 0, wanted, 0, total.length);
    System.arraycopy(idle, 0, spare, 0, idle.length);
    if (rows.count() > count) {
      int inserted = rows.placed[count];
      double[] own = expected[inserted];
      for (int slot = 0; slot < wanted.length; slot++) {
        wanted[slot] = Math.max(0, wanted[slot] - own[slot]);
      }
      splitSlot(wanted);
      if (rows.previous[inserted] >= padded.objects) {
        spare[inserted] = spare[rows.next[inserted]];
        spare[rows.next[inserted]] = 0;
      }
    }
    for (int block = 0; block < padded.blocks; block++) {
      layOut(block);
    }
  }

  /** An object inserted since has cut its slot in two. */
  private void splitSlot(double[] lengths) {
    if (rows.count() > count) {
      int inserted = rows.placed[count];
      lengths[rows.next[inserted]] /= 2;
      lengths[inserted] = lengths[rows.next[inserted]];
    }
  }

  /** Neighbours that touched still do, which leaves the flow little to mend. */
  private void layOut(int block) {
    int end = rows.end(block);
    double allWanted = wanted[end];
    long allSpare = spare[end];
    for (int slot = rows.next[end]; slot != end; slot = rows.next[slot]) {
      allWanted += wanted[slot];
      allSpare += spare[slot];
    }
    long left = rows.slack[block];
    double granted = Math.min(1, left / (allWanted + 1));
    int last = end;
    int slot = end;
    do {
      slot = rows.next[slot];
      centres.reserved[slot] = Math.min(left, (long) (granted * wanted[slot]));
      left -= centres.reserved[slot];
      last = spare[slot] > 0 ? slot : last;
    } while (slot != end);
    double stretch = (double) left / Math.max(1, allSpare);
    long edge = padded.from[block];
    for (slot = rows.next[end]; slot != end; slot = rows.next[slot]) {
      long gap = slot == last ? left : Math.min(left, (long) (stretch * spare[slot]));
      left -= gap;
      edge += gap + centres.reserved[slot] + padded.size[slot];
      rows.centre[slot] = edge - padded.half[slot];
    }
  }
}
