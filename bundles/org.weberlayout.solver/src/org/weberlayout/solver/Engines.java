package org.weberlayout.solver;

import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.milp.MilpEngine;
import org.weberlayout.solver.multirow.MultiRowEngine;
import org.weberlayout.solver.plane.PlaneEngine;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.SingleRowEngine;
import org.weberlayout.solver.thesis.LineBranchAndBound;
import org.weberlayout.solver.thesis.LineHeuristic;
import org.weberlayout.solver.thesis.PlaneBranchAndBound;

/** Which engine serves which method on which kind of problem. */
final class Engines {
  private Engines() {}

  static void requireSuitable(Problem problem, Options options) {
    boolean exactOfThesis = options.method() == Method.BB || options.method() == Method.MILP;
    if (options.narrow() && !(problem.objective() == Objective.MAX && exactOfThesis)) {
      throw new UnsuitableException(
          "narrowing is for a plane with minimize max, solved by bb or milp");
    }
    if (options.keepBlocks() && !(problem.site() instanceof LineSite)) {
      throw new UnsuitableException("a plane has no blocks to keep");
    }
  }

  static void run(Search search) {
    if (search.problem().site() instanceof LineSite) {
      onLines(Shop.of(search.problem()), search);
    } else {
      onPlane(search);
    }
  }

  static void onLines(Shop shop, Search search) {
    switch (search.options().method()) {
      case AUTO -> auto(shop, search);
      case A2 -> LineHeuristic.A2.run(shop, search);
      case A3 -> LineHeuristic.A3.run(shop, search);
      case BB -> LineBranchAndBound.run(shop, search);
      case MILP -> MilpEngine.run(shop, search);
    }
    if (!shop.isExact() && !search.isProven()) {
      search.note(
          "The weights have more digits than the search can hold, so it cannot close the last of the gap. Rounding them allows a proof.");
    }
  }

  private static void auto(Shop shop, Search search) {
    if (SingleRowEngine.suits(shop)) {
      SingleRowEngine.run(shop, search);
    } else {
      MultiRowEngine.run(shop, search);
    }
  }

  private static void onPlane(Search search) {
    Method method = search.options().method();
    switch (method) {
      case AUTO -> PlaneEngine.run(search);
      case BB -> PlaneBranchAndBound.run(search);
      case MILP -> MilpEngine.run(search);
      case A2, A3 ->
          throw new UnsuitableException(
              method.label() + " places objects on lines; for a plane use auto, bb or milp");
    }
  }
}
