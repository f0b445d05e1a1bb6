package org.weberlayout.solver.plane;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;

/** Spells out small problems on the plane. */
public final class Planes {
  private Planes() {}

  /**
   * Each statement is one of "zone N left bottom right top", "region ...", "point N x y", "object
   * N", "object N x y" (pinned) and "link A B weight".
   */
  public static Problem of(Objective objective, String... statements) {
    List<Area> zones = new ArrayList<>();
    List<Area> regions = new ArrayList<>();
    List<Anchor> points = new ArrayList<>();
    List<LayoutObject> objects = new ArrayList<>();
    List<String[]> links = new ArrayList<>();
    for (String statement : statements) {
      String[] words = statement.split(" ");
      switch (words[0]) {
        case "zone" -> zones.add(area(words));
        case "region" -> regions.add(area(words));
        case "point" -> points.add(new Anchor(words[1], number(words, 2), number(words, 3)));
        case "object" -> objects.add(object(words));
        default -> links.add(words);
      }
    }
    PlaneSite site = new PlaneSite(Optional.empty(), zones, regions);
    Problem.Builder builder = Problem.builder("Plane", site, objects, points).objective(objective);
    links.forEach(words -> builder.link(words[1], words[2], number(words, 3)));
    return builder.build();
  }

  private static LayoutObject object(String[] words) {
    LayoutObject object = LayoutObject.onPlane(words[1]);
    return words.length > 2
        ? object.pinnedAt(Location.at(number(words, 2), number(words, 3)))
        : object;
  }

  private static Area area(String[] words) {
    return new Area(
        words[1],
        new Rectangle(number(words, 2), number(words, 3), number(words, 4), number(words, 5)));
  }

  private static BigDecimal number(String[] words, int place) {
    return new BigDecimal(words[place]);
  }
}
