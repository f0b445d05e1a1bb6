package org.weberlayout.solver.floor;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.floor.anneal.FloorAnnealing;
import org.weberlayout.solver.floor.bound.SpreadingBound;
import org.weberlayout.solver.floor.exact.FloorTree;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;

/**
 * The {@code auto} method for floors. Annealing, bounds and branch and bound take turns in rounds
 * that grow, so a small problem ends early and a large one spends most of its time annealing. Work
 * is counted in steps of roughly a nanosecond.
 */
public final class FloorEngine {
  private static final int GROWTH = 4;
  private static final long FIRST_STEPS_PER_OBJECT = 100_000;
  private static final long LONGEST_ROUND = 1L << 44;

  /** With so few objects the tree needs no good layout to begin with. */
  private static final int TREE_FIRST = 4;

  private static final long FIRST_TREE_STEPS = 20_000_000;

  /** Up to this many objects a proof is likely, and the tree gets most of the time. */
  private static final int FEW_OBJECTS = 12;

  private static final int PROOF_SHARE = 4;

  /** Each object fewer halves it. */
  private static final long LONGEST_ROUND_BESIDE_PROOF = 200_000_000;

  /** With more objects, the tree runs only once the bound is this part of the cost. */
  private static final double NEARLY_PROVEN = 0.9;

  /** The last round is up to so many times as long as its turn would make it. */
  private static final int LAST_ROUND = 12;

  /** By then the spreading bound has all but stopped rising. */
  private static final long BOUND_STEPS_PER_OBJECT = 2_000_000;

  /** Shorter rounds leave it out, as it would only delay the first good layouts. */
  private static final long SHORTEST_ROUND_WITH_BOUND = 1_300_000;

  private static final int MOST_RULES_TRIED = 3;

  private final Floor floor;
  private final Search search;
  private final FloorIncumbent incumbent;
  private final WorkBudget budget;
  private final FloorAnnealing annealing;
  private Optional<SpreadingBound> spreading = Optional.empty();
  private Optional<FloorTree> tree = Optional.empty();
  private long boundSteps;

  private FloorEngine(Floor floor, Search search, FloorIncumbent incumbent) {
    this.floor = floor;
    this.search = search;
    this.incumbent = incumbent;
    budget = incumbent.budget;
    annealing = new FloorAnnealing(floor, incumbent, search.options().seed());
  }

  public static void run(Search search) {
    Floor floor = new Floor(search.problem());
    FloorIncumbent incumbent = new FloorIncumbent(floor, search);
    if (floor.objects == 0) {
      incumbent.offer(ValidLayout.of(floor, floor.newLayout()));
      incumbent.raiseBoundTo(Double.POSITIVE_INFINITY);
    } else {
      new FloorEngine(floor, search, incumbent).solve();
    }
    incumbent.flush();
    if (floor.hasWholeOptimum && !floor.links.isExact && !search.isProven()) {
      search.note(Reasons.WEIGHTS_ROUNDED);
    }
  }

  private void solve() {
    annealing.begin(search.options().start());
    incumbent.raiseBoundTo(floor.leastCost());
    if (floor.objects <= TREE_FIRST) {
      prove(FIRST_TREE_STEPS);
    }
    long steps = FIRST_STEPS_PER_OBJECT * floor.objects;
    if (!incumbent.isOver()) {
      annealing.polish(steps);
      raiseBound(steps);
    }
    for (; !incumbent.isOver(); steps = Math.min(LONGEST_ROUND, GROWTH * steps)) {
      if (floor.objects <= FEW_OBJECTS) {
        annealing.round(Math.min(steps, LONGEST_ROUND_BESIDE_PROOF >> FEW_OBJECTS - floor.objects));
        prove(PROOF_SHARE * steps * budget.threads());
        raiseBound(steps);
      } else {
        largeRound(steps);
      }
      if (tree.isPresent() && tree.get().isExhausted() && incumbent.best().isPresent()) {
        return;
      }
    }
  }

  /** One long round does better than two short ones, so the last takes all that is left. */
  private void largeRound(long steps) {
    boolean hasLayout = incumbent.best().isPresent();
    if (hasLayout && budget.affordable(budget.threads()) < LAST_ROUND * steps) {
      raiseBound(budget.affordable(budget.threads()) / 2);
      annealing.round(budget.affordable(budget.threads()));
      return;
    }
    annealing.round(steps);
    raiseBound(steps);
    if (incumbent.best().isEmpty()) {
      refuteRules(steps / 4);
      prove(steps / 4);
    } else if (spreading.isPresent()
        && spreading.get().bound() >= NEARLY_PROVEN * incumbent.best().get().cost()) {
      prove(steps);
    }
  }

  /** After a round of this length. */
  private void raiseBound(long round) {
    long steps = Math.min(round / 3, BOUND_STEPS_PER_OBJECT * floor.objects - boundSteps);
    if (round >= SHORTEST_ROUND_WITH_BOUND && steps > 0 && !incumbent.isOver()) {
      boundSteps += steps;
      spreading = spreading.or(() -> Optional.of(new SpreadingBound(floor)));
      incumbent.spend(spreading.get().advance(budget.share(steps, 1), budget::mustStop));
      incumbent.raiseBoundTo(spreading.get().bound());
    }
  }

  private void prove(long steps) {
    if (floor.objects <= FloorTree.MOST_OBJECTS && !incumbent.isOver()) {
      tree = tree.or(() -> Optional.of(new FloorTree(floor, incumbent)));
      tree.get().advance(budget.share(steps, 1));
    }
  }

  /** Tries to show that the objects around a rule that stays broken have no placement at all. */
  private void refuteRules(long steps) {
    List<BrokenRule> broken = incumbent.lastBroken();
    int tried = Math.min(MOST_RULES_TRIED, broken.size());
    for (int rank = 0; rank < tried && !incumbent.isOver(); rank++) {
      Problem part = RuleNeighbourhood.around(search.problem(), broken.get(rank).rule());
      long iterations = Math.max(1, budget.share(steps / tried, 1) / 1000);
      Options options = Options.defaults().withThreads(1).withIterations(iterations);
      Result result = Search.run(part, options, stoppingWith(budget), FloorEngine::run);
      incumbent.spend(1000 * result.effort().iterations());
      if (result.status() == Status.INFEASIBLE) {
        incumbent.exhausted();
      }
    }
  }

  private static Monitor stoppingWith(WorkBudget budget) {
    return new Monitor() {
      @Override
      public void report(Progress progress) {
        // A part's layouts say nothing about the whole.
      }

      @Override
      public boolean isCancelled() {
        return budget.mustStop();
      }
    };
  }
}
