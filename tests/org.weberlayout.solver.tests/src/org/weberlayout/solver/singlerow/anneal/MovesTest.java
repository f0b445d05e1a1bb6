package org.weberlayout.solver.singlerow.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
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
      OrderState lineup = packed(shop);
      SplitMix random = new SplitMix(seed);
      Reinsertion reinsertion = new Reinsertion(lineup, random);
      SegmentExchange exchange =
          new SegmentExchange(lineup, new LinearPenalties(lineup.row), random);
      double temperature = new RowTemperatures(lineup.row).temperature(0.2);
      for (int move = 0; move < 400; move++) {
        if (move % 2 == 0 || lineup.row.blocks == 1) {
          reinsertion.attempt(temperature);
        } else {
          exchange.attempt(temperature);
        }
        if (lineup.isFeasible()) {
          assertEquals(shop.cost(lineup.toArrangement()), lineup.cost(), "seed " + seed);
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
      OrderState lineup = packed(Shop.of(RandomRows.mixed(seed, OBJECTS, seed % 2)));
      SplitMix random = new SplitMix(seed);
      BlockSegment left = randomRun(lineup, random);
      BlockSegment right = randomRun(lineup, random);
      if (left.block < right.block) {
        long priced =
            lineup.cost()
                + new SegmentExchange(lineup, new LinearPenalties(lineup.row), random)
                    .change(left, right);
        lineup.exchange(left, right);
        assertTrue(lineup.cost() <= priced, "seed " + seed);
        assertTrue(right.block > left.block + 1 || lineup.cost() == priced, "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked > 50, "only " + checked + " exchanges");
  }

  private static OrderState packed(Shop shop) {
    SingleRow row = SingleRow.of(shop);
    int[] blocks = shop.pack(Long.MAX_VALUE, () -> false).bins().orElseThrow();
    OrderState lineup = new OrderState(row);
    lineup.load(row.toOrder(new Arrangement(blocks, shop.length)));
    return lineup;
  }

  private static BlockSegment randomRun(OrderState lineup, SplitMix random) {
    int block = random.below(lineup.row.blocks);
    BlockSegment run = new BlockSegment();
    run.startAt(
        block,
        lineup.first[block] + random.below(lineup.first[block + 1] - lineup.first[block] + 1));
    for (int count = random.below(4); count > 0; count--) {
      run.grow(lineup);
    }
    return run;
  }
}
