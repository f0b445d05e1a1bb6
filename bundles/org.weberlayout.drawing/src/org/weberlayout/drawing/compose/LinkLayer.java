package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.report.Figures;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;
import org.weberlayout.drawing.site.LinkRouter;

/** The links of a plan: the heaviest, those that set the cost, and all those of the selection. */
final class LinkLayer {
  private static final double THINNEST = 0.8;
  private static final double THICKEST = 6;
  private static final int MOST_WEIGHTS = 24;
  private static final int MOST_DODGED = 60;
  private static final double SHORTEST_LABELLED = 36;

  private final List<Edge> edges = new ArrayList<>();

  private record Edge(Link link, Role role, List<Body> ends, Curve course) {
    double weight() {
      return link.weight().doubleValue();
    }
  }

  LinkLayer(Plan plan, Focus focus, Map<String, Body> bodies, boolean faint) {
    List<Link> selected = focus.selected().map(plan.links()::of).orElse(List.of());
    Map<Link, Role> roles = new LinkedHashMap<>();
    Role usual = selected.isEmpty() && !faint ? Role.LINK : Role.FAINT_LINK;
    plan.links().heaviest().forEach(link -> roles.put(link, usual));
    if (selected.isEmpty()) {
      plan.links().critical().forEach(link -> roles.put(link, Role.CRITICAL_LINK));
    }
    selected.forEach(link -> roles.put(link, Role.SELECTED_LINK));
    Map<Link, List<Body>> ends = new LinkedHashMap<>();
    for (Link link : roles.keySet()) {
      Body one = bodies.get(plan.problem().endName(link.first()));
      Body other = bodies.get(plan.problem().endName(link.second()));
      if (one != null && other != null) {
        ends.put(link, List.of(one, other));
      }
    }
    double longest = ends.values().stream().mapToDouble(LinkLayer::span).max().orElse(0);
    LinkRouter router = new LinkRouter(longest);
    List<Bounds> rectangles =
        bodies.values().stream().filter(Body::isRectangle).map(Body::bounds).toList();
    ends.forEach(
        (link, pair) ->
            edges.add(
                new Edge(
                    link,
                    roles.get(link),
                    pair,
                    router.among(pair.get(0), pair.get(1), rectangles))));
    edges.sort(Comparator.comparing(Edge::role).thenComparing(Edge::weight));
  }

  /** Thickness follows weight; the more links there are, the thinner they all are. */
  void draw(SceneBuilder scene) {
    double heaviest = edges.stream().mapToDouble(Edge::weight).max().orElse(1);
    double lightest = edges.stream().mapToDouble(Edge::weight).min().orElse(1);
    double thickest = Math.min(THICKEST, 1 + 14 / Math.sqrt(edges.size()));
    // Weights that are all much alike would otherwise all be drawn at their thickest.
    double range = (thickest - THINNEST) * (1 - 0.65 * lightest / heaviest);
    for (Edge edge : edges) {
      double thickness = THINNEST + range * edge.weight() / heaviest;
      scene.path(edge.role(), thickness, edge.course().points());
      // Links run over rectangles, so a dot tells where one ends.
      for (int end = 0; end < 2; end++) {
        if (edge.ends().get(end).isRectangle()) {
          scene.dot(edge.role(), edge.course().at(end), thickness / 2 + 0.6);
        }
      }
    }
  }

  /** The links that labels should dodge; none where they are too many to dodge. */
  List<List<Point>> courses() {
    List<Edge> dodged = edges.size() > MOST_DODGED ? prominent() : edges;
    return dodged.size() > MOST_DODGED
        ? List.of()
        : dodged.stream().map(edge -> edge.course().points()).toList();
  }

  /** Writes the weights where they are few enough to tell whose they are. */
  void label(LabelPlacer labels) {
    List<Edge> prominent = prominent();
    for (int i = prominent.size() - 1; i >= 0 && prominent.size() <= MOST_WEIGHTS; i--) {
      Edge edge = prominent.get(i);

      String weight = Figures.brief(edge.link().weight());
      Bounds span = Bounds.between(edge.course().at(0), edge.course().at(1));
      boolean isLong = Math.max(span.width(), span.height()) > SHORTEST_LABELLED;
      if (isLong && edge.ends().stream().anyMatch(Body::isRectangle)) {
        labels.onAnyOrOverObjects(Role.WEIGHT, weight, TextStyle.TINY, edge.course().labelSpots());
      } else {
        labels.onAny(Role.WEIGHT, weight, TextStyle.TINY, edge.course().labelSpots());
      }
    }
  }

  private List<Edge> prominent() {
    return edges.stream().filter(edge -> edge.role() != Role.FAINT_LINK).toList();
  }

  private static double span(List<Body> pair) {
    return Math.abs(pair.get(0).bounds().centre().x() - pair.get(1).bounds().centre().x());
  }
}
