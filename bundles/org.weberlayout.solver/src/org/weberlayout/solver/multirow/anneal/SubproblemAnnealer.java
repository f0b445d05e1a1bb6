package org.weberlayout.solver.multirow.anneal;

import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * Large neighbourhood search: anneals one group of neighbours after another and keeps what is
 * better. Gains in different groups add up, where a run on the whole shop must be lucky everywhere
 * at once. It serves one thread.
 */
final class SubproblemAnnealer {
  private static final int FEWEST_OBJECTS = 12;
  private static final int MOST_OBJECTS = 48;
  private static final int MOVES_PER_PAIR = 60;
  private static final double LEAST_HEAT = 0.25;
  private static final double MORE_HEAT = 0.6;

  private final AnnealingVariant variant;
  private final PaddedShop padded;
  private final ShopIncumbent incumbent;
  private final ArrangementAnnealer annealer;
  private final SplitMix random;
  private final CentreOptimiser centres;
  private long moves;

  SubproblemAnnealer(
      AnnealingVariant variant,
      ShopIncumbent incumbent,
      ArrangementAnnealer annealer,
      SplitMix random) {
    this.variant = variant;
    padded = variant.padded;
    this.incumbent = incumbent;
    this.annealer = annealer;
    this.random = random;
    centres = variant.newOptimiser();
  }

  CostedArrangement improveSubproblems(CostedArrangement start, long budget) {
    CostedArrangement best = start;
    double affordable = Math.sqrt((double) budget / MOVES_PER_PAIR);
    int most = (int) Math.max(FEWEST_OBJECTS, Math.min(MOST_OBJECTS, affordable));
    for (moves = 0; moves < budget && !incumbent.budget.mustStop(); moves += annealer.moves()) {
      int count =
          Math.min(padded.objects, FEWEST_OBJECTS + random.below(most - FEWEST_OBJECTS + 1));
      long length = Math.min(budget - moves, (long) MOVES_PER_PAIR * count * count);
      Arrangement draft = variant.toDraft(best);
      ArrangementAnnealer.Plan plan =
          new ArrangementAnnealer.Plan(
              Subproblem.around(padded, draft, count, random),
              LEAST_HEAT + MORE_HEAT * random.fraction(),
              true,
              done -> incumbent.budget.mustStop() ? 1 : (double) done / length);
      CostedArrangement annealed = annealer.run(draft, plan, unused -> {}).orElseThrow();
      CostedArrangement found =
          centres.improve(annealed.arrangement(), incumbent.budget::mustStop).orElseThrow();
      if (found.cost() <= best.cost()) {
        best = found;
        incumbent.preview(best);
      }
    }
    return best;
  }

  long moves() {
    return moves;
  }
}
