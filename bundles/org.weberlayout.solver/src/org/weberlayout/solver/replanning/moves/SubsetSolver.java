package org.weberlayout.solver.replanning.moves;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.relocation.Positions;
import org.weberlayout.solver.replanning.relocation.RelocationModel;
import org.weberlayout.solver.replanning.relocation.RelocationSearch;
import org.weberlayout.solver.replanning.relocation.RelocationSearch.Finding;

/**
 * Re-places a set of objects: by the relaxation, and by an engine where that does not settle it.
 */
final class SubsetSolver {
  private static final long NODES = 50_000;

  private final PresentLayout present;
  private final StepIncumbents steps;

  SubsetSolver(PresentLayout present, StepIncumbents steps) {
    this.present = present;
    this.steps = steps;
  }

  /**
   * Offers the best placement that it finds with all other objects as in {@code start}.
   *
   * @return true if it is proven that none of those placements beats the step now
   */
  boolean settle(Positions start, int[] members, int step, TimeShare time) {
    RelocationModel model = present.model;
    if (members.length <= RelocationSearch.MOST_MEMBERS) {
      Finding finding =
          RelocationSearch.run(model, start, members, steps.cutoff(step), NODES, time::isOver);
      Optional<Positions> best = finding.best();
      boolean exact =
          best.isEmpty()
              || !model.isMax()
                  && steps.offer(best.get())
                  && best.get().total() >= steps.cutoff(step);
      if (exact && finding.complete()) {
        return true;
      }
    }
    return !time.isOver() && byEngine(start.toPlacement(), members, step, time);
  }

  private boolean byEngine(Placement start, int[] members, int step, TimeShare time) {
    List<LayoutObject> objects = new ArrayList<>(present.problem.objects());
    objects.replaceAll(object -> start.of(object.name()).map(object::pinnedAt).orElse(object));
    for (int member : members) {
      objects.set(member, present.problem.objects().get(member));
    }
    Predicate<BigDecimal> cannotGain = bound -> present.model.units(bound) >= steps.cutoff(step);
    Options options = time.options(start).withGap(BigDecimal.ZERO).withThreads(1);
    Result result;
    try {
      result =
          time.solve(
              present.problem.withObjects(objects),
              options,
              progress -> cannotGain.test(progress.bound()));
    } catch (UnsuitableException pinsAreTooFine) {
      return false;
    }
    steps.offer(result.placement());
    return result.status() == Status.OPTIMAL || result.bound().map(cannotGain::test).orElse(true);
  }
}
