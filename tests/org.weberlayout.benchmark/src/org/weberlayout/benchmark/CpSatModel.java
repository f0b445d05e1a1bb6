package org.weberlayout.benchmark;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import org.weberlayout.core.model.Placement;

/** A problem in CP-SAT's whole numbers. */
abstract class CpSatModel {
  final CpModel model = new CpModel();
  final LinearExprBuilder cost = LinearExpr.newBuilder();

  abstract Placement read(CpSolverSolutionCallback solution);

  /** A bound on the model's objective as one on the problem's cost. */
  abstract BigDecimal toBound(long bound);

  static LinearExprBuilder difference(LinearArgument one, LinearArgument other) {
    return LinearExpr.newBuilder().add(one).addTerm(other, -1);
  }

  final IntVar distance(LinearArgument from, LinearArgument to, long most) {
    IntVar distance = model.newIntVar(0, most, "");
    model.addAbsEquality(distance, difference(from, to));
    return distance;
  }
}
