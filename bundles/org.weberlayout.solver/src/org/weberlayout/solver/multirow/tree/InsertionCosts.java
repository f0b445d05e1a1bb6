package org.weberlayout.solver.multirow.tree;

import java.util.Arrays;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The least that an object adds to a partial layout in each slot, wherever the others go.
 *
 * <p>It pays the slot's shadow price for its length, and its links to anchors and placed objects.
 * Its {@link LinkCosts} are those to copies of its partners, which stand where they suit it best.
 * The amounts of several objects add up to a valid bound, because no two of them share a link or a
 * length. Only the slots that the node's parent left open are priced.
 */
final class InsertionCosts {
  private final PaddedShop padded;
  private final OptimalCentres centres;
  private final BlockOrders rows;
  private final LinkCosts links;

  /** By object, how many slots it has. */
  private final int[] count;

  // By object, then from left to right in each block.
  private final int[][] slots;
  private final long[][] linkCost;

  /** By object, then by slot: the centre at which its links cost least. */
  private final long[][] bestCentre;

  InsertionCosts(PaddedShop padded, OptimalCentres centres, LinkCosts links) {
    this.padded = padded;
    this.centres = centres;
    rows = centres.rows();
    this.links = links;
    count = new int[padded.objects];
    slots = new int[padded.objects][padded.objects + padded.blocks];
    linkCost = new long[padded.objects][padded.objects + padded.blocks];
    bestCentre = new long[padded.objects][padded.objects + padded.blocks];
  }

  /** Prices the links of the objects not yet inserted, and adds their slopes to the centres. */
  void prepare(NodeMultipliers multipliers) {
    links.pack();
    Arrays.fill(centres.addedSlope, 0);
    for (int object = 0; object < padded.objects; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        count[object] = multipliers.listSlots(object, slots[object]);
        links.select(object, multipliers.slope[object], centres.addedSlope);
        links.price(slots[object], count[object], linkCost[object], bestCentre[object]);
      }
    }
  }

  /** Once the centres are settled: fills in the cost of each slot, and returns the least. */
  long measure(int object, long[] costs) {
    Arrays.fill(costs, NodeRelaxation.IMPOSSIBLE);
    int[] own = slots[object];
    long[] ofLinks = linkCost[object];
    long size = padded.size[object];
    long least = NodeRelaxation.IMPOSSIBLE;
    for (int index = 0; index < count[object]; index++) {
      long cost = ofLinks[index] + centres.shadowPrice(own[index]) * size;
      costs[own[index]] = cost;
      least = Math.min(least, cost);
    }
    return least;
  }

  /** Fills in the next multipliers, with the slots that stay within the margin. */
  void learn(NodeMultipliers present, NodeMultipliers next, SlotCosts costs, long margin) {
    next.inserted = rows.count();
    for (int object = 0; object < padded.objects; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        int[] kept = next.slotsOf(object);
        int open = 0;
        long limit = costs.least(object) + margin;
        for (int index = 0; index < count[object]; index++) {
          kept[open] = slots[object][index];
          open += costs.of(object, kept[open]) < limit ? 1 : 0;
        }
        next.openSlots[object] = open;
        int slot = costs.cheapestSlot(object);
        for (int block = 0; block < padded.blocks; block++) {
          next.slope[object][block] =
              links.improvedSlope(
                  object, slot, bestCentre[object][slot], block, present.slope[object][block]);
        }
      }
    }
  }
}
