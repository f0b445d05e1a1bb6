package org.weberlayout.solver.singlerow.anneal;

import org.weberlayout.solver.anneal.OverflowPenalties;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.singlerow.model.BlockCentres;
import org.weberlayout.solver.singlerow.model.BlockSegment;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * Exchanges short runs of objects between two blocks; one run may be empty. Blocks are mostly full,
 * so the second run is chosen to match the first in size.
 */
final class SegmentExchange {
  private static final int LONGEST_RUN = 4;
  private static final int ALIKE = 5;
  private static final int STEPS_PER_DRAW = 45;
  private static final int STEPS_PER_PRICING = 70;

  /** Overflow also shortens distances, so only this share of its price is surely lost. */
  private static final double SURE_SHARE = 0.2;

  private final SingleRow row;
  private final OrderState state;
  private final OverflowPenalties penalties;
  private final SplitMix random;
  private final BlockCentres centres;
  private final int[] bySize;
  private final BlockSegment one = new BlockSegment();
  private final BlockSegment other = new BlockSegment();

  // The two blocks as they would be.
  private final int[] leftObject;
  private final long[] leftBalance;
  private final int[] rightObject;
  private final long[] rightBalance;

  SegmentExchange(OrderState state, OverflowPenalties penalties, SplitMix random) {
    this.state = state;
    this.penalties = penalties;
    this.random = random;
    row = state.row;
    centres = new BlockCentres(row);
    bySize = Indices.ascending(row.size);
    leftObject = new int[row.objects];
    leftBalance = new long[row.objects];
    rightObject = new int[row.objects];
    rightBalance = new long[row.objects];
  }

  /** Returns the steps spent. */
  int attempt(double temperature) {
    if (!(random.below(16) < ALIKE ? drawAlike() : drawRuns())) {
      return STEPS_PER_DRAW / 2;
    }
    double allowed = temperature * random.exponential();
    double penalty =
        penalty(other.size)
            - penalties.penalty(one.block, state.slack[one.block])
            - penalties.penalty(other.block, state.slack[other.block]);
    if (penalty * SURE_SHARE > allowed || !fits(one, other.block) || !fits(other, one.block)) {
      return STEPS_PER_DRAW;
    }
    BlockSegment left = one.block < other.block ? one : other;
    BlockSegment right = left == one ? other : one;
    int steps =
        STEPS_PER_DRAW
            + STEPS_PER_PRICING
            + (right.first - left.end) * (left.count() + right.count())
            + 2 * (weighedCount(left.block) + weighedCount(right.block));
    if (change(left, right) + penalty <= allowed) {
      state.exchange(left, right);
      steps += steps + 5 * (right.end - left.first) + 10 * (right.block - left.block);
    }
    return steps;
  }

  /** What the exchange does to the cost, with the gaps of the blocks between left as they are. */
  long change(BlockSegment left, BlockSegment right) {
    int leftHead = left.first - state.first[left.block];
    int leftTail = state.first[left.block + 1] - left.end;
    int rightHead = right.first - state.first[right.block];
    int leftCount = fill(left, right, leftObject, leftBalance);
    int rightCount = fill(right, left, rightObject, rightBalance);
    long change = 0;
    for (int index = 0; index < left.count(); index++) {
      long[] weight = row.weight[rightObject[rightHead + index]];
      long passed = turn(weight, leftObject, leftBalance, leftHead, leftCount, -2);
      passed += turn(weight, rightObject, rightBalance, 0, rightHead, -2);
      rightBalance[rightHead + index] += 2 * passed;
      change -= passBetween(weight, left, right, rightBalance, rightHead + index, 2);
    }
    for (int index = 0; index < right.count(); index++) {
      long[] weight = row.weight[leftObject[leftHead + index]];
      long passed = turn(weight, leftObject, leftBalance, leftCount - leftTail, leftCount, 2);
      passed += turn(weight, rightObject, rightBalance, 0, rightHead, 2);
      leftBalance[leftHead + index] -= 2 * passed;
      change -= passBetween(weight, left, right, leftBalance, leftHead + index, -2);
    }
    long leftSlack = state.slack[left.block] + left.size - right.size;
    long rightSlack = state.slack[right.block] + right.size - left.size;
    return change
        + centres.cost(left.block, leftSlack, leftObject, leftBalance, 0, leftCount)
        + centres.cost(right.block, rightSlack, rightObject, rightBalance, 0, rightCount)
        - state.blockCost[left.block]
        - state.blockCost[right.block];
  }

  /** Two objects of nearly the same size, wherever they are. */
  private boolean drawAlike() {
    int rank = random.below(row.objects);
    int otherRank = rank + random.reach(row.objects / 6 + 2);
    if (otherRank >= row.objects) {
      return false;
    }
    int place = state.placeOf[bySize[rank]];
    int otherPlace = state.placeOf[bySize[otherRank]];
    one.startAt(state.block[place], place);
    other.startAt(state.block[otherPlace], otherPlace);
    return one.block != other.block && one.grow(state) && other.grow(state);
  }

  private boolean drawRuns() {
    int place = random.below(row.objects);
    one.startAt(state.block[place], place);
    if (!drawOtherPlace(place)) {
      return false;
    }
    long coins = random.next();
    while (one.grow(state) && one.count() < LONGEST_RUN && (coins & 7) < 3) {
      coins >>>= 3;
    }
    int end = other.end;
    long size = 0;
    double least = penalty(0);
    while (other.count() < LONGEST_RUN && other.grow(state)) {
      double penalty = penalty(other.size);
      coins >>>= 1;
      if (penalty > least || penalty == least && (coins & 1) == 0) {
        break;
      }
      least = penalty;
      end = other.end;
      size = other.size;
    }
    other.end = end;
    other.size = size;
    return true;
  }

  /** Mostly beside an object, but at times in any block, so that empty ones are tried too. */
  private boolean drawOtherPlace(int place) {
    int coins = random.below(16);
    int side = (coins & 1) * 2 - 1;
    if (coins < 4) {
      int block = one.block + side * random.reach(row.blocks - 1);
      if (block < 0 || block >= row.blocks) {
        return false;
      }
      int count = state.first[block + 1] - state.first[block];
      other.startAt(block, state.first[block] + random.below(count + 1));
      return true;
    }
    int edge = side > 0 ? state.first[one.block + 1] - 1 : state.first[one.block];
    int target = edge + side * random.reach(row.objects);
    if (target < 0 || target >= row.objects) {
      return false;
    }
    other.startAt(state.block[target], target);
    return true;
  }

  /** The price of both blocks' overflow if the second run had this size. */
  private double penalty(long otherSize) {
    long freed = one.size - otherSize;
    return penalties.penalty(one.block, state.slack[one.block] + freed)
        + penalties.penalty(other.block, state.slack[other.block] - freed);
  }

  private boolean fits(BlockSegment run, int block) {
    for (int place = run.first; place < run.end; place++) {
      if (!row.fits(state.object[place], block)) {
        return false;
      }
    }
    return true;
  }

  private int weighedCount(int block) {
    return (row.interval[block] == SingleRow.UNDER_ANCHOR ? 6 : 1)
        * (state.first[block + 1] - state.first[block]);
  }

  /** Copies the block of {@code out} with {@code in} in its stead, and returns the count. */
  private int fill(BlockSegment out, BlockSegment in, int[] object, long[] balance) {
    int count = copy(state.first[out.block], out.first, object, balance, 0);
    count = copy(in.first, in.end, object, balance, count);
    return copy(out.end, state.first[out.block + 1], object, balance, count);
  }

  private int copy(int from, int end, int[] object, long[] balance, int to) {
    int next = to;
    for (int place = from; place != end; place++) {
      object[next] = state.object[place];
      balance[next++] = state.balance[place];
    }
    return next;
  }

  /** Changes the balances of objects that a mover passes, and returns its weight to them. */
  private static long turn(
      long[] weight, int[] object, long[] balance, int from, int end, int factor) {
    long sum = 0;
    for (int index = from; index != end; index++) {
      long each = weight[object[index]];
      balance[index] += factor * each;
      sum += each;
    }
    return sum;
  }

  /** Takes a mover past the blocks between, and returns what their objects save. */
  private long passBetween(
      long[] weight, BlockSegment left, BlockSegment right, long[] balance, int mover, int factor) {
    int[] object = state.object;
    long[] centre = state.centre;
    int end = state.first[right.block];
    long sum = 0;
    long moment = 0;
    for (int place = state.first[left.block + 1]; place < end; place++) {
      long each = weight[object[place]];
      sum += each;
      moment += each * centre[place];
    }
    balance[mover] += factor * sum;
    return factor * moment;
  }
}
