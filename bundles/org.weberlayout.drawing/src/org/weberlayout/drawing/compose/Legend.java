package org.weberlayout.drawing.compose;

import java.util.List;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Type;

/** A row that explains those symbols that the plan has. */
final class Legend {
  private static final double SYMBOL = 18;

  private final Sketch sketch;
  private final double y;
  private final double limit;
  private final boolean plane;
  private double x;

  private Legend(Sketch sketch, Point start, double limit, boolean plane) {
    this.sketch = sketch;
    this.limit = limit;
    this.plane = plane;
    x = start.x();
    y = start.y();
  }

  static void draw(Sketch sketch, Plan plan, Point start, double limit) {
    Problem problem = plan.problem();
    Legend legend = new Legend(sketch, start, limit, problem.site() instanceof PlaneSite);
    boolean pins = problem.objects().stream().anyMatch(object -> object.pin().isPresent());
    boolean regions = problem.site() instanceof PlaneSite site && !site.regions().isEmpty();
    legend.add(!plan.placement().isEmpty(), Role.OBJECT, "Object");
    legend.add(pins, Role.PINNED, "Pinned");
    legend.add(!plan.evaluation().violations().isEmpty(), Role.BROKEN, "Breaks a rule");
    legend.add(problem.anchors().size() > problem.points().size(), Role.ZONE, "Forbidden zone");
    legend.add(regions, Role.REGION, "Allowed region");
    legend.add(!problem.points().isEmpty(), Role.POINT, "Fixed point");
    legend.add(plan.traffic().placed() > 0, Role.LINK, "Link, thick by weight");
    legend.add(!plan.traffic().critical().isEmpty(), Role.CRITICAL_LINK, "Costliest link");
  }

  private void add(boolean present, Role role, String meaning) {
    if (present) {
      symbol(role, new Point(x + SYMBOL / 2, y));
      x = sketch.write(Role.NOTE, meaning, Type.SMALL, new Point(x + SYMBOL + 6, y), limit) + 18;
    }
  }

  private void symbol(Role role, Point centre) {
    if (role == Role.LINK || role == Role.CRITICAL_LINK) {
      sketch.path(role, 3, List.of(new Point(x, y), new Point(x + SYMBOL, y)));
    } else if (role == Role.POINT) {
      sketch.box(role, Bounds.around(centre, Bodies.POINT_MARKER, Bodies.POINT_MARKER));
    } else if (plane && role != Role.ZONE && role != Role.REGION) {
      sketch.dot(role, centre, Bodies.OBJECT_MARKER / 2);
    } else {
      sketch.box(role, Bounds.around(centre, SYMBOL, 12));
    }
    if (role == Role.PINNED) {
      Stage.pin(sketch, centre);
    }
  }
}
