package org.weberlayout.solver.lines.floor;

import java.util.Arrays;
import org.weberlayout.solver.shop.Arrangement;

/**
 * Some or all objects in their blocks, in order and without overlap.
 *
 * <p>Each block is a ring of its objects and one end mark, numbered {@code objects + block}. A
 * <em>slot</em> is the place just before an object or an end mark, and has its number.
 */
public final class Rows {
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

  private final Floor floor;
  private int count;

  public Rows(Floor floor) {
    this.floor = floor;
    next = new int[floor.objects + floor.blocks];
    previous = new int[next.length];
    block = new int[next.length];
    centre = new long[floor.objects];
    slack = new long[floor.blocks];
    placed = new int[floor.objects];
    clear();
  }

  public int count() {
    return count;
  }

  public int end(int ofBlock) {
    return floor.objects + ofBlock;
  }

  public void clear() {
    count = 0;
    Arrays.fill(block, NOWHERE);
    for (int each = 0; each < floor.blocks; each++) {
      int end = end(each);
      next[end] = end;
      previous[end] = end;
      block[end] = each;
      slack[each] = floor.capacity(each);
    }
  }

  /** Takes over a valid arrangement. */
  public void load(Arrangement arrangement) {
    clear();
    for (int object = 0; object < floor.objects; object++) {
      long x = arrangement.centre()[object];
      int slot = end(arrangement.block()[object]);
      while (previous[slot] < floor.objects && centre[previous[slot]] > x) {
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
    slack[block[object]] += floor.size[object];
    block[object] = NOWHERE;
  }

  /** The free length in the slot. */
  public long gap(int slot) {
    int left = previous[slot];
    return leftEdge(slot)
        - (left < floor.objects ? centre[left] + floor.half[left] : floor.from[block[slot]]);
  }

  /** The cost of the links among the placed objects and from them to the anchors. */
  public long cost() {
    long cost = 0;
    for (int index = 0; index < count; index++) {
      int object = placed[index];
      long x = centre[object];
      long y = floor.blockY[block[object]];
      long[] weight = floor.shop.weight[object];
      cost += floor.anchorCost(object, block[object], x);
      for (int earlier = 0; earlier < index; earlier++) {
        int other = placed[earlier];
        cost +=
            weight[other]
                * (Math.abs(x - centre[other]) + Math.abs(y - floor.blockY[block[other]]));
      }
    }
    return cost;
  }

  /** All objects must be placed. */
  public Layout toLayout() {
    return new Layout(new Arrangement(Arrays.copyOf(block, floor.objects), centre.clone()), cost());
  }

  private long leftEdge(int slot) {
    return slot < floor.objects ? centre[slot] - floor.half[slot] : floor.to[block[slot]];
  }

  private void link(int object, int slot) {
    previous[object] = previous[slot];
    next[object] = slot;
    next[previous[slot]] = object;
    previous[slot] = object;
    block[object] = block[slot];
    slack[block[slot]] -= floor.size[object];
    placed[count++] = object;
  }
}
