package org.weberlayout.solver.singlerow.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.weberlayout.solver.anneal.OverflowPenalties;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.RandomRows;
import org.weberlayout.solver.singlerow.model.BlockSegment;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** Recomputes from scratch what the moves keep up to date. */
class MovesTest {
  private static final int OBJECTS = 14;

  @Test
  void theCostIsRightAfterEveryMove() {
    int checked = 0;
    for (int seed = 0; seed < 40; seed++) {
      Shop shop = Shop.of(RandomRows.mixed(seed, OBJECTS, seed % 3));
      OrderState state = packed(shop);
      SplitMix random = new SplitMix(seed);
      Reinsertion reinsertion = new Reinsertion(state, random);
      SegmentExchange exchange = new SegmentExchange(state, penalties(state.row), random);
      double temperature = new RowTemperatures(state.row).temperature(0.2);
      for (int move = 0; move < 400; move++) {
        if (move % 2 == 0 || state.row.blocks == 1) {
          reinsertion.attempt(temperature);
        } else {
          exchange.attempt(temperature);
        }
        if (state.isFeasible()) {
          assertEquals(shop.cost(state.toArrangement()), state.cost(), "seed " + seed);
          checked++;
        }
      }
    }
    assertTrue(checked > 4000, "only " + checked + " feasible states");
  }

  @Test
  void anExchangeCostsWhatItWasPricedAtOrLessIfGapsBetweenMove() {
    int checked = 0;
    for (int seed = 0; seed < 300; seed++) {
      OrderState state = packed(Shop.of(RandomRows.mixed(seed, OBJECTS, seed % 2)));
      SplitMix random = new SplitMix(seed);
      BlockSegment left = randomRun(state, random);
      BlockSegment right = randomRun(state, random);
      if (left.block < right.block) {
        long priced =
            state.cost()
                + new SegmentExchange(state, penalties(state.row), random).change(left, right);
        state.exchange(left, right);
        assertTrue(state.cost() <= priced, "seed " + seed);
        assertTrue(right.block > left.block + 1 || state.cost() == priced, "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked > 50, "only " + checked + " exchanges");
  }

  private static OrderState packed(Shop shop) {
    SingleRow row = SingleRow.of(shop);
    int[] blocks = shop.pack(Long.MAX_VALUE, () -> false).bins().orElseThrow();
    OrderState state = new OrderState(row);
    state.load(row.toOrder(new Arrangement(blocks, shop.length)));
    return state;
  }

  private static BlockSegment randomRun(OrderState state, SplitMix random) {
    int block = random.below(state.row.blocks);
    BlockSegment run = new BlockSegment();
    run.startAt(
        block, state.first[block] + random.below(state.first[block + 1] - state.first[block] + 1));
    for (int count = random.below(4); count > 0; count--) {
      run.grow(state);
    }
    return run;
  }

  private static OverflowPenalties penalties(SingleRow row) {
    OverflowPenalties penalties = new OverflowPenalties(row.blocks);
    penalties.reset((row.totalWeight() + 1) / 2.0, 0, Double.MAX_VALUE);
    return penalties;
  }
}
