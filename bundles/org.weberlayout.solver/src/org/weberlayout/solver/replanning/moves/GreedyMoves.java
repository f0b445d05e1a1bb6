package org.weberlayout.solver.replanning.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.relocation.Positions;
import org.weberlayout.solver.replanning.relocation.RelocationSearch;

/**
 * The first curve: makes today's layout valid if it is not, then takes the best single move each
 * time.
 */
public final class GreedyMoves {
  private static final long NODES = 10_000;

  private final PresentLayout present;
  private final StepIncumbents steps;
  private final TimeShare time;

  GreedyMoves(PresentLayout present, StepIncumbents steps, TimeShare time) {
    this.present = present;
    this.steps = steps;
    this.time = time;
  }

  /** A valid placement close to one that breaks a few rules, if single moves find one. */
  public static Optional<Placement> repair(Problem problem, Placement broken, TimeShare time) {
    PresentLayout present = new PresentLayout(problem, broken);
    return new GreedyMoves(present, new StepIncumbents(present, 0, time), time)
        .repaired()
        .map(Positions::toPlacement);
  }

  void run() {
    Optional<Positions> current = repaired();
    for (int moves = 0;
        moves < steps.last && current.isPresent() && !present.model.isMax();
        moves++) {
      current = afterBestMove(current.get());
    }
  }

  /**
   * Takes out one of each pair that clashes, and puts all that lack a place back, longest first.
   */
  private Optional<Positions> repaired() {
    Positions current = present.home;
    for (PresentLayout.ForcedChoice choice : present.choices) {
      if (Double.isInfinite(choice.cost()) && current.isPlaced(choice.other())) {
        current = current.without(choice.one());
      }
    }
    List<LayoutObject> longestFirst = new ArrayList<>(present.problem.objects());
    longestFirst.sort(Comparator.comparing(LayoutObject::length).reversed());
    for (LayoutObject each : longestFirst) {
      int object = present.problem.endIndex(each.name());
      if (!current.isPlaced(object)) {
        Optional<Positions> next = relocated(current, object, StepIncumbents.ANY_COST);
        if (next.isEmpty() || time.isOver()) {
          return Optional.empty();
        }
        current = next.get();
      }
    }
    return Optional.of(current).filter(steps::offer);
  }

  private Optional<Positions> afterBestMove(Positions current) {
    Positions best = current;
    for (int object = 0; object < present.model.objects && !time.isOver(); object++) {
      if (present.problem.objects().get(object).pin().isEmpty()) {
        best =
            relocated(current, object, present.model.cutoffBelow(best.total()))
                .filter(steps::offer)
                .orElse(best);
      }
    }
    return best == current ? Optional.empty() : Optional.of(best);
  }

  private Optional<Positions> relocated(Positions start, int object, double cutoff) {
    return RelocationSearch.run(
            present.model, start, new int[] {object}, cutoff, NODES, time::isOver)
        .best();
  }
}
