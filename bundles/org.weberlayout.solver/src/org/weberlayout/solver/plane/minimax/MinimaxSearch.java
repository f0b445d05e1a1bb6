package org.weberlayout.solver.plane.minimax;

import java.util.Optional;
import org.weberlayout.solver.plane.minimax.MinimaxProgram.Optimum;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;

/**
 * {@code auto} for {@code max} on the plane. An iteration is a node of a {@link ThresholdSearch}.
 *
 * <p>After a first bound, it probes in turn halfway between bound and cost, and just below the
 * cost. A "no" raises the bound; a "yes" names a piece for each object, and the linear program
 * gives the best cost there. Probes that stay undecided are tried again with a higher fail limit.
 */
public final class MinimaxSearch {
  private static final long FIRST_FAIL_LIMIT = 50;
  private static final int FIRST_HALVINGS = 10;

  private final AllowedRectangles pieces;
  private final PlaneIncumbent incumbent;
  private final IterationQuota quota;
  private final MinimaxProgram program;
  private final ThresholdSearch probe;
  private double lower;
  private double upper;

  public MinimaxSearch(
      Plane plane, AllowedRectangles pieces, PlaneIncumbent incumbent, Search search) {
    this.pieces = pieces;
    this.incumbent = incumbent;
    quota = IterationQuota.of(search);
    program = new MinimaxProgram(plane, search);
    probe = new ThresholdSearch(plane, pieces, search, quota);
    Coordinates together = Coordinates.of(plane.objects);
    incumbent.offer(together, pieces.settle(together));
    lower = plane.fromCost(plane.fixedCost());
    upper = incumbent.cost();
  }

  public void run() {
    long failLimit = FIRST_FAIL_LIMIT;
    settle(leastPromisingLevel(), failLimit);
    // Levels up to here were too hard for the present fail limit.
    double hard = lower;
    while (lower < PlaneIncumbent.justBelow(upper)) {
      if (quota.isOver()) {
        return;
      }
      double halfway = (Math.max(hard < upper ? hard : lower, lower) + upper) / 2;
      if (!settle(halfway, failLimit)) {
        hard = halfway;
      }
      if (!settle(PlaneIncumbent.justBelow(upper), failLimit)) {
        failLimit += failLimit / 4;
        hard = upper - hard < (upper - lower) / 16 ? lower : hard;
      }
    }
    incumbent.explainMissingProof();
  }

  /** Raises the bound as far as takes no branching, which is often all the way to the optimum. */
  private double leastPromisingLevel() {
    if (!probe.refutesAtOnce(lower)) {
      return lower;
    }
    double open = upper;
    for (int step = 0; step < FIRST_HALVINGS && !quota.isOver(); step++) {
      double level = (lower + open) / 2;
      if (probe.refutesAtOnce(level)) {
        lower = level;
        incumbent.raiseBound(lower);
      } else {
        open = level;
      }
    }
    return open;
  }

  /** Moves one end of the range to the level or past it; false if the probe stays undecided. */
  private boolean settle(double level, long failLimit) {
    ThresholdSearch.Answer answer = probe.decide(level, failLimit);
    if (answer == ThresholdSearch.Answer.NONE) {
      lower = Math.max(lower, level);
      incumbent.raiseBound(lower);
    } else if (answer == ThresholdSearch.Answer.FOUND) {
      Coordinates found = probe.placement();
      PlaneBox[] homes = pieces.settle(found);
      Optional<Optimum> best = program.solve(homes, level);
      incumbent.offer(best.map(Optimum::spots).orElse(found), homes);
      upper = Math.min(upper, best.map(Optimum::upper).orElse(level));
    }
    return answer != ThresholdSearch.Answer.UNDECIDED;
  }
}
