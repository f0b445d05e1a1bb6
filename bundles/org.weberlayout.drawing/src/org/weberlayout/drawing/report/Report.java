package org.weberlayout.drawing.report;

import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.drawing.format.Markup;
import org.weberlayout.drawing.plan.Plan;

/** One HTML page about a plan, with no script and nothing to load. */
public final class Report {
  private Report() {}

  /**
   * The page, to be saved as UTF-8.
   *
   * @param earlier a placement to compare with; ignored unless they differ and the plan has every
   *     object in place
   */
  public static String html(Plan plan, Optional<Placement> earlier) {
    return html(plan, earlier, Optional.empty());
  }

  /** On the curve's last step, compared with today's placement, and with the curve. */
  public static String html(Problem problem, MoveCurve curve) {
    Result result = curve.result();
    Plan plan =
        result.cost().isEmpty()
            ? Plan.of(problem, curve.today())
            : Plan.of(problem, result.placement())
                .from(
                    Origin.solved(Optional.of(result.status()), false),
                    result.bound(),
                    Optional.of(result.method()));
    return html(plan, Optional.of(curve.today()), Optional.of(curve));
  }

  private static String html(Plan plan, Optional<Placement> earlier, Optional<MoveCurve> curve) {
    Optional<Comparison> comparison = earlier.flatMap(before -> Comparison.of(before, plan));
    Plan shown = comparison.map(found -> plan.movedFrom(found.before().placement())).orElse(plan);
    return Markup.withLineFeeds(new Page(shown, comparison, curve).html());
  }
}
