package org.weberlayout.solver.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;

/** Population annealing on a grid, each time from scratch. A solution gives each item's cell. */
public final class GridAnnealing {
  /** A member of the population gets so many nanoseconds, roughly, for each pair of cells. */
  private static final double MEMBER_NANOS_PER_PAIR = 4_000;

  private static final int MOST_MEMBERS_PER_THREAD = 256;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 1;

  private static final double COLD = 0.11;

  /** On rows at one height, the best layouts differ by far less than a typical move. */
  private static final double HOT_ON_ONE_AXIS = 0.6;

  private static final double COLD_ON_ONE_AXIS = 0.04;

  /** The last stage is so many times colder still. */
  private static final double QUENCH = 16;

  private final GridProblem grid;
  private final WorkBudget budget;
  private final int nanosPerStep;
  private final SplitMix random;
  private final double[] temperatures;

  /** A step of the budget stands for about so many nanoseconds. */
  public GridAnnealing(GridProblem grid, WorkBudget budget, int nanosPerStep, SplitMix random) {
    this.grid = grid;
    this.budget = budget;
    this.nanosPerStep = nanosPerStep;
    this.random = random;
    double pull = grid.typicalPull();
    double[] pitches = grid.pitches();
    double hot = pitches.length == 1 ? HOT_ON_ONE_AXIS : HOT;
    double cold = pitches.length == 1 ? COLD_ON_ONE_AXIS : COLD;
    double hottest = hot * pull * Arrays.stream(pitches).max().orElse(1);
    double coldest = cold * pull * Arrays.stream(pitches).min().orElse(1);
    temperatures = new TemperatureSchedule(hottest, coldest).stages(PopulationAnnealing.STAGES);
    temperatures[temperatures.length - 1] /= QUENCH;
  }

  /** The steps on each thread beyond which a population grows no larger. */
  public long longestRun() {
    return MOST_MEMBERS_PER_THREAD * memberSteps();
  }

  /**
   * Anneals for about so many steps on each of these threads, or as many as the limits allow.
   *
   * @param interim is shown the run's best after each stage
   * @return that best, unless the run was cut short or too brief to say anything
   */
  public Optional<int[]> run(long steps, int threads, Consumer<int[]> interim) {
    List<GridChain> chains = new ArrayList<>();
    while (chains.size() < threads) {
      chains.add(
          new GridChain(grid, temperatures, budget, nanosPerStep, new SplitMix(random.next())));
    }
    long affordable = Math.min(steps, budget.affordable(threads)) / memberSteps();
    int members = (int) Math.max(1, Math.min(MOST_MEMBERS_PER_THREAD, affordable));
    PopulationAnnealing<int[]> population =
        new PopulationAnnealing<>(
            chains, members, chains.get(0).shuffled(), temperatures, 1, random);
    population.cool(steps, 0, budget, () -> interim.accept(bestOf(chains)));
    return affordable > 0 && population.isCooled(budget)
        ? Optional.of(bestOf(chains))
        : Optional.empty();
  }

  private long memberSteps() {
    return 1 + (long) (MEMBER_NANOS_PER_PAIR * grid.objects * grid.cells / nanosPerStep);
  }

  private static int[] bestOf(List<GridChain> chains) {
    return chains.stream()
        .min(Comparator.comparingDouble(GridChain::bestCost))
        .orElseThrow()
        .best();
  }
}
