package org.weberlayout.drawing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;

/**
 * How a plan stands, in the same words for every picture, the view and the report.
 *
 * @param figures the cost, and the gap where it is open
 * @param faults what is wrong, worst first
 */
public record Verdict(String status, Mood mood, List<String> figures, List<String> faults) {
  /** Whether the status is good news. */
  public enum Mood {
    GOOD,
    NEUTRAL,
    BAD
  }

  public static Verdict of(Plan plan) {
    Evaluation evaluation = plan.evaluation();
    List<String> faults = new ArrayList<>();
    plan.infeasibility().ifPresent(faults::add);
    evaluation.violations().forEach(violation -> faults.add(violation.message()));
    plan.collisions().forEach(collision -> faults.add(collision.message()));
    return new Verdict(status(plan), mood(plan), figures(plan), faults);
  }

  /** {@code feasible, cost 801, gap 2%}. */
  public String summary() {
    String rest = figures.stream().map(figure -> ", " + figure).collect(Collectors.joining());
    return status.toLowerCase(Locale.ROOT) + rest;
  }

  private static String status(Plan plan) {
    Evaluation evaluation = plan.evaluation();
    if (plan.infeasibility().isPresent()) {
      return "Infeasible";
    }
    if (!evaluation.violations().isEmpty()) {
      return "Breaks " + Words.count(evaluation.violations().size(), "rule");
    }
    if (!evaluation.unplaced().isEmpty()) {
      return "Not solved yet";
    }
    return switch (plan.claim().kind()) {
      case NONE -> "Valid placement";
      case SOLVING -> "Solving";
      case FEASIBLE -> "Feasible";
      case OPTIMAL -> "Optimal";
      case OUT_OF_DATE -> "Changed since solved";
    };
  }

  private static Mood mood(Plan plan) {
    if (plan.infeasibility().isPresent() || !plan.evaluation().violations().isEmpty()) {
      return Mood.BAD;
    }
    boolean proven = plan.evaluation().isValid() && plan.claim().kind() == Claim.Kind.OPTIMAL;
    return proven ? Mood.GOOD : Mood.NEUTRAL;
  }

  private static List<String> figures(Plan plan) {
    List<String> figures = new ArrayList<>();
    String label = plan.problem().objective() == Objective.MAX ? "largest cost " : "cost ";
    plan.evaluation().cost().ifPresent(cost -> figures.add(label + Figures.brief(cost)));
    plan.gap()
        .filter(gap -> plan.claim().kind() != Claim.Kind.OPTIMAL)
        .ifPresent(gap -> figures.add("gap " + Decimals.percent(gap)));
    int unplaced = plan.evaluation().unplaced().size();
    if (unplaced > 0) {
      figures.add(Words.count(unplaced, "object") + " to place");
    }
    return figures;
  }
}
