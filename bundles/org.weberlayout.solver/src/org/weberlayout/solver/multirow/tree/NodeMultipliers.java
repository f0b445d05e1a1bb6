package org.weberlayout.solver.multirow.tree;

import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/** What a node hands down to its children about the objects not yet inserted. */
final class NodeMultipliers {
  private static final int START = -1;

  /** By object, then by block: the sum of the slopes that {@link LinkCosts} deals out. */
  final long[][] slope;

  /** By object, in how many slots it may stand in a layout that beats the best. */
  final int[] openSlots;

  final SlotReservations reservations;

  /** How many objects were inserted at that node. */
  int inserted = START;

  private final PaddedShop padded;
  private final BlockOrders rows;
  private final int[][] slots;

  NodeMultipliers(PaddedShop padded, OptimalCentres centres) {
    this.padded = padded;
    rows = centres.rows();
    slope = new long[padded.objects][padded.blocks];
    openSlots = new int[padded.objects];
    slots = new int[padded.objects][0];
    reservations = new SlotReservations(padded, centres);
  }

  /** The list of the object's open slots, with room for all that exist now. */
  int[] slotsOf(int object) {
    if (slots[object].length < rows.count() + padded.blocks) {
      slots[object] = new int[rows.count() + padded.blocks];
    }
    return slots[object];
  }

  /** Lists the open slots at that node or a child, from left to right, and returns their number. */
  int listSlots(int object, int[] list) {
    if (inserted == START) {
      return listAllSlots(object, list);
    }
    int latest = rows.count() > inserted ? rows.placed[inserted] : -1;
    int split = latest < 0 ? -1 : rows.next[latest];
    int full =
        latest >= 0 && rows.slack[rows.block[latest]] < padded.size[object]
            ? rows.block[latest]
            : -1;
    int[] open = slots[object];
    int count = 0;
    for (int index = 0; index < openSlots[object]; index++) {
      int slot = open[index];
      if (rows.block[slot] != full) {
        list[count] = latest;
        count += slot == split ? 1 : 0;
        list[count++] = slot;
      }
    }
    return count;
  }

  private int listAllSlots(int object, int[] list) {
    int count = 0;
    for (int block = 0; block < padded.blocks; block++) {
      if (padded.shop.fits[object][block] && rows.slack[block] >= padded.size[object]) {
        int slot = rows.end(block);
        do {
          slot = rows.next[slot];
          list[count++] = slot;
        } while (slot != rows.end(block));
      }
    }
    return count;
  }
}
