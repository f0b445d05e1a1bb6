package org.weberlayout.solver.singlerow.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.singlerow.model.CostedOrder;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** One thread's local search: ever longer coolings, afresh or from the best order warmed up. */
final class RestartingAnnealer {
  private static final int STEPS_BETWEEN_POLLS = 50_000;
  private static final long FIRST_STEPS_PER_OBJECT = 10_000;
  private static final double GROWTH = 2;

  // Beyond this, more coolings pay better than longer ones. Packing slows them down.
  private static final double MOST_STEPS_PER_PAIR = 10_000;
  private static final double MOST_STEPS_PER_PAIR_IN_ONE_BLOCK = 5_000;

  private static final int MOST_HALVINGS = 3;
  private static final int COOLINGS_REMEMBERED = 8;
  private static final double FRESH_SHARE = 0.5;
  private static final double LEAST_FRESH_HEAT = 0.7;
  private static final double LEAST_HEAT = 0.3;
  private static final double MOST_TOLERATED_OVERFLOW = 8;

  private final SingleRow row;
  private final SplitMix random;
  private final OrderAnnealer annealer;
  private final Order seed;
  private Optional<CostedOrder> best = Optional.empty();

  /** The best of the last few coolings, so that orders unlike the best get their polish too. */
  private Optional<CostedOrder> recent = Optional.empty();

  private double length;
  private double grown;
  private int coolings;
  private boolean isIndependent;

  /** Where the independent coolings have ended, since these were last taken. */
  private final List<Long> endCosts = new ArrayList<>();

  /** The seed may overflow its blocks. */
  RestartingAnnealer(SingleRow row, RowTemperatures temperatures, Order seed, long randomSeed) {
    this.row = row;
    this.seed = seed;
    random = new SplitMix(randomSeed);
    annealer = new OrderAnnealer(row, temperatures, random);
    length = firstSteps(row);
    grown = length;
  }

  /** The length of the first cooling. */
  static long firstSteps(SingleRow row) {
    return FIRST_STEPS_PER_OBJECT * row.objects;
  }

  Optional<CostedOrder> best() {
    return best;
  }

  void takeEndCosts(LongConsumer taker) {
    endCosts.forEach(taker::accept);
    endCosts.clear();
  }

  /** Takes the solution as its best if it is better. */
  void learn(CostedOrder solution) {
    if (best.isEmpty() || solution.cost() < best.get().cost()) {
      best = Optional.of(solution);
    }
  }

  /**
   * Searches for about so many steps, and returns how many it took.
   *
   * @param horizon the steps left to this thread in all, within which each cooling ends
   */
  long walk(long steps, long horizon, BooleanSupplier stop) {
    long spent = 0;
    long nextPoll = 0;
    annealer.endWithin(horizon);
    while (spent < steps) {
      if (spent >= nextPoll) {
        if (stop.getAsBoolean()) {
          break;
        }
        nextPoll = spent + STEPS_BETWEEN_POLLS;
      }
      if (annealer.isDone()) {
        annealer.best().ifPresent(this::remember);
        startCooling(Math.max(1, horizon - spent));
        spent += (long) row.objects * row.objects / 2;
        annealer.endWithin(horizon - spent);
      }
      spent += annealer.stage();
      if (isIndependent && annealer.isDone()) {
        endCosts.add(annealer.ownCost());
      }
    }
    annealer.best().ifPresent(this::learn);
    return spent;
  }

  /** Which heat and tolerated overflow suit a row is not known, so each cooling draws its own. */
  private void startCooling(long horizon) {
    long steps = horizon < 2 * length ? horizon : (long) length;
    double toleratedOverflow = StrictMath.pow(MOST_TOLERATED_OVERFLOW, random.fraction());
    if (++coolings % COOLINGS_REMEMBERED == 0) {
      // Only one spell in four goes back to the best, but all do while coolings still grow.
      recent = random.below(4) == 0 ? best : Optional.empty();
    }
    Optional<CostedOrder> warm = grown < longest() || 2 * steps <= length ? best : recent;
    if (coolings == 1 || warm.isEmpty() || 2 * steps > length && random.fraction() < FRESH_SHARE) {
      Order order = coolings == 1 ? seed : annealer.current();
      isIndependent = 2 * steps > length;
      annealer.start(order, between(LEAST_FRESH_HEAT, 1), toleratedOverflow, steps);
    } else {
      double heat = between(LEAST_HEAT, LEAST_FRESH_HEAT);
      isIndependent = false;
      annealer.start(warm.get().order(), heat, toleratedOverflow, steps);
    }
    length = nextLength();
  }

  /** Grows to the longest; from then on, that and its halves get equal shares of the work. */
  private double nextLength() {
    double longest = longest();
    if (grown < longest) {
      grown *= GROWTH;
      return Math.min(grown, longest);
    }
    return longest / Integer.highestOneBit(1 + random.below((2 << MOST_HALVINGS) - 1));
  }

  private double longest() {
    double perPair = row.blocks == 1 ? MOST_STEPS_PER_PAIR_IN_ONE_BLOCK : MOST_STEPS_PER_PAIR;
    return Math.max(firstSteps(row), perPair * row.objects * row.objects);
  }

  private void remember(CostedOrder solution) {
    learn(solution);
    if (recent.isEmpty() || solution.cost() < recent.get().cost()) {
      recent = Optional.of(solution);
    }
  }

  private double between(double least, double most) {
    return least + (most - least) * random.fraction();
  }
}
