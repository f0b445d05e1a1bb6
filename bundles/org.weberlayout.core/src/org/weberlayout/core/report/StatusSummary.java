package org.weberlayout.core.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;

/**
 * How a placement stands, in the same words for the editor, every picture and the report.
 *
 * @param infeasible it is proven that no placement is valid
 * @param claimedBound the lower bound that the solver gave with it
 */
public record StatusSummary(
    Objective objective,
    Evaluation evaluation,
    boolean infeasible,
    Origin origin,
    Optional<BigDecimal> claimedBound) {

  /** What is said of a valid placement beyond what can be measured on it. */
  public enum Origin {
    NONE("Valid placement", "Keeps every rule; not optimised."),
    SOLVING("Solving", "Keeps every rule; not proven best."),
    FEASIBLE("Feasible", "Keeps every rule; not proven best."),
    OPTIMAL("Optimal", "Proven: no layout costs less."),
    OUT_OF_DATE("Changed since solved", "Keeps every rule; solve it again.");

    private final String status;
    private final String meaning;

    Origin(String status, String meaning) {
      this.status = status;
      this.meaning = meaning;
    }

    /** From a result or a file's {@code @solution}. */
    public static Origin solved(Optional<Status> status, boolean outOfDate) {
      return outOfDate
          ? OUT_OF_DATE
          : status.equals(Optional.of(Status.OPTIMAL)) ? OPTIMAL : FEASIBLE;
    }
  }

  /** Whether the status is good news. */
  public enum Mood {
    GOOD,
    NEUTRAL,
    BAD
  }

  /** {@code Optimal}, {@code Breaks 2 rules}. */
  public String status() {
    if (infeasible) {
      return "Infeasible";
    }
    if (!evaluation.violations().isEmpty()) {
      return "Breaks " + Words.count(evaluation.violations().size(), "rule");
    }
    return evaluation.isValid() ? origin.status : "Not solved yet";
  }

  /** The status as a sentence, for a reader who has never used a solver. */
  public String meaning() {
    if (infeasible) {
      return "No layout can keep every rule.";
    }
    if (!evaluation.violations().isEmpty()) {
      return "The objects at fault are red.";
    }
    return evaluation.isValid() ? origin.meaning : toPlace() + ".";
  }

  public Mood mood() {
    if (infeasible || !evaluation.violations().isEmpty()) {
      return Mood.BAD;
    }
    return evaluation.isValid() && origin == Origin.OPTIMAL ? Mood.GOOD : Mood.NEUTRAL;
  }

  /** The claimed bound, unless it contradicts the cost. */
  public Optional<BigDecimal> bound() {
    return evaluation
        .cost()
        .filter(cost -> evaluation.isValid() && origin != Origin.OUT_OF_DATE)
        .flatMap(cost -> claimedBound.filter(bound -> bound.compareTo(cost) <= 0));
  }

  /** (cost − bound) / cost. */
  public Optional<BigDecimal> gap() {
    return evaluation
        .cost()
        .flatMap(cost -> bound().map(bound -> Decimals.fraction(cost.subtract(bound), cost)));
  }

  /** The cost, the gap where it is open, and how many objects are left to place. */
  public List<String> figures() {
    List<String> figures = new ArrayList<>();
    String label = objective == Objective.MAX ? "largest cost " : "cost ";
    evaluation.cost().ifPresent(cost -> figures.add(label + Figures.brief(cost)));
    gap()
        .filter(gap -> origin != Origin.OPTIMAL)
        .ifPresent(gap -> figures.add("gap " + Figures.gap(gap)));
    if (!evaluation.unplaced().isEmpty()) {
      figures.add(toPlace());
    }
    return figures;
  }

  /** {@code Feasible: cost 801, gap 2%}. */
  public String headline() {
    return status() + ": " + String.join(", ", figures());
  }

  private String toPlace() {
    return Words.count(evaluation.unplaced().size(), "object") + " to place";
  }
}
