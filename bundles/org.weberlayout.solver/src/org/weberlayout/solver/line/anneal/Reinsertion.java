package org.weberlayout.solver.line.anneal;

import org.weberlayout.solver.line.row.Lineup;
import org.weberlayout.solver.line.row.Pulls;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.search.Dice;

/** Moves an object within its block: prices each place in reach in constant time, and draws one. */
final class Reinsertion {
  private static final int LEAST_REACH = 4;
  private static final int STEPS_PER_MOVE = 40;
  private static final int STEPS_PER_PLACE = 3;

  private final Row row;
  private final Lineup lineup;
  private final Dice dice;

  private double temperature;
  private int chosen;
  private long chosenChange;
  private double chosenScore;

  /** A change above this cannot win the draw. */
  private long hopeless;

  Reinsertion(Lineup lineup, Dice dice) {
    this.lineup = lineup;
    this.dice = dice;
    row = lineup.row;
  }

  /** Returns the steps spent. */
  int attempt(double heat) {
    int place = dice.below(row.objects);
    int block = lineup.block[place];
    int count = lineup.first[block + 1] - lineup.first[block];
    if (count == 1) {
      return STEPS_PER_MOVE / 4;
    }
    int reach = count <= LEAST_REACH ? count : LEAST_REACH * dice.reach(count / LEAST_REACH + 1);
    int left = Math.max(lineup.first[block], place - reach);
    int right = Math.min(lineup.first[block + 1] - 1, place + reach);
    temperature = heat;
    chosenScore = Double.POSITIVE_INFINITY;
    consider(place, 0);
    boolean bent = row.stretch[block] == Row.BENT;
    if (bent) {
      scanBent(place, left, -1);
      scanBent(place, right, 1);
    } else {
      long[] slope = row.pulls.slope[row.stretch[block]];
      scan(place, left, -1, slope);
      scan(place, right, 1, slope);
    }
    int places = right - left;
    if (chosen != place) {
      lineup.reinsert(place, chosen, chosenChange);
      places += Math.abs(chosen - place);
      if (lineup.slack[block] != 0 && dice.below(count) <= LEAST_REACH) {
        lineup.settle(block);
        places += count;
      }
    }
    return STEPS_PER_MOVE + (bent ? 3 : 1) * STEPS_PER_PLACE * places;
  }

  private void scan(int from, int last, int step, long[] slope) {
    int[] object = lineup.object;
    long[] centre = lineup.centre;
    long[] balance = lineup.balance;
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
    Pulls pulls = row.pulls;
    int mover = lineup.object[from];
    long[] weight = row.weight[mover];
    long way = step * row.size[mover];
    long force = lineup.balance[from];
    long others = -force * lineup.centre[from] - pulls.cost(mover, lineup.centre[from]);
    for (int place = from; place != last; ) {
      place += step;
      int passed = lineup.object[place];
      long x = lineup.centre[place];
      long turned = 2 * step * weight[passed];
      others -= way * lineup.balance[place] + turned * (x - way);
      others += pulls.cost(passed, x - way) - pulls.cost(passed, x);
      force += turned;
      long landing = x + ((step * row.size[passed] - way) >> 1);
      long change = others + force * landing + pulls.cost(mover, landing);
      if (change < hopeless) {
        consider(place, change);
      }
    }
  }

  private void consider(int place, long change) {
    double score = change - temperature * dice.gumbel();
    if (score < chosenScore) {
      chosen = place;
      chosenChange = change;
      chosenScore = score;
      hopeless = (long) (score + temperature * Dice.LARGEST_GUMBEL);
    }
  }
}
