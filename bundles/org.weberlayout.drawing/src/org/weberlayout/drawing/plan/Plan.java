package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility;
import org.weberlayout.core.geometry.Collision;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;

/**
 * A placement, judged once, so that it can be drawn many times. It may be partial and may break the
 * rules.
 *
 * @param infeasibility why no placement can be valid
 */
public record Plan(
    Problem problem,
    Placement placement,
    Evaluation evaluation,
    Optional<String> infeasibility,
    List<Collision> collisions,
    Traffic traffic,
    Claim claim) {

  /** Takes time in proportion to the number of links. */
  public static Plan of(Problem problem, Placement placement) {
    Evaluation evaluation = Evaluator.evaluate(problem, placement);
    Optional<String> infeasibility =
        evaluation.isValid()
            ? Optional.empty()
            : Feasibility.check(problem).stream().findFirst().map(Infeasibility::message);
    return new Plan(
        problem,
        placement,
        evaluation,
        infeasibility,
        Collision.find(problem, placement),
        new Traffic(problem, placement),
        Claim.of(Claim.Kind.NONE));
  }

  /** With what the solver said of this very placement. */
  public Plan solved(Optional<Status> status, Optional<BigDecimal> bound, Optional<String> method) {
    boolean optimal = status.equals(Optional.of(Status.OPTIMAL));
    return with(new Claim(optimal ? Claim.Kind.OPTIMAL : Claim.Kind.FEASIBLE, bound, method));
  }

  /** As the best so far of a solve that is still running. */
  public Plan solving(BigDecimal bound) {
    return with(new Claim(Claim.Kind.SOLVING, Optional.of(bound), Optional.empty()));
  }

  /** As a placement whose file has changed since it was solved. */
  public Plan outOfDate() {
    return with(Claim.of(Claim.Kind.OUT_OF_DATE));
  }

  /** The solver's lower bound, unless it contradicts the cost. */
  public Optional<BigDecimal> bound() {
    return evaluation
        .cost()
        .filter(cost -> evaluation.isValid())
        .flatMap(cost -> claim.bound().filter(bound -> bound.compareTo(cost) <= 0));
  }

  /** (cost − bound) / cost. */
  public Optional<BigDecimal> gap() {
    return evaluation
        .cost()
        .flatMap(cost -> bound().map(bound -> Decimals.fraction(cost.subtract(bound), cost)));
  }

  private Plan with(Claim newClaim) {
    return new Plan(problem, placement, evaluation, infeasibility, collisions, traffic, newClaim);
  }
}
