package org.weberlayout.solver.search;

import java.util.List;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Words;

/** Why a search has no placement or no proof, in the user's words. */
public final class Reasons {
  /** A note for a search that ends without a proof. */
  public static final String WEIGHTS_ROUNDED =
      "The weights have more digits than the search can hold, so it cannot close the last of the gap. Rounding them allows a proof.";

  private Reasons() {}

  /** For a search that has ruled out every placement. */
  public static String infeasible(Problem problem) {
    if (!problem.rules().isEmpty()) {
      return "no placement keeps all the rules";
    }
    return switch (problem.site().kind()) {
      case LINES -> Feasibility.doesNotPack(problem);
      case PLANE -> "no room is left on the plane";
      case FLOOR ->
          "the objects do not fit the floor in any arrangement; free more room, or let more of them turn";
    };
  }

  /** For one that has neither found nor ruled out any, with what its nearest miss breaks. */
  static String unknown(List<BrokenRule> broken) {
    String ended = "the search ended before it found a placement or ruled one out";
    List<String> statements =
        broken.stream().map(each -> "'" + each.rule().statement() + "'").toList();
    return broken.isEmpty() ? ended : ended + "; it could not satisfy " + Words.list(statements);
  }
}
