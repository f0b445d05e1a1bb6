package org.weberlayout.solver.line.anneal;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.solver.line.row.Budget;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.search.Population;
import org.weberlayout.solver.search.Population.Member;
import org.weberlayout.solver.search.Search;

/** One cooling of a {@link Population} of orders, on all threads, from the ledger's best. */
final class Breeding {
  private static final int STAGES = 60;

  /** Before this progress of the {@link Climate}, no member is better than another. */
  private static final double FIRST_PROGRESS = 0.3;

  /** A longer row has a rougher outline, and needs more overflow to change it. */
  private static final double LENIENCY_PER_OBJECT = 0.1;

  private static final double MOST_LENIENCY = 24;

  private final Search search;
  private final Ledger ledger;
  private final Budget budget;
  private final Climate climate;
  private final List<Annealer> annealers = new ArrayList<>();
  private final Population<Order> population;
  private final int membersEach;
  private int stage;

  Breeding(Row row, Search search, Ledger ledger, Dice dice, int membersEach) {
    this.search = search;
    this.ledger = ledger;
    this.membersEach = membersEach;
    budget = ledger.budget;
    climate = new Climate(row);
    Order start = ledger.best().orElseThrow().order();
    for (int thread = budget.threads(); thread > 0; thread--) {
      Annealer annealer = new Annealer(row, climate, new Dice(dice.next()));
      annealer.start(start, 1, Math.min(MOST_LENIENCY, LENIENCY_PER_OBJECT * row.objects), 1);
      annealers.add(annealer);
    }
    population = new Population<>(membersEach * annealers.size(), start, 1, dice);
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
          climate.temperature(progress(stage - 1)), climate.temperature(progress(stage)));
    }
    long total = 0;
    for (int thread = 0; thread < spent.length; thread++) {
      total += spent[thread];
      annealers.get(thread).best().ifPresent(ledger::offer);
    }
    budget.spend(total);
    return total / spent.length;
  }

  private Member<Order> walk(Order order, long steps, int thread, long[] spent) {
    Annealer annealer = annealers.get(thread);
    annealer.resume(order, progress(stage), progress(stage + 1), steps);
    Population.Energy energy = new Population.Energy();
    do {
      spent[thread] += annealer.stage();
      energy.add(annealer.pricedCost());
    } while (!annealer.isDone() && !budget.isOutOfTime());
    return new Member<>(annealer.current(), energy.mean());
  }

  /** The last stage is the quench. */
  private static double progress(int stage) {
    double share = stage / (STAGES - 1.0);
    return share > 1 ? 1 : FIRST_PROGRESS * (1 - share) + Climate.QUENCH * share;
  }
}
