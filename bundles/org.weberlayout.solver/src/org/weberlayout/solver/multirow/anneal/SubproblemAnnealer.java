package org.weberlayout.solver.multirow.anneal;

import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * Large neighbourhood search: anneals one group of neighbours after another and keeps what is
 * better. Gains in different groups add up, where a run on the whole shop must be lucky everywhere
 * at once. In a small shop there is soon nothing better nearby, so there it also moves on to
 * results that are a little worse, in quicker steps. It serves one thread.
 */
final class SubproblemAnnealer {
  /**
   * How the search goes from one group to the next.
   *
   * @param temperature for accepting a worse result, as a part of the cost for each object
   */
  private record Style(int mostObjects, int movesPerPair, double temperature) {}

  private static final Style DESCENT = new Style(48, 60, 0);
  private static final Style WALK = new Style(24, 20, 0.45);

  private static final int FEWEST_OBJECTS = 12;
  private static final double LEAST_HEAT = 0.25;
  private static final double MORE_HEAT = 0.6;

  private final AnnealingVariant variant;
  private final PaddedShop padded;
  private final ShopIncumbent incumbent;
  private final ArrangementAnnealer annealer;
  private final SplitMix random;
  private final CentreOptimiser centres;
  private final Style style;

  /** Where the walk stands. It returns to the best layout whenever another search lowers that. */
  private CostedArrangement current;

  private long lowestCost = Long.MAX_VALUE;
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
    style = padded.objects < PopulationAnnealing.FEWEST_OBJECTS ? WALK : DESCENT;
  }

  CostedArrangement improveSubproblems(CostedArrangement start, long budget) {
    CostedArrangement best = start;
    current = start.cost() < lowestCost ? start : current;
    double temperature = style.temperature * start.cost() / padded.objects;
    double affordable = Math.sqrt((double) budget / style.movesPerPair);
    int most = (int) Math.max(FEWEST_OBJECTS, Math.min(style.mostObjects, affordable));
    for (moves = 0; moves < budget && !incumbent.budget.mustStop(); moves += annealer.moves()) {
      int count =
          Math.min(padded.objects, FEWEST_OBJECTS + random.below(most - FEWEST_OBJECTS + 1));
      long length = Math.min(budget - moves, (long) style.movesPerPair * count * count);
      Arrangement draft = variant.toDraft(current);
      ArrangementAnnealer.Plan plan =
          new ArrangementAnnealer.Plan(
              Subproblem.around(padded, draft, count, random),
              LEAST_HEAT + MORE_HEAT * random.fraction(),
              true,
              done -> incumbent.budget.mustStop() ? 1 : (double) done / length);
      CostedArrangement annealed = annealer.run(draft, plan, unused -> {}).orElseThrow();
      CostedArrangement found =
          centres.improve(annealed.arrangement(), incumbent.budget::mustStop).orElseThrow();
      if (found.cost() - current.cost() <= temperature * random.exponential()) {
        current = found;
      }
      if (found.cost() <= best.cost()) {
        best = found;
        incumbent.preview(best);
      }
    }
    lowestCost = best.cost();
    return best;
  }

  long moves() {
    return moves;
  }
}
