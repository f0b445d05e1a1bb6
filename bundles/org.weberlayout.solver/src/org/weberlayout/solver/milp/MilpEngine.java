package org.weberlayout.solver.milp;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.milp.model.LayoutModel;
import org.weberlayout.solver.milp.model.LineModel;
import org.weberlayout.solver.milp.model.ModelTooLargeException;
import org.weberlayout.solver.milp.model.PlaneModel;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.thesis.Narrowing;

/**
 * {@code milp}: the thesis's integer models on ojAlgo. An iteration is a node of the tree. The
 * problem must have passed the quick feasibility checks.
 */
public final class MilpEngine {
  /** A larger model is not even built in full; the relaxation has a limit of its own. */
  private static final int MOST_TERMS = 200_000;

  private static final long PACKING_STEPS = 5_000_000;

  private MilpEngine() {}

  public static void onPlane(Search search) {
    runGuarded(search, () -> solvePlane(search));
  }

  public static void onLines(Shop shop, Search search) {
    runGuarded(search, () -> solveLines(shop, search));
  }

  /** For a plane with rules, where a proof has a tolerance as it has without them. */
  public static void onPlaneWithDisjunctions(Search search) {
    search.allowFloatingTolerance();
    withDisjunctions(search);
  }

  /** For a floor. */
  public static void withDisjunctions(Search search) {
    runGuarded(search, () -> solve(LayoutModel.of(search.problem(), MOST_TERMS), search));
  }

  /** For rules or {@code max} on lines. */
  public static void onLinesWithDisjunctions(Shop shop, Search search) {
    if (shop.eachFitsSomewhere()) {
      runGuarded(search, () -> solve(LayoutModel.of(shop, MOST_TERMS), search));
    } else {
      search.proveInfeasible(Reasons.infeasible(search.problem()));
    }
  }

  private static void solve(LayoutModel model, Search search) {
    RoundingDecoder decoder = new RoundingDecoder(model, search);
    BranchAndBound tree = new BranchAndBound(model.model(), decoder, search);
    boolean finished = tree.run(IterationQuota.of(search), decoder::raiseBound);
    if (finished && search.cost().isEmpty() && tree.isInfeasible()) {
      search.proveInfeasible(Reasons.infeasible(search.problem()));
    } else if (finished && !search.shouldStop()) {
      search.giveUp(
          "milp searched its whole tree, but floating point was too coarse to settle it; use auto");
    }
  }

  private static void runGuarded(Search search, Runnable solve) {
    try {
      Watchdog.run(search, solve);
    } catch (ModelTooLargeException tooLarge) {
      search.giveUp(
          tooLarge.getMessage()
              + ", too many for milp; use auto, or export the model for another solver");
    }
  }

  private static void solveLines(Shop shop, Search search) {
    search.allowFloatingTolerance();
    if (!shop.eachFitsSomewhere()) {
      search.proveInfeasible(Reasons.infeasible(search.problem()));
      return;
    }
    LineModel model = new LineModel(shop, MOST_TERMS);
    LineDecoder decoder = new LineDecoder(shop, model, search);
    BranchAndBound tree = new BranchAndBound(model.model(), decoder, search);
    // In a full shop a dive seldom ends in a placement, so any packing serves as the first.
    Packing.Outcome packing = shop.pack(PACKING_STEPS, search::shouldStop);
    packing.bins().ifPresent(blocks -> decoder.arrange(blocks, new double[shop.objects]));
    search.raiseBound(shop.toCost(0));
    boolean finished =
        packing.isImpossible() || tree.run(IterationQuota.of(search), decoder::raiseBound);
    if (finished && search.cost().isEmpty()) {
      search.proveInfeasible(Reasons.infeasible(search.problem()));
    }
  }

  private static void solvePlane(Search search) {
    Plane plane = new Plane(search.problem());
    PlaneIncumbent incumbent = new PlaneIncumbent(plane, search);
    Optional<AllowedRectangles> whole = plane.split(search::shouldStop);
    if (whole.isEmpty()) {
      return;
    }
    IterationQuota quota = IterationQuota.of(search);
    Narrowing.of(plane, whole.get(), incumbent, search)
        .ifPresent(box -> tree(plane, box, incumbent, search).run(quota, boundInBox -> {}));
    DoubleConsumer bounds =
        bound -> incumbent.raiseBound(plane.fromCost(BigDecimal.valueOf(bound)));
    if (!quota.isOver() && tree(plane, whole.get(), incumbent, search).run(quota, bounds)) {
      incumbent.explainMissingProof();
    }
  }

  private static BranchAndBound tree(
      Plane plane, AllowedRectangles pieces, PlaneIncumbent incumbent, Search search) {
    PlaneModel model = new PlaneModel(plane, pieces, MOST_TERMS);
    return new BranchAndBound(
        model.model(), new PlaneDecoder(plane, pieces, model, incumbent, search), search);
  }
}
