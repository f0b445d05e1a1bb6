package org.weberlayout.drawing.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.report.Saving;
import org.weberlayout.core.report.StatusSummary;
import org.weberlayout.core.report.StatusSummary.Mood;
import org.weberlayout.drawing.plan.Plan;

/** A headline figure, explained for a reader who has never used a solver. */
record Tile(String label, String value, String meaning, Mood mood) {

  static List<Tile> of(Plan plan, Optional<Comparison> comparison) {
    List<Tile> tiles = new ArrayList<>();
    StatusSummary status = plan.status();
    tiles.add(new Tile("Status", status.status(), status.meaning(), status.mood()));
    String measure =
        plan.problem().objective() == Objective.MAX
            ? "The largest weight × distance of any link."
            : "Weight × distance, summed over all links.";
    plan.evaluation()
        .cost()
        .ifPresent(cost -> tiles.add(new Tile("Cost", Figures.brief(cost), measure, Mood.NEUTRAL)));
    status.gap().ifPresent(gap -> tiles.add(gap(status, gap)));
    comparison.flatMap(Comparison::saving).ifPresent(saving -> tiles.add(saving(saving)));
    return tiles;
  }

  private static Tile gap(StatusSummary status, BigDecimal gap) {
    String meaning = "No layout can cost less than " + Figures.brief(status.bound().orElseThrow());
    return new Tile("Gap", Figures.gap(gap), meaning + ".", Mood.NEUTRAL);
  }

  private static Tile saving(Saving saving) {
    boolean dearer = saving.amount().signum() < 0;
    return new Tile(
        dearer ? "Extra cost" : "Saving",
        saving.percent().orElse(saving.size()),
        saving.describe() + ".",
        dearer ? Mood.BAD : Mood.GOOD);
  }
}
