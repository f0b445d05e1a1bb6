package org.weberlayout.solver.line.exact;

/** The sums over the sets that share their high bits. One thread turns it from page to page. */
final class Page {
  /** The size and the cells of the high bits. */
  long size;

  int cells;

  /** Each object's balance if it follows just the high bits; by bit. */
  final long[] balance;

  /** The weight between a set and the other objects; by its low bits. */
  final long[] cut;

  private final Subsets subsets;

  Page(Subsets subsets) {
    this.subsets = subsets;
    balance = new long[subsets.bits];
    cut = new long[subsets.pageSize];
  }

  void turnTo(int high) {
    size = 0;
    cells = 0;
    cut[0] = 0;
    for (int bit = 0; bit < subsets.bits; bit++) {
      balance[bit] = -subsets.row.degree[subsets.object[bit]];
    }
    for (int rest = high; rest != 0; rest &= rest - 1) {
      add(subsets.lowBits + Integer.numberOfTrailingZeros(rest));
    }
    for (int bit = 0; bit < subsets.lowBits; bit++) {
      addLow(1 << bit, balance[bit], subsets.lowPull[bit]);
    }
  }

  private void add(int added) {
    size += subsets.size[added];
    cells += subsets.cells[added];
    cut[0] -= balance[added];
    long[] weight = subsets.row.weight[subsets.object[added]];
    for (int bit = 0; bit < subsets.bits; bit++) {
      balance[bit] += 2 * weight[subsets.object[bit]];
    }
  }

  private void addLow(int mask, long highBalance, long[] pull) {
    for (int low = 0; low < mask; low++) {
      cut[mask + low] = cut[low] - highBalance - pull[low];
    }
  }
}
