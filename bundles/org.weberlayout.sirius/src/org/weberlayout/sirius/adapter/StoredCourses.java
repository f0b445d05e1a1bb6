package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;
import static org.weberlayout.sirius.adapter.Reflection.create;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;

/**
 * Draws connections through their stored points and nothing else. GMF's router would cut them at
 * the borders of their ends, and lead one between two boxes that touch in a wide loop around both.
 */
final class StoredCourses {
  private static final String DRAW2D = "org.eclipse.draw2d.";

  private final Set<Object> known = Collections.newSetFromMap(new WeakHashMap<>());
  private final Predicate<Object> applies;
  private final Object router;

  private StoredCourses(Predicate<Object> applies) {
    this.applies = applies;
    router =
        Reflection.implement(DRAW2D + "RoutingListener", Map.of("route", all -> route(all[0])));
  }

  /** For the connections of the layer that pass the test, now and later. */
  static void install(Object layer, Predicate<Object> applies) {
    StoredCourses courses = new StoredCourses(applies);
    call(
        layer,
        "addLayoutListener",
        Reflection.implement(
            DRAW2D + "LayoutListener", Map.of("layout", all -> courses.adopt(layer))));
    courses.adopt(layer);
  }

  /** False, so that the layer's own layout goes on. */
  private boolean adopt(Object layer) {
    Class<?> connections = Reflection.type(DRAW2D + "PolylineConnection");
    for (Object figure : List.copyOf((List<?>) call(layer, "getChildren"))) {
      if (connections.isInstance(figure) && known.add(figure)) {
        call(figure, "addRoutingListener", router);
        call(figure, "invalidate");
      }
    }
    return false;
  }

  /** False leaves the connection to GMF. */
  private boolean route(Object connection) {
    if (!(call(connection, "getRoutingConstraint") instanceof List<?> bends)
        || bends.size() < 2
        || !applies.test(connection)) {
      return false;
    }
    Object points = create(DRAW2D + "geometry.PointList");
    bends.forEach(bend -> call(points, "addPoint", call(bend, "getLocation")));
    call(connection, "setPoints", points);
    return true;
  }
}
