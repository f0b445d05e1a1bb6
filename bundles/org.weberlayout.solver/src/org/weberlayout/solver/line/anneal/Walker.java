package org.weberlayout.solver.line.anneal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.line.row.Solution;

/** One thread's local search: ever longer coolings, afresh or from the best order warmed up. */
public final class Walker {
  private static final int STEPS_BETWEEN_POLLS = 50_000;
  private static final double GROWTH = 1.5;
  private static final double LONGEST = 30_000;
  private static final double FRESH = 0.5;
  private static final double WARM_LO = 0.4;
  private static final double WARM_HI = 0.8;

  private final Row row;
  private final Dice dice;
  private final Annealer annealer;
  private final Order seed;
  private Optional<Solution> best = Optional.empty();
  private double length;
  private int coolings;

  /** The seed may overflow its blocks. */
  public Walker(Row row, Climate climate, Order seed, long randomSeed) {
    this.row = row;
    this.seed = seed;
    dice = new Dice(randomSeed);
    annealer = new Annealer(row, climate, dice);
    length = 10_000.0 * row.objects;
  }

  public Optional<Solution> best() {
    return best;
  }

  /** Takes the solution as its best if it is better. */
  public void learn(Solution solution) {
    if (best.isEmpty() || solution.cost() < best.get().cost()) {
      best = Optional.of(solution);
    }
  }

  /**
   * Searches for about so many steps, and returns how many it took.
   *
   * @param horizon the steps left to this thread in all, within which each cooling ends
   */
  public long walk(long steps, long horizon, BooleanSupplier stop) {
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
        annealer.best().ifPresent(this::learn);
        startCooling(Math.max(1, horizon - spent));
        spent += (long) row.objects * row.objects / 2;
      }
      spent += annealer.stage();
    }
    annealer.best().ifPresent(this::learn);
    return spent;
  }

  private void startCooling(long horizon) {
    long steps = (long) Math.min(length, horizon);
    if (coolings++ == 0) {
      annealer.start(seed, 1, steps);
    } else if (best.isEmpty() || length <= horizon && dice.fraction() < FRESH) {
      annealer.start(annealer.current(), 1, steps);
    } else {
      annealer.start(best.get().order(), WARM_LO + (WARM_HI - WARM_LO) * dice.fraction(), steps);
    }
    length = Math.min(length * GROWTH, LONGEST * row.objects * row.objects);
  }
}
