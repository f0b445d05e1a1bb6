package org.weberlayout.solver.multirow.doublerow;

import org.weberlayout.solver.shop.PaddedShop;

/** The objects of a double row renumbered in some order, with the sums that a sweep needs. */
final class Renumbering {
  final int count;

  /** The shop's number of each object. */
  final int[] object;

  final long[] half;

  /** The longest half of this object and all later ones; 0 after the last. */
  final long[] longestHalf;

  final long[][] weight;

  /** For each object and each k, the weight of its links to the first k. */
  final long[][] weightToFirst;

  private final PaddedShop padded;

  Renumbering(PaddedShop padded) {
    this.padded = padded;
    count = padded.objects;
    object = new int[count];
    half = new long[count];
    longestHalf = new long[count + 1];
    weight = new long[count][count];
    weightToFirst = new long[count][count + 1];
  }

  void arrange(int[] order) {
    for (int each = count - 1; each >= 0; each--) {
      object[each] = order[each];
      half[each] = padded.half[order[each]];
      longestHalf[each] = Math.max(half[each], longestHalf[each + 1]);
      long[] row = padded.shop.weight[order[each]];
      for (int other = 0; other < count; other++) {
        weight[each][other] = row[order[other]];
        weightToFirst[each][other + 1] = weightToFirst[each][other] + weight[each][other];
      }
    }
  }

  long degree(int each) {
    return weightToFirst[each][count];
  }
}
