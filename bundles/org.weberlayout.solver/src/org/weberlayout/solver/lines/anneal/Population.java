package org.weberlayout.solver.lines.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.shop.Arrangement;

/**
 * Population annealing (Hukushima and Iba, 2003): many layouts cool side by side, and after each
 * stage the cheaper ones multiply at the expense of the dearer. A single long run that freezes into
 * a poor outline is lost; here its moves go to the others.
 */
final class Population {
  /** A layout, whose blocks may be too full, and its mean cost of late with their price. */
  private record Member(Arrangement arrangement, double energy) {}

  private static final int STAGES = 60;
  private static final int SAMPLES = 1024;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 1.6;

  private static final double COLD = 0.07;
  private static final double COOLING = StrictMath.pow(COLD / HOT, 1.0 / (STAGES - 1));

  /** How much harder the choice is than the odds of the next temperature ask for. */
  private static final double SEVERITY = 1.5;

  private final Ledger ledger;
  private final List<Walker> walkers;
  private final Dice dice;
  private final Member[] members;
  private final long[] movesSincePrices;
  private double temperature;
  private int stage;

  /** Each walker gets a thread, and so many members. */
  Population(Ledger ledger, List<Walker> walkers, Dice dice, int membersEach, Arrangement start) {
    this.ledger = ledger;
    this.walkers = walkers;
    this.dice = dice;
    members = new Member[membersEach * walkers.size()];
    for (int member = 0; member < members.length; member++) {
      members[member] = new Member(start, 0);
    }
    movesSincePrices = new long[walkers.size()];
    for (Walker walker : walkers) {
      double rise = walker.start(start, Patch.whole(walker.draft.floor), true, SAMPLES);
      temperature += HOT * rise / walkers.size();
    }
  }

  int stagesLeft() {
    return STAGES - stage;
  }

  /** Runs one stage of about so many moves on each thread, and returns how many it took. */
  long advance(long moves) {
    int threads = walkers.size();
    long strides = 1 + moves * threads / members.length / Walker.MOVES_PER_STRIDE;
    ledger.inParallel(
        threads,
        thread -> {
          for (int member = thread; member < members.length; member += threads) {
            members[member] = hold(thread, members[member], strides);
          }
        });
    stage++;
    if (stage < STAGES) {
      breed();
      temperature *= COOLING;
    }
    return strides * Walker.MOVES_PER_STRIDE * members.length / threads;
  }

  /** The best valid layout that each walker has met. */
  List<Optional<Layout>> bestMet() {
    return walkers.stream().map(Walker::best).toList();
  }

  /** From the cheapest to the dearest; blocks may be too full. */
  List<Arrangement> ranking() {
    return sorted().stream().map(Member::arrangement).toList();
  }

  private Member hold(int thread, Member member, long strides) {
    Walker walker = walkers.get(thread);
    long epoch = (long) Annealer.MOVES_PER_OBJECT_AND_PRICE * walker.draft.floor.objects;
    walker.load(member.arrangement());
    double sum = 0;
    long moves = movesSincePrices[thread];
    for (long stride = 1; stride <= strides && !ledger.mustStop(); stride++) {
      walker.stride(temperature);
      // The early strides still show the last stage, so they weigh less.
      sum += stride * (walker.draft.cost + walker.prices.total());
      moves += Walker.MOVES_PER_STRIDE;
      if (moves >= epoch) {
        moves = 0;
        walker.prices.adapt(false);
      }
    }
    movesSincePrices[thread] = moves;
    return new Member(walker.draft.toArrangement(), 2 * sum / strides / (strides + 1));
  }

  /** Systematic resampling: each member gets its expected number of heirs, rounded up or down. */
  private void breed() {
    List<Member> parents = sorted();
    double rate = SEVERITY * (1 / COOLING - 1) / temperature;
    double[] odds = new double[members.length];
    double total = 0;
    for (int rank = 0; rank < odds.length; rank++) {
      odds[rank] = StrictMath.exp(rate * (parents.get(0).energy() - parents.get(rank).energy()));
      total += odds[rank];
    }
    int rank = 0;
    double passed = odds[0];
    double offset = dice.fraction();
    for (int heir = 0; heir < members.length; heir++) {
      while (passed < (heir + offset) * total / members.length && rank + 1 < odds.length) {
        passed += odds[++rank];
      }
      members[heir] = parents.get(rank);
    }
  }

  private List<Member> sorted() {
    List<Member> sorted = new ArrayList<>(List.of(members));
    sorted.sort(Comparator.comparingDouble(Member::energy));
    return sorted;
  }
}
