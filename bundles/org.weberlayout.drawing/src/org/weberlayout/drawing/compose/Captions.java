package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.plan.Traffic;
import org.weberlayout.drawing.plan.Verdict;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Type;

/** The words around a plan. */
final class Captions {
  static final String SEPARATOR = " · ";

  private Captions() {}

  /** Writes the status and the figures; returns where they end. */
  static double verdict(Sketch sketch, Verdict verdict, Point start, double limit) {
    Role role =
        switch (verdict.mood()) {
          case GOOD -> Role.GOOD_NEWS;
          case NEUTRAL -> Role.NAME;
          case BAD -> Role.BAD_NEWS;
        };
    double end = sketch.write(role, verdict.status(), Type.STRONG, start, limit);
    String figures = String.join(SEPARATOR, verdict.figures());
    return sketch.write(Role.NAME, figures, Type.NORMAL, new Point(end + 10, start.y()), limit);
  }

  /** Everything that the picture leaves out or bends, so that it misleads nobody. */
  static List<String> notes(Plan plan, Projection projection, int hiddenNames) {
    List<String> notes = new ArrayList<>();
    Traffic traffic = plan.traffic();
    if (traffic.heaviest().size() < traffic.placed()) {
      notes.add("The " + traffic.heaviest().size() + " heaviest of " + traffic.placed() + " links");
    }
    if (hiddenNames > 0) {
      notes.add("No room for " + Words.count(hiddenNames, "name"));
    }
    if (projection.rows().filter(rows -> !rows.isToScale()).isPresent()) {
      notes.add("Only x is to scale");
    }
    if (plan.problem().site() instanceof LineSite shop
        && shop.lines().stream().map(Line::y).distinct().count() < shop.lines().size()) {
      notes.add("Lines that share a y are drawn side by side");
    }
    return notes;
  }
}
