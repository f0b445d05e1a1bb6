package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;
import org.weberlayout.solver.shop.Arrangement;

/**
 * An order that can be changed, with its centres, balances and cost kept up to date. Blocks may
 * overflow. Others read the arrays and never write them.
 */
public final class OrderState {
  public final SingleRow row;

  // By place.
  public final int[] object;
  public final int[] block;
  public final long[] centre;
  public final long[] balance;

  /** By object. */
  public final int[] placeOf;

  /** Each block's first place, and the number of objects at the end. */
  public final int[] first;

  /** Each block's capacity less its objects' sizes. */
  public final long[] slack;

  public final long[] blockCost;

  private final BlockCentres centres;
  private final int[] heldObject;
  private final long[] heldBalance;
  private long cost;
  private int overflowing;

  public OrderState(SingleRow row) {
    this.row = row;
    object = new int[row.objects];
    block = new int[row.objects];
    centre = new long[row.objects];
    balance = new long[row.objects];
    placeOf = new int[row.objects];
    first = new int[row.blocks + 1];
    slack = new long[row.blocks];
    blockCost = new long[row.blocks];
    centres = new BlockCentres(row);
    heldObject = new int[row.objects];
    heldBalance = new long[row.objects];
  }

  public long cost() {
    return cost;
  }

  public boolean isFeasible() {
    return overflowing == 0;
  }

  public Order order() {
    return new Order(object.clone(), block.clone());
  }

  public Arrangement toArrangement() {
    Arrangement arrangement = new Arrangement(new int[row.objects], new long[row.objects]);
    for (int place = 0; place < row.objects; place++) {
      arrangement.block()[object[place]] = row.shopBlock[block[place]];
      arrangement.centre()[object[place]] = centre[place];
    }
    return arrangement;
  }

  /** Takes time quadratic in the objects. */
  public void load(Order order) {
    System.arraycopy(order.object(), 0, object, 0, row.objects);
    Arrays.fill(first, 0);
    System.arraycopy(row.capacity, 0, slack, 0, row.blocks);
    for (int place = 0; place < row.objects; place++) {
      first[order.block()[place] + 1]++;
      slack[order.block()[place]] -= row.size[object[place]];
      balance[place] = 2 * weightTo(object[place], place) - row.degree[object[place]];
    }
    overflowing = 0;
    for (int each = 0; each < row.blocks; each++) {
      first[each + 1] += first[each];
      overflowing += slack[each] < 0 ? 1 : 0;
    }
    renew(0, row.blocks - 1);
  }

  /** Moves the gaps of a block to where they cost least. */
  public void settle(int which) {
    long settled =
        centres.place(which, slack[which], object, balance, first[which], first[which + 1], centre);
    cost += settled - blockCost[which];
    blockCost[which] = settled;
  }

  /**
   * Moves an object within its block. Those that it passes make way by its size, and their gaps go
   * with them.
   *
   * @param change what that does to the cost
   */
  public void reinsert(int from, int to, long change) {
    int mover = object[from];
    long[] weight = row.weight[mover];
    int step = to > from ? 1 : -1;
    long way = step * row.size[mover];
    long moverBalance = balance[from];
    long moverCentre = centre[to] + step * (row.size[object[to]] - row.size[mover]) / 2;
    for (int place = from; place != to; place += step) {
      int passed = object[place + step];
      long turned = 2 * step * weight[passed];
      moverBalance += turned;
      object[place] = passed;
      placeOf[passed] = place;
      balance[place] = balance[place + step] - turned;
      centre[place] = centre[place + step] - way;
    }
    object[to] = mover;
    placeOf[mover] = to;
    balance[to] = moverBalance;
    centre[to] = moverCentre;
    blockCost[block[to]] += change;
    cost += change;
  }

  /** Exchanges two runs of objects, of which the first lies in an earlier block. */
  public void exchange(BlockSegment left, BlockSegment right) {
    for (int place = left.first; place < left.end; place++) {
      pass(place, left.end, right.end, 2);
    }
    for (int place = right.first; place < right.end; place++) {
      pass(place, left.end, right.first, -2);
    }
    int count = right.end - left.first;
    System.arraycopy(object, left.first, heldObject, left.first, count);
    System.arraycopy(balance, left.first, heldBalance, left.first, count);
    int next = restore(right.first, right.end, left.first);
    next = restore(left.end, right.first, next);
    restore(left.first, left.end, next);
    for (int each = left.block + 1; each <= right.block; each++) {
      first[each] += right.count() - left.count();
    }
    addSlack(left.block, left.size - right.size);
    addSlack(right.block, right.size - left.size);
    renew(left.block, right.block);
  }

  private long weightTo(int one, int places) {
    long[] weight = row.weight[one];
    long sum = 0;
    for (int place = 0; place < places; place++) {
      sum += weight[object[place]];
    }
    return sum;
  }

  private void pass(int mover, int from, int end, int factor) {
    long[] weight = row.weight[object[mover]];
    long sum = 0;
    for (int place = from; place < end; place++) {
      long turned = factor * weight[object[place]];
      balance[place] -= turned;
      sum += turned;
    }
    balance[mover] += sum;
  }

  private int restore(int from, int end, int to) {
    System.arraycopy(heldObject, from, object, to, end - from);
    System.arraycopy(heldBalance, from, balance, to, end - from);
    return to + end - from;
  }

  private void addSlack(int which, long added) {
    overflowing -= slack[which] < 0 ? 1 : 0;
    slack[which] += added;
    overflowing += slack[which] < 0 ? 1 : 0;
  }

  private void renew(int firstBlock, int lastBlock) {
    for (int each = firstBlock; each <= lastBlock; each++) {
      for (int place = first[each]; place < first[each + 1]; place++) {
        block[place] = each;
        placeOf[object[place]] = place;
      }
      settle(each);
    }
  }
}
