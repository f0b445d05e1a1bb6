package org.weberlayout.solver.line.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.weberlayout.solver.line.RandomRows;
import org.weberlayout.solver.line.row.Lineup;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.line.row.Run;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/** Recomputes from scratch what the moves keep up to date. */
class MovesTest {
  private static final int OBJECTS = 14;

  @Test
  void theCostIsRightAfterEveryMove() {
    int checked = 0;
    for (int seed = 0; seed < 40; seed++) {
      Shop shop = Shop.of(RandomRows.mixed(seed, OBJECTS, seed % 3));
      Lineup lineup = packed(shop);
      Dice dice = new Dice(seed);
      Reinsertion reinsertion = new Reinsertion(lineup, dice);
      Exchange exchange = new Exchange(lineup, new Prices(lineup.row), dice);
      double temperature = new Climate(lineup.row).temperature(0.2);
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
      Lineup lineup = packed(Shop.of(RandomRows.mixed(seed, OBJECTS, seed % 2)));
      Dice dice = new Dice(seed);
      Run left = randomRun(lineup, dice);
      Run right = randomRun(lineup, dice);
      if (left.block < right.block) {
        long priced =
            lineup.cost() + new Exchange(lineup, new Prices(lineup.row), dice).change(left, right);
        lineup.exchange(left, right);
        assertTrue(lineup.cost() <= priced, "seed " + seed);
        assertTrue(right.block > left.block + 1 || lineup.cost() == priced, "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked > 50, "only " + checked + " exchanges");
  }

  private static Lineup packed(Shop shop) {
    Row row = Row.of(shop);
    int[] blocks = shop.pack(Long.MAX_VALUE, () -> false).bins().orElseThrow();
    Lineup lineup = new Lineup(row);
    lineup.load(row.toOrder(new Arrangement(blocks, shop.length)));
    return lineup;
  }

  private static Run randomRun(Lineup lineup, Dice dice) {
    int block = dice.below(lineup.row.blocks);
    Run run = new Run();
    run.startAt(
        block, lineup.first[block] + dice.below(lineup.first[block + 1] - lineup.first[block] + 1));
    for (int count = dice.below(4); count > 0; count--) {
      run.grow(lineup);
    }
    return run;
  }
}
