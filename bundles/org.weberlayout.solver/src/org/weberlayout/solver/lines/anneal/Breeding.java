package org.weberlayout.solver.lines.anneal;

import java.util.List;
import java.util.Optional;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.search.Population;
import org.weberlayout.solver.search.Population.Member;
import org.weberlayout.solver.shop.Arrangement;

/** One cooling of a {@link Population} of arrangements, whose blocks may be too full. */
final class Breeding {
  private static final int STAGES = 60;
  private static final int SAMPLES = 1024;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 1.6;

  private static final double COLD = 0.07;
  private static final double COOLING = StrictMath.pow(COLD / HOT, 1.0 / (STAGES - 1));
  private static final double SEVERITY = 1.5;

  private final Ledger ledger;
  private final List<Walker> walkers;
  private final Population<Arrangement> population;
  private final int membersEach;
  private final long[] movesSincePrices;
  private double temperature;
  private int stage;

  /** Each walker gets a thread, and so many members. */
  Breeding(Ledger ledger, List<Walker> walkers, Dice dice, int membersEach, Arrangement start) {
    this.ledger = ledger;
    this.walkers = walkers;
    this.membersEach = membersEach;
    population = new Population<>(membersEach * walkers.size(), start, SEVERITY, dice);
    movesSincePrices = new long[walkers.size()];
    for (Walker walker : walkers) {
      double rise = walker.start(start, Patch.whole(walker.draft.floor), true, SAMPLES);
      temperature += HOT * rise / walkers.size();
    }
  }

  int stagesLeft() {
    return STAGES - stage;
  }

  /** Runs one stage of about so many moves on each thread, and returns how many each took. */
  long advance(long moves) {
    int threads = walkers.size();
    long strides = 1 + moves / membersEach / Walker.MOVES_PER_STRIDE;
    ledger.inParallel(
        threads, thread -> population.walk(thread, threads, start -> walk(thread, start, strides)));
    stage++;
    if (stage < STAGES) {
      population.select(temperature, temperature * COOLING);
      temperature *= COOLING;
    }
    return strides * Walker.MOVES_PER_STRIDE * membersEach;
  }

  /** The best valid layout that each walker has met. */
  List<Optional<Layout>> bestMet() {
    return walkers.stream().map(Walker::best).toList();
  }

  /** The cheapest members, one for each walker. */
  List<Arrangement> leaders() {
    return population.ranking().subList(0, walkers.size());
  }

  private Member<Arrangement> walk(int thread, Arrangement start, long strides) {
    Walker walker = walkers.get(thread);
    long epoch = (long) Annealer.MOVES_PER_OBJECT_AND_PRICE * walker.draft.floor.objects;
    walker.load(start);
    Population.Energy energy = new Population.Energy();
    long moves = movesSincePrices[thread];
    for (long stride = 0; stride == 0 || stride < strides && !ledger.mustStop(); stride++) {
      walker.stride(temperature);
      energy.add(walker.draft.cost + walker.prices.total());
      moves += Walker.MOVES_PER_STRIDE;
      if (moves >= epoch) {
        moves = 0;
        walker.prices.adapt(false);
      }
    }
    movesSincePrices[thread] = moves;
    return new Member<>(walker.draft.toArrangement(), energy.mean());
  }
}
