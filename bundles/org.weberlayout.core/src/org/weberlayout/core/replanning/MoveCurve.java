package org.weberlayout.core.replanning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.text.Decimals;

/**
 * What 0, 1, 2 … moves can gain. The cost never rises from one step to the next.
 *
 * @param result the last step's placement; its status and bound speak of the whole problem
 * @param today where the objects stand now; it leaves new objects out
 * @param unlimited the best placement found with any number of moves
 */
public record MoveCurve(Result result, Placement today, List<MoveStep> steps, MoveStep unlimited) {
  public MoveCurve {
    steps = List.copyOf(steps);
  }

  public MoveStep last() {
    return steps.get(steps.size() - 1);
  }

  /** What savings are measured from: the first step that has a valid placement. */
  public Optional<MoveStep> baseline() {
    return steps.stream().filter(step -> step.cost().isPresent()).findFirst();
  }

  public Optional<BigDecimal> saving(MoveStep step) {
    return baseline()
        .flatMap(MoveStep::cost)
        .flatMap(before -> step.cost().map(before::subtract))
        .map(Decimals::canonical);
  }

  /** The step's fraction of the unlimited saving; empty where there is nothing to save. */
  public Optional<BigDecimal> share(MoveStep step) {
    return saving(unlimited)
        .filter(whole -> whole.signum() > 0)
        .flatMap(whole -> saving(step).map(part -> Decimals.fraction(part, whole)));
  }
}
