package org.weberlayout.solver.singlerow.relaxation;

/**
 * Lower bounds on the cost of the rest of the line, once a set of objects stands at its left.
 *
 * <p>They are the exact costs of a state-space relaxation, which knows the aggregated objects only
 * by their {@link SubsetClasses} and the slack used only by its {@link SlackBuckets}. Each is the
 * integral of the least crossing weight from the bucket's origin on, rounded down to 16 bits.
 */
public final class CompletionBounds {
  static final int LARGEST = Character.MAX_VALUE;

  /** Chunks are large, so that the collector never copies them. */
  private static final int ENTRIES_PER_CHUNK = 1 << 24;

  final TableDimensions dimensions;

  /** The low bits of a cost that an entry leaves out. */
  final int droppedBits;

  private final int entriesPerExplicitSet;
  private final int explicitSetBitsOfChunk;
  private final char[][] chunks;

  /** Bounds may be cut off where they would show that a cost reaches the upper bound. */
  CompletionBounds(TableDimensions dimensions, long upperBound) {
    this.dimensions = dimensions;
    long range = Math.max(0, upperBound - offsetOfNone());
    droppedBits = Long.SIZE - Long.numberOfLeadingZeros(range / LARGEST);
    entriesPerExplicitSet = dimensions.classes.count * dimensions.buckets.slots;
    int fitting =
        Integer.SIZE - Integer.numberOfLeadingZeros(ENTRIES_PER_CHUNK / entriesPerExplicitSet);
    explicitSetBitsOfChunk = Math.min(dimensions.explicitSetBits, fitting);
    chunks = new char[dimensions.explicitSets() >> explicitSetBitsOfChunk][];
  }

  /** No placement costs less. */
  public long bound() {
    return ((long) chunk(0)[0] << droppedBits) + offsetOfNone();
  }

  public long bytes() {
    return (long) Character.BYTES * entriesPerExplicitSet * dimensions.explicitSets();
  }

  int chunkCount() {
    return chunks.length;
  }

  /** Apart from the constructor, since clearing a gigabyte takes time. */
  void allocate(int chunk) {
    chunks[chunk] = new char[entriesPerExplicitSet << explicitSetBitsOfChunk];
  }

  char[] chunk(int explicitSet) {
    return chunks[explicitSet >>> explicitSetBitsOfChunk];
  }

  /** The first slot of a subset class of set on its explicit set's chunk. */
  int start(int explicitSet, int subsetClass) {
    return (explicitSet & ((1 << explicitSetBitsOfChunk) - 1)) * entriesPerExplicitSet
        + subsetClass * dimensions.buckets.slots;
  }

  private long offsetOfNone() {
    long origin = dimensions.buckets.origin(0, 0);
    return dimensions.subsets.offsetAt(0, dimensions.buckets.intervalAt(0, origin), origin);
  }
}
