package org.weberlayout.solver.singlerow.relaxation;

import org.weberlayout.solver.singlerow.model.AnchorCostTable;

/** For each page and kind, the least crossing of such a set on each stretch that it can reach. */
final class LeastCuts {
  private final TableDimensions design;
  private final AnchorCostTable pulls;
  private final int droppedBits;
  private final int stretchBits;
  private final int stretchMask;

  /** By kind, then by the page and the stretch's last bits. */
  private final int[][] least;

  LeastCuts(TableDimensions design, int droppedBits) {
    this.design = design;
    this.droppedBits = droppedBits;
    pulls = design.subsets.row.pulls;
    stretchBits = design.reach.bits;
    stretchMask = (1 << stretchBits) - 1;
    least = new int[design.kinds.count][];
  }

  void allocate(int kind) {
    least[kind] = new int[design.pages() << stretchBits];
  }

  /** The crossing comes without its dropped bits. */
  void set(int page, int kind, int stretch, int crossing) {
    least[kind][page << stretchBits | stretch & stretchMask] = crossing;
  }

  long at(int page, int kind, int stretch) {
    assert design.reach.reaches(design.size(page, kind), design.size(page, kind), stretch);
    return (long) least[kind][page << stretchBits | stretch & stretchMask] << droppedBits;
  }

  int perPage() {
    return least.length << stretchBits;
  }

  /** Those of one page lie far apart, which is slow to read again and again. */
  void copy(int page, int[] copy) {
    for (int index = 0; index < copy.length; index++) {
      copy[index] = least[index >> stretchBits][page << stretchBits | index & stretchMask];
    }
  }

  /** As {@link #at}, from a {@link #copy} of the page. */
  long in(int[] copy, int kind, int stretch) {
    return (long) copy[kind << stretchBits | stretch & stretchMask] << droppedBits;
  }

  /** Negative if it runs backwards. */
  long integral(int page, int kind, long from, long to) {
    long sum = 0;
    long x = Math.min(from, to);
    long last = Math.max(from, to);
    for (int stretch = pulls.stretchAt(x); x < last; stretch++) {
      long end = Math.min(last, pulls.end[stretch]);
      sum += at(page, kind, stretch) * (end - x);
      x = end;
    }
    return from < to ? sum : -sum;
  }
}
