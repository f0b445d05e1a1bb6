package org.weberlayout.solver.lines.anneal;

import java.util.SplittableRandom;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;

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
  private final SplittableRandom random;
  private final BestCentres centres;
  private long moves;

  Mender(Floor floor, Ledger ledger, Annealer annealer, SplittableRandom random) {
    this.floor = floor;
    this.ledger = ledger;
    this.annealer = annealer;
    this.random = random;
    centres = new BestCentres(floor);
  }

  Layout mend(Layout start, long budget) {
    Layout best = start;
    for (moves = 0; moves < budget && !ledger.mustStop(); moves += annealer.moves()) {
      int count = Math.min(floor.objects, random.nextInt(SMALLEST_PATCH, LARGEST_PATCH + 1));
      long length = Math.min(budget - moves, (long) MOVES_PER_PAIR * count * count);
      Annealer.Plan plan =
          new Annealer.Plan(
              Patch.around(floor, best.arrangement(), count, random),
              LEAST_HEAT + MORE_HEAT * random.nextDouble(),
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
