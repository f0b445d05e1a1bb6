package org.weberlayout.drawing.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.plan.Figures;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.plan.Verdict;
import org.weberlayout.drawing.plan.Verdict.Mood;

/** A headline figure, explained for a reader who has never used a solver. */
record Tile(String label, String value, String meaning, Mood mood) {
  private static final BigDecimal LEAST_GAP = new BigDecimal("0.00001");

  static List<Tile> of(Plan plan, Optional<Comparison> comparison) {
    List<Tile> tiles = new ArrayList<>();
    Verdict verdict = Verdict.of(plan);
    tiles.add(new Tile("Status", verdict.status(), meaning(plan), verdict.mood()));
    String measure =
        plan.problem().objective() == Objective.MAX
            ? "The largest weight × distance of any link."
            : "Weight × distance, summed over all links.";
    plan.evaluation()
        .cost()
        .ifPresent(cost -> tiles.add(new Tile("Cost", Figures.brief(cost), measure, Mood.NEUTRAL)));
    plan.gap().ifPresent(gap -> tiles.add(gap(plan, gap)));
    comparison.ifPresent(found -> tiles.add(saving(found)));
    return tiles;
  }

  private static Tile gap(Plan plan, BigDecimal gap) {
    boolean tiny = gap.signum() > 0 && gap.compareTo(LEAST_GAP) < 0;
    String value = tiny ? "under " + Decimals.percent(LEAST_GAP) : Decimals.percent(gap);
    String bound = Figures.brief(plan.bound().orElseThrow());
    return new Tile("Gap", value, "No layout can cost less than " + bound + ".", Mood.NEUTRAL);
  }

  private static Tile saving(Comparison comparison) {
    boolean dearer = comparison.saving().signum() < 0;
    String amount = Figures.brief(comparison.saving().abs());
    String meaning =
        amount
            + (dearer ? " more" : " less")
            + " than the earlier "
            + Figures.brief(comparison.cost());
    return new Tile(
        dearer ? "Extra cost" : "Saving",
        comparison.percentage().orElse(amount),
        meaning + ".",
        dearer ? Mood.BAD : Mood.GOOD);
  }

  private static String meaning(Plan plan) {
    if (plan.infeasibility().isPresent()) {
      return "No layout can keep every rule.";
    }
    if (!plan.evaluation().violations().isEmpty()) {
      return "The objects at fault are red.";
    }
    if (!plan.evaluation().unplaced().isEmpty()) {
      return Words.count(plan.evaluation().unplaced().size(), "object") + " to place.";
    }
    return switch (plan.claim().kind()) {
      case OPTIMAL -> "Proven: no layout costs less.";
      case FEASIBLE, SOLVING -> "Keeps every rule; not proven best.";
      case NONE -> "Keeps every rule; not optimised.";
      case OUT_OF_DATE -> "Keeps every rule; solve it again.";
    };
  }
}
