package org.weberlayout.solver.lines.anneal;

import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.search.Dice;

/**
 * Anneals one patch of a layout after another and keeps what is better. Gains in different patches
 * add up, where a run on the whole shop must be lucky everywhere at once. It serves one thread.
 */
final class Mender {
  private static final int SMALLEST_PATCH = 12;
  private static final int LARGEST_PATCH = 48;
  private static final int MOVES_PER_PAIR = 60;
  private static final double LEAST_HEAT = 0.25;
  private static final double MORE_HEAT = 0.6;

  private final Floor floor;
  private final Ledger ledger;
  private final Annealer annealer;
  private final Dice dice;
  private final BestCentres centres;
  private long moves;

  Mender(Floor floor, Ledger ledger, Annealer annealer, Dice dice) {
    this.floor = floor;
    this.ledger = ledger;
    this.annealer = annealer;
    this.dice = dice;
    centres = new BestCentres(floor);
  }

  Layout mend(Layout start, long budget) {
    Layout best = start;
    for (moves = 0; moves < budget && !ledger.mustStop(); moves += annealer.moves()) {
      int count =
          Math.min(floor.objects, SMALLEST_PATCH + dice.below(LARGEST_PATCH - SMALLEST_PATCH + 1));
      long length = Math.min(budget - moves, (long) MOVES_PER_PAIR * count * count);
      Annealer.Plan plan =
          new Annealer.Plan(
              Patch.around(floor, best.arrangement(), count, dice),
              LEAST_HEAT + MORE_HEAT * dice.fraction(),
              true,
              done -> ledger.mustStop() ? 1 : (double) done / length);
      Layout annealed = annealer.run(best.arrangement(), plan, unused -> {}).orElseThrow();
      Layout found = centres.improve(annealed.arrangement(), ledger::mustStop);
      if (found.cost() <= best.cost()) {
        best = found;
        ledger.preview(best);
      }
    }
    return best;
  }

  long moves() {
    return moves;
  }
}
