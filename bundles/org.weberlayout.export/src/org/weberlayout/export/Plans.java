package org.weberlayout.export;

import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.dsl.document.LayoutDocument;

/** From a file to what is drawn of it. */
public final class Plans {
  private Plans() {}

  /** Only for a document without errors. */
  public static Plan of(LayoutDocument document) {
    Plan plan = Plan.of(document.problem().orElseThrow(), document.placement());
    return document
        .solution()
        .map(
            solution ->
                solution.outOfDate()
                    ? plan.outOfDate()
                    : plan.solved(solution.status(), solution.bound(), solution.method()))
        .orElse(plan);
  }
}
