package org.weberlayout.solver.singlerow.relaxation;

/** Reads a {@link CompletionBounds} for one set at a time. An instance serves one thread. */
public final class BoundLookup {
  /** The room left empty in lane k is from k × this on. */
  public final long laneWidth;

  /** And it lies no further than this past the lane's start. */
  public final long laneInside;

  /** Some optimum leaves only multiples of this empty. */
  public final long grain;

  private final CompletionBounds table;
  private final Subsets subsets;
  private final SubsetClasses kinds;
  private final SlackBuckets lanes;

  private long set;
  private long cut;
  private long size;
  private int firstBlock;
  private char[] shelf;
  private int start;

  // For the stretch last read.
  private int stretch;
  private long crossing;
  private long lead;

  public BoundLookup(CompletionBounds table) {
    this.table = table;
    subsets = table.design.subsets;
    kinds = table.design.kinds;
    lanes = table.design.lanes;
    grain = table.design.grain;
    laneWidth = lanes.width;
    laneInside = lanes.inside;
  }

  public void turnTo(long ofSet, long ofSize, long ofCut) {
    set = ofSet;
    cut = ofCut;
    long hidden = set & ((1L << kinds.hidden) - 1);
    long hiddenSize = subsets.sizes.of(hidden);
    int kind = kinds.kindOf(Long.bitCount(hidden), hiddenSize);
    int page = (int) (set >>> kinds.hidden);
    size = ofSize - hiddenSize + kinds.size[kind];
    firstBlock = lanes.firstBlock(size);
    shelf = table.shelf(page);
    start = table.start(page, kind);
    stretch = -1;
  }

  /**
   * A bound on the sum, in the sense of the row, over the objects outside the set, if the set ends
   * in this block and lane.
   */
  public long rest(int block, int lane) {
    long origin = lanes.origin(size, block) + lane * laneWidth;
    int reached = lanes.stretchAt(block, origin);
    if (reached != stretch) {
      stretch = reached;
      crossing = subsets.crossing(set, cut, stretch);
      lead = subsets.lead(set, stretch);
    }
    long entry = shelf[start + (block - firstBlock) * lanes.overlap + lane];
    return (entry << table.droppedBits) + lead + crossing * origin;
  }
}
