package org.weberlayout.solver.singlerow.anneal;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.PopulationAnnealing.Member;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.RowIncumbent;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * One cooling of a {@link PopulationAnnealing} of orders, on all threads, from the ledger's best.
 */
final class OrderPopulation {
  private static final int STAGES = 60;

  /** Before this progress of the {@link RowTemperatures}, no member is better than another. */
  private static final double FIRST_PROGRESS = 0.3;

  /** A longer row has a rougher outline, and needs more overflow to change it. */
  private static final double LENIENCY_PER_OBJECT = 0.1;

  private static final double MOST_LENIENCY = 24;

  private final Search search;
  private final RowIncumbent incumbent;
  private final WorkBudget budget;
  private final RowTemperatures temperatures;
  private final List<OrderAnnealer> annealers = new ArrayList<>();
  private final PopulationAnnealing<Order> population;
  private final int membersEach;
  private int stage;

  OrderPopulation(
      SingleRow row, Search search, RowIncumbent incumbent, SplitMix random, int membersEach) {
    this.search = search;
    this.incumbent = incumbent;
    this.membersEach = membersEach;
    budget = incumbent.budget;
    temperatures = new RowTemperatures(row);
    Order start = incumbent.best().orElseThrow().order();
    for (int thread = budget.threads(); thread > 0; thread--) {
      OrderAnnealer annealer = new OrderAnnealer(row, temperatures, new SplitMix(random.next()));
      annealer.start(start, 1, Math.min(MOST_LENIENCY, LENIENCY_PER_OBJECT * row.objects), 1);
      annealers.add(annealer);
    }
    population = new PopulationAnnealing<>(membersEach * annealers.size(), start, 1, random);
  }

  int stagesLeft() {
    return STAGES - stage;
  }

  /** Runs one stage of about so many steps on each thread, and returns how many each took. */
  long advance(long steps) {
    long[] spent = new long[annealers.size()];
    search.inParallel(
        spent.length,
        thread ->
            population.walk(
                thread,
                spent.length,
                order -> walk(order, 1 + steps / membersEach, thread, spent)));
    stage++;
    if (stage < STAGES) {
      population.select(
          temperatures.temperature(progress(stage - 1)), temperatures.temperature(progress(stage)));
    }
    long total = 0;
    for (int thread = 0; thread < spent.length; thread++) {
      total += spent[thread];
      annealers.get(thread).best().ifPresent(incumbent::offer);
    }
    budget.spend(total);
    return total / spent.length;
  }

  private Member<Order> walk(Order order, long steps, int thread, long[] spent) {
    OrderAnnealer annealer = annealers.get(thread);
    annealer.resume(order, progress(stage), progress(stage + 1), steps);
    PopulationAnnealing.Energy energy = new PopulationAnnealing.Energy();
    do {
      spent[thread] += annealer.stage();
      energy.add(annealer.pricedCost());
    } while (!annealer.isDone() && !budget.isOutOfTime());
    return new Member<>(annealer.current(), energy.mean());
  }

  /** The last stage is the quench. */
  private static double progress(int stage) {
    double share = stage / (STAGES - 1.0);
    return share > 1 ? 1 : FIRST_PROGRESS * (1 - share) + RowTemperatures.QUENCH * share;
  }
}
