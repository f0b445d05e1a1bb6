package org.weberlayout.solver.singlerow.anneal;

import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** Moves an object within its block: prices each place in reach in constant time, and draws one. */
final class Reinsertion {
  private static final int LEAST_REACH = 4;
  private static final int STEPS_PER_MOVE = 40;
  private static final int STEPS_PER_PLACE = 3;

  private final SingleRow row;
  private final OrderState state;
  private final SplitMix random;

  private double temperature;
  private int chosen;
  private long chosenChange;
  private double chosenScore;

  /** A change above this cannot win the draw. */
  private long hopeless;

  Reinsertion(OrderState state, SplitMix random) {
    this.state = state;
    this.random = random;
    row = state.row;
  }

  /** Returns the steps spent. */
  int attempt(double heat) {
    int place = random.below(row.objects);
    int block = state.block[place];
    int count = state.first[block + 1] - state.first[block];
    if (count == 1) {
      return STEPS_PER_MOVE / 4;
    }
    int reach = count <= LEAST_REACH ? count : LEAST_REACH * random.reach(count / LEAST_REACH + 1);
    int left = Math.max(state.first[block], place - reach);
    int right = Math.min(state.first[block + 1] - 1, place + reach);
    temperature = heat;
    chosenScore = Double.POSITIVE_INFINITY;
    consider(place, 0);
    boolean bent = row.interval[block] == SingleRow.UNDER_ANCHOR;
    if (bent) {
      scanBent(place, left, -1);
      scanBent(place, right, 1);
    } else {
      long[] slope = row.anchorCosts.slope[row.interval[block]];
      scan(place, left, -1, slope);
      scan(place, right, 1, slope);
    }
    int places = right - left;
    if (chosen != place) {
      state.reinsert(place, chosen, chosenChange);
      places += Math.abs(chosen - place);
      if (state.slack[block] != 0 && random.below(count) <= LEAST_REACH) {
        state.settle(block);
        places += count;
      }
    }
    return STEPS_PER_MOVE + (bent ? 3 : 1) * STEPS_PER_PLACE * places;
  }

  private void scan(int from, int last, int step, long[] slope) {
    int[] object = state.object;
    long[] centre = state.centre;
    long[] balance = state.balance;
    long[] size = row.size;
    int mover = object[from];
    long[] weight = row.weight[mover];
    long way = step * size[mover];
    long force = balance[from] + slope[mover];
    long others = -force * centre[from];
    for (int place = from; place != last; ) {
      place += step;
      int passed = object[place];
      long turned = 2 * step * weight[passed];
      others -= way * (balance[place] + slope[passed]) + turned * (centre[place] - way);
      force += turned;
      long change = others + force * (centre[place] + ((step * size[passed] - way) >> 1));
      if (change < hopeless) {
        consider(place, change);
      }
    }
  }

  private void scanBent(int from, int last, int step) {
    AnchorCostTable anchorCosts = row.anchorCosts;
    int mover = state.object[from];
    long[] weight = row.weight[mover];
    long way = step * row.size[mover];
    long force = state.balance[from];
    long others = -force * state.centre[from] - anchorCosts.cost(mover, state.centre[from]);
    for (int place = from; place != last; ) {
      place += step;
      int passed = state.object[place];
      long x = state.centre[place];
      long turned = 2 * step * weight[passed];
      others -= way * state.balance[place] + turned * (x - way);
      others += anchorCosts.cost(passed, x - way) - anchorCosts.cost(passed, x);
      force += turned;
      long landing = x + ((step * row.size[passed] - way) >> 1);
      long change = others + force * landing + anchorCosts.cost(mover, landing);
      if (change < hopeless) {
        consider(place, change);
      }
    }
  }

  private void consider(int place, long change) {
    double score = change - temperature * random.gumbel();
    if (score < chosenScore) {
      chosen = place;
      chosenChange = change;
      chosenScore = score;
      hopeless = (long) (score + temperature * SplitMix.LARGEST_GUMBEL);
    }
  }
}
