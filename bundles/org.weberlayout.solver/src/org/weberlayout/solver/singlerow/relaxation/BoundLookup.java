package org.weberlayout.solver.singlerow.relaxation;

/** Reads a {@link CompletionBounds} for one set at a time. An instance serves one thread. */
public final class BoundLookup {
  /** The slack used in bucket k is from k × this on. */
  public final long bucketWidth;

  /** And it lies no further than this past the bucket's start. */
  public final long bucketInside;

  /** Some optimum leaves only multiples of this empty. */
  public final long grain;

  private final CompletionBounds table;
  private final Subsets subsets;
  private final SubsetClasses classes;
  private final SlackBuckets buckets;

  private long set;
  private long cut;
  private long size;
  private int firstBlock;
  private char[] chunk;
  private int start;

  // For the interval last read.
  private int interval;
  private long crossing;
  private long offset;

  public BoundLookup(CompletionBounds table) {
    this.table = table;
    subsets = table.dimensions.subsets;
    classes = table.dimensions.classes;
    buckets = table.dimensions.buckets;
    grain = table.dimensions.grain;
    bucketWidth = buckets.width;
    bucketInside = buckets.inside;
  }

  public void select(long ofSet, long ofSize, long ofCut) {
    set = ofSet;
    cut = ofCut;
    long aggregated = set & ((1L << classes.aggregated) - 1);
    long aggregatedSize = subsets.sizes.of(aggregated);
    int subsetClass = classes.subsetClassOf(Long.bitCount(aggregated), aggregatedSize);
    int explicitSet = (int) (set >>> classes.aggregated);
    size = ofSize - aggregatedSize + classes.size[subsetClass];
    firstBlock = buckets.firstBlock(size);
    chunk = table.chunk(explicitSet);
    start = table.start(explicitSet, subsetClass);
    interval = -1;
  }

  /**
   * A bound on the sum, in the sense of the row, over the objects outside the set, if the set ends
   * in this block and bucket.
   */
  public long remaining(int block, int bucket) {
    long origin = buckets.origin(size, block) + bucket * bucketWidth;
    int reached = buckets.intervalAt(block, origin);
    if (reached != interval) {
      interval = reached;
      crossing = subsets.crossing(set, cut, interval);
      offset = subsets.offset(set, interval);
    }
    long entry = chunk[start + (block - firstBlock) * buckets.overlap + bucket];
    return (entry << table.droppedBits) + offset + crossing * origin;
  }
}
