package org.weberlayout.drawing.compose;

import java.util.List;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;

/** A row that explains those symbols that the plan has. */
final class Legend {
  private static final double SYMBOL = 18;

  private final SceneBuilder scene;
  private final double y;
  private final double limit;
  private final boolean dots;
  private double x;

  private Legend(SceneBuilder scene, Point start, double limit, boolean dots) {
    this.scene = scene;
    this.limit = limit;
    this.dots = dots;
    x = start.x();
    y = start.y();
  }

  static void draw(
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
  }

  private void add(boolean present, Role role, String meaning) {
    if (present) {
      symbol(role, new Point(x + SYMBOL / 2, y));
      x =
          scene.write(Role.NOTE, meaning, TextStyle.SMALL, new Point(x + SYMBOL + 6, y), limit)
              + 18;
    }
  }

  private void symbol(Role role, Point centre) {
    if (role == Role.LINK || role == Role.CRITICAL_LINK) {
      scene.path(role, 3, List.of(new Point(x, y), new Point(x + SYMBOL, y)));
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
