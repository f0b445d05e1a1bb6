package org.weberlayout.drawing.report;

import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.drawing.format.Markup;
import org.weberlayout.drawing.plan.Plan;

/** One HTML page about a plan, with no script and nothing to load. */
public final class Report {
  private Report() {}

  /**
   * The page, to be saved as UTF-8.
   *
   * @param earlier a placement to compare with; ignored unless both have every object in place and
   *     they differ
   */
  public static String html(Plan plan, Optional<Placement> earlier) {
    Optional<Comparison> comparison = earlier.flatMap(before -> Comparison.of(before, plan));
    return Markup.withLineFeeds(new Page(plan, comparison).html());
  }
}
