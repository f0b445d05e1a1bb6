package org.weberlayout.solver.singlerow.model;

/**
 * Neighbours in one block of a {@link OrderState}; with none, a place between two. Made for reuse.
 */
public final class BlockSegment {
  public int block;
  public int first;
  public int end;

  /** The sum of the objects' sizes. */
  public long size;

  public void startAt(int inBlock, int place) {
    block = inBlock;
    first = place;
    end = place;
    size = 0;
  }

  /** Takes in the next object, if the block has one. */
  public boolean grow(OrderState state) {
    if (end == state.first[block + 1]) {
      return false;
    }
    size += state.row.size[state.object[end++]];
    return true;
  }

  public int count() {
    return end - first;
  }
}
