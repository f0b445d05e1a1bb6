package org.weberlayout.solver.shop;

import java.util.Arrays;

/**
 * Some or all objects in their blocks, in order and without overlap.
 *
 * <p>Each block is a ring of its objects and one end mark, numbered {@code objects + block}. A
 * <em>slot</em> is the place just before an object or an end mark, and has its number.
 */
public final class BlockOrders {
  /** The block of an object that is not placed. */
  public static final int NOWHERE = -1;

  public final int[] next;
  public final int[] previous;

  /** By object or end mark. */
  public final int[] block;

  public final long[] centre;

  /** By block, the length that is still free. */
  public final long[] slack;

  /** The first {@link #count} entries are the placed objects, in the order of their insertion. */
  public final int[] placed;

  private final PaddedShop padded;
  private int count;

  public BlockOrders(PaddedShop padded) {
    this.padded = padded;
    next = new int[padded.objects + padded.blocks];
    previous = new int[next.length];
    block = new int[next.length];
    centre = new long[padded.objects];
    slack = new long[padded.blocks];
    placed = new int[padded.objects];
    clear();
  }

  public int count() {
    return count;
  }

  public int end(int ofBlock) {
    return padded.objects + ofBlock;
  }

  public void clear() {
    count = 0;
    Arrays.fill(block, NOWHERE);
    for (int each = 0; each < padded.blocks; each++) {
      int end = end(each);
      next[end] = end;
      previous[end] = end;
      block[end] = each;
      slack[each] = padded.capacity(each);
    }
  }

  /** Takes over a valid arrangement. */
  public void load(Arrangement arrangement) {
    clear();
    for (int object = 0; object < padded.objects; object++) {
      long x = arrangement.centre()[object];
      int slot = end(arrangement.block()[object]);
      while (previous[slot] < padded.objects && centre[previous[slot]] > x) {
        slot = previous[slot];
      }
      link(object, slot);
      centre[object] = x;
    }
  }

  /** Puts the object into the slot, whose block must have room, and pushes its neighbours aside. */
  public void insert(int object, int slot) {
    long middle = leftEdge(slot) - gap(slot) / 2;
    link(object, slot);
    centre[object] = middle;
    int end = end(block[slot]);
    for (int each = previous[object]; each != end; each = previous[each]) {
      centre[each] += Math.min(0, gap(next[each]));
    }
    for (int each = next[end]; each != end; each = next[each]) {
      centre[each] -= Math.min(0, gap(each));
    }
    for (int each = previous[end]; each != end; each = previous[each]) {
      centre[each] += Math.min(0, gap(next[each]));
    }
  }

  /** Takes out the object that was inserted last. */
  public void removeLast() {
    int object = placed[--count];
    next[previous[object]] = next[object];
    previous[next[object]] = previous[object];
    slack[block[object]] += padded.size[object];
    block[object] = NOWHERE;
  }

  /** The free length in the slot. */
  public long gap(int slot) {
    int left = previous[slot];
    return leftEdge(slot)
        - (left < padded.objects ? centre[left] + padded.half[left] : padded.from[block[slot]]);
  }

  /** The cost of the links among the placed objects and from them to the anchors. */
  public long cost() {
    long cost = 0;
    for (int index = 0; index < count; index++) {
      int object = placed[index];
      long x = centre[object];
      long y = padded.blockY[block[object]];
      long[] weight = padded.shop.weight[object];
      cost += padded.anchorCost(object, block[object], x);
      for (int earlier = 0; earlier < index; earlier++) {
        int other = placed[earlier];
        cost +=
            weight[other]
                * (Math.abs(x - centre[other]) + Math.abs(y - padded.blockY[block[other]]));
      }
    }
    return cost;
  }

  /** All objects must be placed. */
  public CostedArrangement toCosted() {
    return new CostedArrangement(
        new Arrangement(Arrays.copyOf(block, padded.objects), centre.clone()), cost());
  }

  private long leftEdge(int slot) {
    return slot < padded.objects ? centre[slot] - padded.half[slot] : padded.to[block[slot]];
  }

  private void link(int object, int slot) {
    previous[object] = previous[slot];
    next[object] = slot;
    next[previous[slot]] = object;
    previous[slot] = object;
    block[object] = block[slot];
    slack[block[slot]] -= padded.size[object];
    placed[count++] = object;
  }
}
