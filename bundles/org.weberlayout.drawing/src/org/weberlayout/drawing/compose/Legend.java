package org.weberlayout.drawing.compose;

import java.util.List;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;

/** Explains those symbols that the plan has. */
final class Legend {
  private static final double SYMBOL = 18;
  private static final double ROW = 20;

  private final SceneBuilder scene;
  private final double left;
  private final double limit;
  private final boolean dots;
  private double x;
  private double y;

  private Legend(SceneBuilder scene, Point start, double limit, boolean dots) {
    this.scene = scene;
    this.limit = limit;
    this.dots = dots;
    left = start.x();
    x = left;
    y = start.y();
  }

  /** Returns the height of the middle of its last row. */
  static double draw(
      SceneBuilder scene, Plan plan, Projection projection, Point start, double limit) {
    Problem problem = plan.problem();
    boolean dots = problem.objects().stream().allMatch(object -> object.length().signum() == 0);
    Legend legend = new Legend(scene, start, limit, dots);
    boolean pins = problem.objects().stream().anyMatch(object -> object.pin().isPresent());
    boolean regions =
        plan.geometry().areas(projection).stream().anyMatch(area -> area.role() == Role.REGION);
    legend.add(!plan.placement().isEmpty(), Role.OBJECT, "Object");
    legend.add(pins, Role.PINNED, "Pinned");
    legend.add(!plan.evaluation().violations().isEmpty(), Role.BROKEN, "Breaks a rule");
    legend.add(problem.anchors().size() > problem.points().size(), Role.ZONE, "Forbidden zone");
    legend.add(regions, Role.REGION, "Allowed region");
    legend.add(!problem.points().isEmpty(), Role.POINT, "Fixed point");
    legend.add(plan.links().placed() > 0, Role.LINK, "Link, thick by weight");
    legend.add(!plan.links().critical().isEmpty(), Role.CRITICAL_LINK, "Costliest link");
    int rules = problem.rules().size();
    legend.add(
        rules > plan.brokenRules().size()
            && rules <= RuleLayer.MOST_SHOWN
            && !plan.placement().isEmpty(),
        Role.RULE,
        "Rule");
    legend.add(!plan.brokenRules().isEmpty(), Role.BROKEN_RULE, "Broken rule");
    int moves = plan.moved().size();
    legend.add(0 < moves && moves <= MoveLayer.MOST_SHOWN, Role.MOVE, "Move from a dashed outline");
    return legend.y;
  }

  private void add(boolean present, Role role, String meaning) {
    if (present) {
      if (x + SYMBOL + 6 + scene.width(meaning, TextStyle.SMALL) > limit) {
        x = left;
        y += ROW;
      }
      symbol(role, new Point(x + SYMBOL / 2, y));
      x =
          scene.write(Role.NOTE, meaning, TextStyle.SMALL, new Point(x + SYMBOL + 6, y), limit)
              + 18;
    }
  }

  private void symbol(Role role, Point centre) {
    if (role == Role.LINK || role == Role.CRITICAL_LINK) {
      scene.path(role, 3, List.of(new Point(x, y), new Point(x + SYMBOL, y)));
    } else if (role == Role.RULE || role == Role.BROKEN_RULE) {
      scene.dashes(role, RuleLayer.THICKNESS, List.of(new Point(x, y), new Point(x + SYMBOL, y)));
    } else if (role == Role.MOVE) {
      MoveLayer.arrow(scene, Curve.straight(new Point(x, y), new Point(x + SYMBOL, y)));
    } else if (role == Role.POINT) {
      scene.box(role, Bounds.around(centre, Body.POINT_MARKER, Body.POINT_MARKER));
    } else if (dots && role != Role.ZONE && role != Role.REGION) {
      scene.dot(role, centre, Body.OBJECT_MARKER / 2);
    } else {
      scene.box(role, Bounds.around(centre, SYMBOL, 12));
    }
    if (role == Role.PINNED) {
      PlanRenderer.pin(scene, centre);
    }
  }
}
