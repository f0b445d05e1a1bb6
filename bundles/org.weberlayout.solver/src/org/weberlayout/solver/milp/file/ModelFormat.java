package org.weberlayout.solver.milp.file;

import java.util.List;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.milp.model.LayoutModel;
import org.weberlayout.solver.milp.model.LinearModel;
import org.weberlayout.solver.milp.model.ModelTooLargeException;

/** The file formats in which other solvers read a problem's integer model. */
public enum ModelFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS. */
  MPS;

  /** A file of about 60 MB, which is written within a heap of 512 MB. */
  private static final int MOST_TERMS = 1_500_000;

  /**
   * The text of the file, to be saved as UTF-8. The model's optimum is the problem's.
   *
   * @throws UnsuitableException if the model is too large, or the problem plainly infeasible
   */
  public String write(Problem problem) {
    LinearModel model = modelOf(problem);
    return this == LP ? LpText.of(problem.name(), model) : MpsText.of(problem.name(), model);
  }

  private static LinearModel modelOf(Problem problem) {
    List<Infeasibility> findings = Feasibility.check(problem);
    if (!findings.isEmpty()) {
      throw new UnsuitableException("there is no model to write: " + findings.get(0).message());
    }
    try {
      return LayoutModel.of(problem, MOST_TERMS).model();
    } catch (ModelTooLargeException tooLarge) {
      throw new UnsuitableException(
          tooLarge.getMessage() + ", too many to write; export a part of the problem");
    }
  }
}
