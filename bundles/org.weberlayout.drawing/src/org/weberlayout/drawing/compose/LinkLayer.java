package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.weberlayout.core.model.Link;
import org.weberlayout.drawing.plan.Figures;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Type;

/** The links of a plan: the heaviest, those that set the cost, and all those of the selection. */
final class LinkLayer {
  private static final double THINNEST = 0.8;
  private static final double THICKEST = 6;
  private static final int MOST_WEIGHTS = 24;

  private final List<Strand> strands = new ArrayList<>();

  private record Strand(Link link, Role role, List<Point> course) {
    double weight() {
      return link.weight().doubleValue();
    }

    Point at(double share) {
      double steps = share * (course.size() - 1);
      return course.get((int) steps).towards(course.get((int) steps + 1), steps % 1);
    }
  }

  LinkLayer(Plan plan, Focus focus, Map<String, Body> bodies, Projection projection) {
    List<Link> selected = focus.selected().map(plan.traffic()::of).orElse(List.of());
    Map<Link, Role> roles = new LinkedHashMap<>();
    Role usual = selected.isEmpty() ? Role.LINK : Role.FAINT_LINK;
    plan.traffic().heaviest().forEach(link -> roles.put(link, usual));
    if (selected.isEmpty()) {
      plan.traffic().critical().forEach(link -> roles.put(link, Role.CRITICAL_LINK));
    }
    selected.forEach(link -> roles.put(link, Role.SELECTED_LINK));
    roles.forEach(
        (link, role) -> {
          Body one = bodies.get(plan.problem().endName(link.first()));
          Body other = bodies.get(plan.problem().endName(link.second()));
          if (one != null && other != null) {
            strands.add(new Strand(link, role, course(one, other, projection)));
          }
        });
    strands.sort(Comparator.comparing(Strand::role).thenComparing(Strand::weight));
  }

  /** Thickness follows weight; the more links there are, the thinner they all are. */
  void draw(Sketch sketch) {
    double heaviest = strands.stream().mapToDouble(Strand::weight).max().orElse(1);
    double lightest = strands.stream().mapToDouble(Strand::weight).min().orElse(1);
    double thickest = Math.min(THICKEST, 1 + 14 / Math.sqrt(strands.size()));
    // Weights that are all much alike would otherwise all be drawn at their thickest.
    double range = (thickest - THINNEST) * (1 - 0.65 * lightest / heaviest);
    for (Strand strand : strands) {
      sketch.path(strand.role(), THINNEST + range * strand.weight() / heaviest, strand.course());
    }
  }

  /** Writes the weights where they are few enough to tell whose they are. */
  void label(Labels labels) {
    List<Strand> prominent =
        strands.stream().filter(strand -> strand.role() != Role.FAINT_LINK).toList();
    for (int i = prominent.size() - 1; i >= 0 && prominent.size() <= MOST_WEIGHTS; i--) {
      Strand strand = prominent.get(i);
      List<Point> spots = DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7).mapToObj(strand::at).toList();
      labels.onAny(Role.WEIGHT, Figures.brief(strand.link().weight()), Type.TINY, spots);
    }
  }

  private static List<Point> course(Body one, Body other, Projection projection) {
    return projection
        .rows()
        .map(rows -> Routes.between(one, other, rows))
        .orElseGet(() -> List.of(one.bounds().centre(), other.bounds().centre()));
  }
}
