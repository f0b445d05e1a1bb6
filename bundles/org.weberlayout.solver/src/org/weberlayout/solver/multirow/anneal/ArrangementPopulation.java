package org.weberlayout.solver.multirow.anneal;

import java.util.List;
import java.util.Optional;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.PopulationAnnealing.Member;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.ShopIncumbent;

/** One cooling of a {@link PopulationAnnealing} of arrangements, whose blocks may be too full. */
final class ArrangementPopulation {
  private static final int STAGES = 60;
  private static final int SAMPLES = 1024;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 1.6;

  private static final double COLD = 0.07;
  private static final double COOLING = StrictMath.pow(COLD / HOT, 1.0 / (STAGES - 1));
  private static final double SEVERITY = 1.5;

  private final ShopIncumbent incumbent;
  private final List<MetropolisChain> walkers;
  private final PopulationAnnealing<Arrangement> population;
  private final int membersEach;
  private final long[] movesSincePrices;
  private double temperature;
  private int stage;

  /** Each walker gets a thread, and so many members. */
  ArrangementPopulation(
      ShopIncumbent incumbent,
      List<MetropolisChain> walkers,
      SplitMix random,
      int membersEach,
      Arrangement start) {
    this.incumbent = incumbent;
    this.walkers = walkers;
    this.membersEach = membersEach;
    population = new PopulationAnnealing<>(membersEach * walkers.size(), start, SEVERITY, random);
    movesSincePrices = new long[walkers.size()];
    for (MetropolisChain walker : walkers) {
      double rise = walker.start(start, Subproblem.whole(walker.state.padded), true, SAMPLES);
      temperature += HOT * rise / walkers.size();
    }
  }

  int stagesLeft() {
    return STAGES - stage;
  }

  /** Runs one stage of about so many moves on each thread, and returns how many each took. */
  long advance(long moves) {
    int threads = walkers.size();
    long strides = 1 + moves / membersEach / MetropolisChain.MOVES_PER_STRIDE;
    incumbent.inParallel(
        threads, thread -> population.walk(thread, threads, start -> walk(thread, start, strides)));
    stage++;
    if (stage < STAGES) {
      population.select(temperature, temperature * COOLING);
      temperature *= COOLING;
    }
    return strides * MetropolisChain.MOVES_PER_STRIDE * membersEach;
  }

  /** The best valid layout that each walker has met. */
  List<Optional<CostedArrangement>> bestMet() {
    return walkers.stream().map(MetropolisChain::best).toList();
  }

  /** The cheapest members, one for each walker. */
  List<Arrangement> leaders() {
    return population.ranking().subList(0, walkers.size());
  }

  private Member<Arrangement> walk(int thread, Arrangement start, long strides) {
    MetropolisChain walker = walkers.get(thread);
    long epoch =
        (long) ArrangementAnnealer.MOVES_PER_OBJECT_AND_PRICE * walker.state.padded.objects;
    walker.load(start);
    PopulationAnnealing.Energy energy = new PopulationAnnealing.Energy();
    long moves = movesSincePrices[thread];
    for (long stride = 0; stride == 0 || stride < strides && !incumbent.mustStop(); stride++) {
      walker.stride(temperature);
      energy.add(walker.state.cost + walker.prices.total());
      moves += MetropolisChain.MOVES_PER_STRIDE;
      if (moves >= epoch) {
        moves = 0;
        walker.prices.adapt(false);
      }
    }
    movesSincePrices[thread] = moves;
    return new Member<>(walker.state.toArrangement(), energy.mean());
  }
}
