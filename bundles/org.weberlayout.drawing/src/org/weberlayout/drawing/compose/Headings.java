package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.report.StatusSummary.Mood;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.plan.LinkRanking;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.TextStyle;

/** The words around a plan. */
final class Headings {
  static final String SEPARATOR = " · ";

  private Headings() {}

  /** Writes the status and the figures; returns where they end. */
  static double status(
      SceneBuilder scene,
      String status,
      Mood mood,
      List<String> figures,
      Point start,
      double limit) {
    Role role =
        switch (mood) {
          case GOOD -> Role.SUCCESS;
          case NEUTRAL -> Role.NAME;
          case BAD -> Role.ERROR;
        };
    double end = scene.write(role, status, TextStyle.STRONG, start, limit);
    String rest = String.join(SEPARATOR, figures);
    return scene.write(Role.NAME, rest, TextStyle.NORMAL, new Point(end + 10, start.y()), limit);
  }

  /** Everything that the picture leaves out or bends, so that it misleads nobody. */
  static List<String> notes(Plan plan, Projection projection, int hiddenNames) {
    List<String> notes = new ArrayList<>();
    LinkRanking links = plan.links();
    if (links.heaviest().size() < links.placed()) {
      notes.add("The " + links.heaviest().size() + " heaviest of " + links.placed() + " links");
    }
    int rules = plan.problem().rules().size();
    if (rules > RuleLayer.MOST_SHOWN) {
      boolean allBroken = plan.brokenRules().size() <= RuleLayer.MOST_SHOWN;
      notes.add(
          "Of "
              + rules
              + " rules, only "
              + (allBroken ? "" : RuleLayer.MOST_SHOWN + " ")
              + "broken ones are drawn");
    }
    if (plan.moved().size() > MoveLayer.MOST_SHOWN) {
      notes.add(plan.moved().size() + " moves are too many for arrows");
    }
    if (hiddenNames > 0) {
      notes.add("No room for " + Words.count(hiddenNames, "name"));
    }
    if (!projection.isToScale()) {
      notes.add("Only x is to scale");
    }
    if (projection.rows().stream().map(row -> row.line().y()).distinct().count()
        < projection.rows().size()) {
      notes.add("Lines that share a y are drawn side by side");
    }
    return notes;
  }
}
