package org.weberlayout.solver.floor.position;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Placement;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.search.Incumbent;
import org.weberlayout.solver.search.MinHeap;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;

/** The best layout and the bound of one solve of a floor. What it reports is lined up first. */
public final class FloorIncumbent extends Incumbent<ValidLayout> {
  private final Floor floor;
  private final Search search;
  private List<BrokenRule> lastBroken = List.of();

  public FloorIncumbent(Floor floor, Search search) {
    super(search, WorkBudget.inElementarySteps(search), Optional.empty());
    this.floor = floor;
    this.search = search;
    if (!floor.hasWholeOptimum) {
      search.allowFloatingTolerance();
    }
  }

  /** States that no layout but the best costs less than this; infinite if there is no other. */
  public void raiseBoundTo(double lower) {
    double cutoff = ValidLayout.cutoff(floor, best());
    if (lower < cutoff) {
      raiseBound(floor.hasWholeOptimum ? (long) Math.ceil(lower) : MinHeap.keyOf(lower));
    } else if (floor.hasWholeOptimum || best().isEmpty()) {
      exhausted();
    } else {
      flush();
      raiseBound(MinHeap.keyOf(cutoff));
    }
  }

  /** Tells the search which rules a layout breaks, so that it can name them if none is valid. */
  public void noteMiss(FloorLayout layout) {
    lastBroken = Evaluator.brokenRules(search.problem(), floor.toPlacement(layout));
    search.noteBroken(lastBroken);
  }

  /** What the last layout given to {@link #noteMiss} breaks. */
  public List<BrokenRule> lastBroken() {
    return lastBroken;
  }

  @Override
  protected long costOf(ValidLayout valid) {
    return valid.rank();
  }

  @Override
  protected Placement toPlacement(ValidLayout valid) {
    return floor.toPlacement(EdgeAlignment.of(floor, valid.layout(), search.options().start()));
  }

  @Override
  protected BigDecimal toCost(long rank) {
    return floor.hasWholeOptimum
        ? floor.links.toCost(rank)
        : floor.links.toBound(Double.longBitsToDouble(rank));
  }

  @Override
  protected String whyInfeasible() {
    return Reasons.infeasible(search.problem());
  }
}
