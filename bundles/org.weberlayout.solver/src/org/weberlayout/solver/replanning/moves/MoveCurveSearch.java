package org.weberlayout.solver.replanning.moves;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.moves.StepIncumbents.ValidPlacement;
import org.weberlayout.solver.search.SplitMix;

/** Shares the time among the searches for a curve, or for its last step alone. */
public final class MoveCurveSearch {
  private static final int COOLING_STEPS_PER_OBJECT = 20;

  /** With more sets than this, a proof would outlast any time limit that people set. */
  private static final double MOST_SETS = 1e11;

  private final PresentLayout present;
  private final StepIncumbents steps;
  private final TimeShare time;
  private final boolean wholeCurve;
  private final SplitMix seeds;

  /** Without {@code wholeCurve}, the earlier steps are only a by-product. */
  public MoveCurveSearch(
      Problem problem, Placement today, int mostMoves, boolean wholeCurve, TimeShare time) {
    present = new PresentLayout(problem, today);
    steps = new StepIncumbents(present, Math.min(mostMoves, present.movable()), time);
    this.time = time;
    this.wholeCurve = wholeCurve;
    seeds = new SplitMix(time.seed());
  }

  public MoveCurve run() {
    steps.offer(present.placement);
    if (Feasibility.check(present.problem).isEmpty()) {
      time.reportStage("trying single moves");
      new GreedyMoves(present, steps, time.share(0.3)).run();
      prove(1, time.share(0.1));
    }
    Result free =
        solveFreely(time.share(steps.last == present.movable() && !wholeCurve ? 0.98 : 0.2));
    if (!present.model.isMax()) {
      improve(time.share(0.1), 1);
    }
    prove(steps.last, time.share(0.6));
    if (steps.best(steps.unlimited()).isEmpty()
        && free.status() == Status.UNKNOWN
        && time.isTimed()) {
      free = solveFreely(time.share(0.6));
    }
    improve(
        time.share(0.97),
        time.isTimed()
            ? Integer.MAX_VALUE
            : (int) Math.min(Integer.MAX_VALUE, 1 + time.mostSteps() / coolingLength()));
    dropIdleMoves();
    List<MoveStep> curve = IntStream.rangeClosed(0, steps.last).mapToObj(steps::step).toList();
    return new MoveCurve(result(free), present.placement, curve, steps.step(steps.unlimited()));
  }

  private Result solveFreely(TimeShare share) {
    time.reportStage("solving without a limit on moves");
    Placement start =
        steps.best(steps.unlimited()).map(ValidPlacement::placement).orElse(present.placement);
    Result free = share.solve(present.problem, share.options(start), progress -> false);
    steps.learn(free);
    return free;
  }

  private int[] openSteps() {
    return steps.open(wholeCurve ? 0 : steps.last);
  }

  /** Step by step, while the next one's proof might still end in time. */
  private void prove(int upTo, TimeShare share) {
    double nanosPerSet = 0;
    for (int step : Arrays.stream(openSteps()).filter(open -> open <= upTo).toArray()) {
      double sets = setsOf(step);
      boolean hopeless =
          sets > MOST_SETS || share.isTimed() && nanosPerSet * sets > 4.0 * share.nanosLeft();
      if (!steps.isProven(step)
          && (!hopeless || present.model.isMax())
          && (step == 0 || !share.isOver())) {
        time.reportStage("proving " + Words.count(step, "move"));
        long before = System.nanoTime();
        MovedSetSearch.prove(present, steps, step, share);
        // A few sets say nothing about speed, only about starting up.
        nanosPerSet = sets < 1000 ? 0 : (System.nanoTime() - before) / sets;
      }
    }
  }

  private double setsOf(int step) {
    double sets = 1;
    for (int taken = 0; taken < step - present.evicted; taken++) {
      sets = sets * (present.candidates.length - taken) / (taken + 1);
    }
    return sets;
  }

  private long coolingLength() {
    return Math.min(COOLING_STEPS_PER_OBJECT * (present.model.objects + 1L), time.mostSteps());
  }

  /** Each round visits every open step once. */
  private void improve(TimeShare share, int rounds) {
    int[] open = Arrays.stream(openSteps()).filter(step -> step >= present.evicted).toArray();
    if (open.length == 0) {
      return;
    }
    time.reportStage(
        "improving " + (wholeCurve ? Words.count(open.length, "step") : "the choice of moves"));
    long seed = seeds.next();
    AtomicLong visits = new AtomicLong();
    long length = coolingLength();
    share.onThreads(
        thread -> {
          SplitMix random = new SplitMix(seed + thread);
          MovedSetAnnealing annealing = new MovedSetAnnealing(present, steps, random);
          MovedSetSampling sampling = new MovedSetSampling(present, steps, random);
          long visit = visits.getAndIncrement();
          for (;
              visit < (long) rounds * open.length && !share.isOver();
              visit = visits.getAndIncrement()) {
            int step = open[(int) (visit % open.length)];
            if (steps.isProven(step)) {
              if (Arrays.stream(open).allMatch(steps::isProven)) {
                return;
              }
            } else if (present.model.isMax() || steps.best(step).isEmpty()) {
              sampling.sample(step, share.share(Math.min(0.1, 0.5 / open.length)));
            } else if (isTimeForEngine(step, random) && rounds > 1) {
              sampling.sample(step, share.share(0.1));
            } else {
              annealing.cool(step, length, share.share(Math.min(1, 2.0 / open.length)));
            }
          }
        });
  }

  /** An engine can shift whole rows, which pays once a good part of the objects may move. */
  private boolean isTimeForEngine(int step, SplitMix random) {
    int free = step + present.homeless.length;
    return 3 * free > present.model.objects && random.below(wholeCurve ? 16 : 4) == 0;
  }

  /** Sends back each object whose move saves nothing. */
  private void dropIdleMoves() {
    for (int step = wholeCurve ? 1 : steps.last; step <= steps.last; step++) {
      for (String name : steps.step(step).moved()) {
        if (time.isOver()) {
          return;
        }
        steps.offer(
            steps.step(step).placement().with(name, present.placement.of(name).orElseThrow()));
      }
    }
  }

  private Result result(Result free) {
    MoveStep last = steps.step(steps.last);
    String limit = "at most " + Words.count(steps.last, "move");
    MoveStep unlimited = steps.step(steps.unlimited());
    if (free.status() == Status.INFEASIBLE) {
      return time.resultWithout(free, Status.INFEASIBLE, free.reason().orElseThrow());
    }
    if (last.cost().isEmpty()) {
      String reason =
          (last.proven()
                  ? "no placement with " + limit + " is valid"
                  : "no valid placement with " + limit + " was found")
              + (unlimited.cost().isPresent()
                  ? "; one with " + Words.count(unlimited.moved().size(), "move") + " is"
                  : "");
      return time.resultWithout(free, Status.UNKNOWN, reason);
    }
    BigDecimal cost = last.cost().get();
    List<String> notes = new ArrayList<>(free.notes());
    notes.add(
        last.moved().isEmpty()
            ? "Nothing moves."
            : "Moves " + String.join(", ", last.moved().stream().map(Names::spell).toList()) + ".");
    int fresh = present.homeless.length - present.evicted;
    if (fresh > 0) {
      notes.add(Words.count(fresh, "object") + " without an @at: new, and placed for free.");
    }
    notes.add((last.proven() ? "Proven best with " : "Not proven best with ") + limit + ".");
    BigDecimal more = cost.subtract(unlimited.cost().orElseThrow());
    if (more.signum() > 0) {
      notes.add(
          "Without the limit, "
              + Words.count(unlimited.moved().size(), "move")
              + " would save "
              + Figures.brief(more)
              + " more.");
    }
    Duration found = steps.best(steps.last).orElseThrow().found();
    return time.resultWith(free, last.placement(), cost, found, notes);
  }
}
