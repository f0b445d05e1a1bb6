package org.weberlayout.solver.milp;

import org.weberlayout.solver.milp.model.PlaneModel;
import org.weberlayout.solver.plane.minimax.MinimaxProgram;
import org.weberlayout.solver.plane.minisum.MinisumProgram;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.Search;

/** Takes only the rectangles from the model, and finds the best spots in them anew. */
final class PlaneDecoder implements SolutionDecoder {
  private final Plane plane;
  private final AllowedRectangles pieces;
  private final PlaneModel model;
  private final PlaneIncumbent incumbent;
  private final Search search;
  private final MinimaxProgram minimax;
  private final MinisumProgram minisum;

  PlaneDecoder(
      Plane plane,
      AllowedRectangles pieces,
      PlaneModel model,
      PlaneIncumbent incumbent,
      Search search) {
    this.plane = plane;
    this.pieces = pieces;
    this.model = model;
    this.incumbent = incumbent;
    this.search = search;
    minimax = new MinimaxProgram(plane, search);
    minisum = new MinisumProgram(plane, pieces, search);
  }

  @Override
  public void round(double[] values) {
    solveIn(pieces.settle(model.spots(values)));
  }

  @Override
  public double complete(double[] values) {
    return plane.toBound(solveIn(model.homes(values))).doubleValue();
  }

  @Override
  public double cutoff() {
    return BranchAndBound.justBelowCost(search);
  }

  private double solveIn(PlaneBox[] homes) {
    return plane.isMax ? leastWorst(homes) : leastTotal(homes);
  }

  private double leastWorst(PlaneBox[] homes) {
    double target = Math.min(incumbent.target(), Double.MAX_VALUE);
    MinimaxProgram.Optimum optimum = minimax.solve(homes, target).orElse(null);
    if (optimum == null) {
      return target;
    }
    incumbent.offer(optimum.spots(), homes);
    return optimum.lower();
  }

  private double leastTotal(PlaneBox[] homes) {
    MinisumProgram.Optimum optimum = minisum.solve(homes);
    incumbent.offer(optimum.spots(), homes);
    return optimum.value();
  }
}
