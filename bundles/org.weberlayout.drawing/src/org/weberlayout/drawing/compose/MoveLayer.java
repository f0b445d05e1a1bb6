package org.weberlayout.drawing.compose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.site.Body;
import org.weberlayout.drawing.site.LinkRouter;

/** An arrow to each moved object from an outline of where it stood. */
final class MoveLayer {
  /** More arrows than this would be a thicket. */
  static final int MOST_SHOWN = 20;

  static final double THICKNESS = 2;

  private static final double SHORTEST_ARROW = 6;

  private final Map<Body, Body> origins = new LinkedHashMap<>();

  MoveLayer(Plan plan, Focus focus, Map<String, Body> bodies, Projection projection) {
    List<LayoutObject> moved = plan.moved();
    for (LayoutObject object : moved) {
      if (moved.size() <= MOST_SHOWN || focus.isOn(object.name())) {
        Location from = plan.earlier().of(object.name()).orElseThrow();
        origins.put(bodies.get(object.name()), plan.geometry().body(object, from, projection));
      }
    }
  }

  static void arrow(SceneBuilder scene, Curve course) {
    scene.path(Role.MOVE, THICKNESS, course.points());
    scene.path(Role.MOVE, THICKNESS, course.arrowhead(1, 10));
  }

  boolean isEmpty() {
    return origins.isEmpty();
  }

  void draw(SceneBuilder scene, LabelPlacer labels) {
    origins.forEach(
        (body, origin) -> {
          scene.dashes(Role.MOVE, 0.8, origin.bounds().ring());
          scene.outline(Role.MOVE, THICKNESS, body.bounds());
          Point from = origin.bounds().centre();
          Point to = body.bounds().centre();
          if (Math.hypot(to.x() - from.x(), to.y() - from.y()) >= SHORTEST_ARROW) {
            Curve course = LinkRouter.ofMove(origin, body);
            scene.dot(Role.MOVE, course.at(0), 3);
            arrow(scene, course);
            labels.avoidArrowhead(course.at(1));
          }
        });
  }
}
