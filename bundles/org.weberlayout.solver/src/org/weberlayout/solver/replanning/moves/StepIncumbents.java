package org.weberlayout.solver.replanning.moves;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.relocation.Positions;

/** The best valid placement so far for each number of moves, and without a limit. Thread-safe. */
final class StepIncumbents {
  /** A placement that the evaluator has passed. */
  record ValidPlacement(
      Placement placement,
      Positions positions,
      BigDecimal cost,
      List<String> moved,
      Duration found) {
    boolean beats(ValidPlacement other) {
      int order = other == null ? -1 : cost.compareTo(other.cost);
      return order < 0 || order == 0 && moved.size() < other.moved.size();
    }
  }

  /** A cutoff above every cost, and safe to compute with. */
  static final double ANY_COST = 1e200;

  /** The most moves of a step. */
  final int last;

  private final PresentLayout present;
  private final TimeShare time;

  /** One more than there are steps: the last has no limit. */
  private final ValidPlacement[] best;

  private final boolean[] proven;
  private volatile double[] cutoffs;
  private BigDecimal bound = BigDecimal.ZERO;
  private BigDecimal unbeatable = BigDecimal.ZERO;

  StepIncumbents(PresentLayout present, int last, TimeShare time) {
    this.present = present;
    this.last = last;
    this.time = time;
    best = new ValidPlacement[last + 2];
    proven = new boolean[last + 2];
    cutoffs = new double[last + 2];
    Arrays.fill(cutoffs, ANY_COST);
  }

  /** The number of the step without a limit. */
  int unlimited() {
    return last + 1;
  }

  /** What a placement with so many moves must cost less than, in the model's units. */
  double cutoff(int moves) {
    return cutoffs[moves];
  }

  synchronized Optional<ValidPlacement> best(int moves) {
    return Optional.ofNullable(best[moves]);
  }

  boolean offer(Positions positions) {
    Placement placement = positions.toPlacement();
    return offer(present.model.isRounded() ? GridSnap.of(present, placement) : placement);
  }

  /** Whether the placement is valid. */
  boolean offer(Placement placement) {
    Evaluation evaluation = Evaluator.evaluate(present.problem, placement);
    if (evaluation.isValid()) {
      Positions positions = new Positions(present.model, placement);
      keep(
          new ValidPlacement(
              placement,
              positions,
              evaluation.cost().orElseThrow(),
              present.moved(placement),
              time.elapsed()));
    }
    return evaluation.isValid();
  }

  /** Takes the placement and the bound of a solve without a limit on moves. */
  synchronized void learn(Result free) {
    offer(free.placement());
    bound = free.bound().orElse(bound);
    unbeatable = free.status() == Status.OPTIMAL ? free.cost().orElseThrow() : bound;
    if (free.status() == Status.INFEASIBLE) {
      markProven(unlimited());
    }
  }

  synchronized void markProven(int moves) {
    proven[moves] = true;
    proven[unlimited()] |= moves >= present.movable();
  }

  /** A proof for more moves covers every step that does as well. */
  synchronized boolean isProven(int moves) {
    if (best[moves] != null && best[moves].cost.compareTo(unbeatable) <= 0) {
      return true;
    }
    for (int more = moves; more < best.length && best[more] == best[moves]; more++) {
      if (proven[more]) {
        return true;
      }
    }
    return false;
  }

  /** The steps from {@code first} on that are not proven. */
  int[] open(int first) {
    return IntStream.rangeClosed(first, last).filter(moves -> !isProven(moves)).toArray();
  }

  synchronized MoveStep step(int moves) {
    Optional<ValidPlacement> found = best(moves);
    return new MoveStep(
        moves == unlimited() ? present.movable() : moves,
        found.map(ValidPlacement::cost),
        isProven(moves),
        found.map(ValidPlacement::moved).orElse(List.of()),
        found.map(ValidPlacement::placement).orElse(Placement.EMPTY));
  }

  private synchronized void keep(ValidPlacement found) {
    double[] lower = cutoffs.clone();
    for (int moves = Math.min(found.moved.size(), unlimited()); moves < best.length; moves++) {
      if (found.beats(best[moves])) {
        best[moves] = found;
        lower[moves] = present.model.cutoffBelow(present.model.units(found.cost));
      }
    }
    cutoffs = lower;
    if (best[last] == found) {
      time.report(found.placement, found.cost, bound);
    }
  }
}
