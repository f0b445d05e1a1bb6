package org.weberlayout.solver.singlerow.relaxation;

/**
 * Lower bounds on the cost of the rest of the line, once a set of objects stands at its left.
 *
 * <p>They are the exact costs of a smaller problem, in which the shortest objects are known only by
 * their {@link Kinds}, and the room left empty only by its {@link Lanes}. Each is the integral of
 * the least crossing from the lane's origin on, rounded down to 16 bits.
 */
public final class CompletionBounds {
  static final int LARGEST = Character.MAX_VALUE;

  /** Shelves are large, so that the collector never copies them. */
  private static final int ENTRIES_PER_SHELF = 1 << 24;

  final TableDimensions design;

  /** The low bits of a cost that an entry leaves out. */
  final int droppedBits;

  private final int entriesPerPage;
  private final int pageBitsOfShelf;
  private final char[][] shelves;

  /** Bounds may be cut off where they would show that a cost reaches the ceiling. */
  CompletionBounds(TableDimensions design, long ceiling) {
    this.design = design;
    long range = Math.max(0, ceiling - leadOfNone());
    droppedBits = Long.SIZE - Long.numberOfLeadingZeros(range / LARGEST);
    entriesPerPage = design.kinds.count * design.lanes.slots;
    int fitting = Integer.SIZE - Integer.numberOfLeadingZeros(ENTRIES_PER_SHELF / entriesPerPage);
    pageBitsOfShelf = Math.min(design.pageBits, fitting);
    shelves = new char[design.pages() >> pageBitsOfShelf][];
  }

  /** No placement costs less. */
  public long bound() {
    return ((long) shelf(0)[0] << droppedBits) + leadOfNone();
  }

  public long bytes() {
    return (long) Character.BYTES * entriesPerPage * design.pages();
  }

  int shelfCount() {
    return shelves.length;
  }

  /** Apart from the constructor, since clearing a gigabyte takes time. */
  void allocate(int shelf) {
    shelves[shelf] = new char[entriesPerPage << pageBitsOfShelf];
  }

  char[] shelf(int page) {
    return shelves[page >>> pageBitsOfShelf];
  }

  /** The first slot of a kind of set on its page's shelf. */
  int start(int page, int kind) {
    return (page & ((1 << pageBitsOfShelf) - 1)) * entriesPerPage + kind * design.lanes.slots;
  }

  private long leadOfNone() {
    long origin = design.lanes.origin(0, 0);
    return design.subsets.leadAt(0, design.lanes.stretchAt(0, origin), origin);
  }
}
