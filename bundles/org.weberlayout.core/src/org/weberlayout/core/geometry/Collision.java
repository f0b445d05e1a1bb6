package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;

/**
 * Two objects on lines at different heights whose widths make them overlap. It is worth a warning
 * but breaks no rule.
 */
public record Collision(String object, String other) {
  private record Body(String name, Box box, BigDecimal y) {
    boolean reaches(Body other) {
      return y.compareTo(other.y) != 0 && box.gapY(other.box).signum() < 0;
    }
  }

  /** For each object, its first collision with one that starts at or after its left edge. */
  public static List<Collision> find(Problem problem, Placement placement) {
    List<Body> bodies = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      placement
          .of(object.name())
          .filter(location -> location.line().isPresent())
          .ifPresent(
              at -> bodies.add(new Body(object.name(), Box.of(object, at.withAngle(0)), at.y())));
    }
    bodies.sort(Comparator.comparing(body -> body.box().left()));
    List<Collision> collisions = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      Body body = bodies.get(i);
      bodies.subList(i + 1, bodies.size()).stream()
          .takeWhile(next -> next.box().left().compareTo(body.box().right()) < 0)
          .filter(body::reaches)
          .findFirst()
          .ifPresent(other -> collisions.add(new Collision(body.name(), other.name())));
    }
    return collisions;
  }

  public String message() {
    return Names.spell(object)
        + " and "
        + Names.spell(other)
        + " collide: they are too wide for the distance between their lines";
  }
}
