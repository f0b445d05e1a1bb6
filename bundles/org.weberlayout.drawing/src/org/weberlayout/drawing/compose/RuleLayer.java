package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;
import org.weberlayout.drawing.site.LinkRouter;

/**
 * The rules of a plan as dashed lines, red where broken. Of many rules, only the broken ones and
 * those of the selection are drawn.
 */
public final class RuleLayer {
  static final int MOST_SHOWN = 40;
  static final double THICKNESS = 1.4;

  private static final int MOST_LABELS = 24;
  private static final double SHORTEST_LABELLED = 60;

  /** A shorter dimension line would have no room for its figure. */
  private static final double SHORTEST_DIMENSION = 24;

  private final Plan plan;
  private final Projection projection;
  private final List<Edge> edges = new ArrayList<>();

  private record Edge(Rule rule, Role role, Curve course, boolean toMarker) {}

  RuleLayer(Plan plan, Focus focus, Map<String, Body> bodies, Projection projection) {
    this.plan = plan;
    this.projection = projection;
    Set<Rule> broken =
        new LinkedHashSet<>(
            focus.move().map(DragPreview::brokenRules).orElse(plan.brokenRules()).stream()
                .map(BrokenRule::rule)
                .toList());
    List<Rule> all = plan.problem().rules();
    Predicate<Rule> selected = rule -> focus.isOn(rule.first()) || focus.isOn(rule.second());
    LinkRouter router = new LinkRouter(projection.bounds().width());
    Stream.of(
            broken.stream().filter(selected),
            broken.stream().limit(MOST_SHOWN / 2),
            all.stream().filter(selected),
            all.size() <= MOST_SHOWN ? all.stream() : broken.stream())
        .flatMap(rules -> rules)
        .distinct()
        .filter(rule -> bodies.containsKey(rule.first()) && bodies.containsKey(rule.second()))
        .limit(MOST_SHOWN)
        .forEach(
            rule -> {
              Body first = bodies.get(rule.first());
              Body second = bodies.get(rule.second());
              Role role = broken.contains(rule) ? Role.BROKEN_RULE : Role.RULE;
              edges.add(
                  new Edge(rule, role, course(rule, first, second, router), second.isMarker()));
            });
  }

  void draw(SceneBuilder scene) {
    for (Edge edge : edges) {
      scene.dashes(edge.role(), THICKNESS, edge.course().points());
      if (edge.rule().kind() == Rule.Kind.BEFORE) {
        scene.path(edge.role(), THICKNESS, edge.course().arrowhead(edge.toMarker() ? 0.85 : 1, 8));
      } else if (edge.course().points().size() == 2) {
        // A dimension line's arrows tell which of two touching things it ends at.
        scene.path(edge.role(), THICKNESS, edge.course().arrowhead(1, 6));
        scene.path(
            edge.role(),
            THICKNESS,
            Curve.straight(edge.course().at(1), edge.course().at(0)).arrowhead(1, 6));
      } else if (edge.rule().kind() != Rule.Kind.CLEARANCE_AROUND) {
        scene.dot(edge.role(), edge.course().at(0), 1.8);
        scene.dot(edge.role(), edge.course().at(1), 1.8);
      }
    }
  }

  void label(LabelPlacer labels) {
    edges.stream()
        .limit(MOST_LABELS)
        .forEach(
            edge ->
                labels.onAnyOrOverObjects(
                    edge.role(),
                    text(edge.rule(), plan.problem().unit()),
                    TextStyle.TINY,
                    spots(edge)));
  }

  /** What the rule asks, in a word or a figure. */
  public static String text(Rule rule, String unit) {
    String length = Decimals.withUnit(rule.distance(), unit);
    return switch (rule.kind()) {
      case AT_LEAST, CLEARANCE_BETWEEN -> "≥ " + length;
      case WITHIN -> "≤ " + length;
      case BEFORE -> "before";
      case BESIDE -> "beside";
      case CLEARANCE_AROUND -> length + " clear";
    };
  }

  private static List<Point> spots(Edge edge) {
    Curve course = edge.course();
    if (edge.rule().kind() == Rule.Kind.CLEARANCE_AROUND) {
      return List.of(course.at(5.0 / 8), course.at(1.0 / 8));
    }
    // On a short course, the label would hide all of it.
    Bounds span = Bounds.between(course.at(0), course.at(1));
    Point middle = course.at(0.5);
    return span.width() > SHORTEST_LABELLED || span.height() > SHORTEST_LABELLED / 2
        ? course.labelSpots()
        : List.of(
            new Point(middle.x(), Math.max(middle.y(), span.bottom()) + 10),
            new Point(middle.x(), Math.min(middle.y(), span.top()) - 10));
  }

  private Curve course(Rule rule, Body first, Body second, LinkRouter router) {
    return switch (rule.kind()) {
      case AT_LEAST, CLEARANCE_BETWEEN ->
          dimension(first, second).orElseGet(() -> router.ofRule(first, second));
      case WITHIN, BEFORE, BESIDE -> router.ofRule(first, second);
      case CLEARANCE_AROUND -> around(first, rule.distance().doubleValue() * projection.scale());
    };
  }

  /** On a line, a clearance holds along the line alone. */
  private static Curve around(Body body, double margin) {
    return new Curve(body.bounds().grown(margin, body.row().isPresent() ? 9 : margin).ring());
  }

  /** Across the gap, from edge to edge, and off the middle, where a link would run. */
  private static Optional<Curve> dimension(Body first, Body second) {
    Bounds one = first.bounds();
    Bounds other = second.bounds();
    Point between =
        one.nearest(other.corners().get(0)).towards(one.nearest(other.corners().get(2)), 0.2);
    Point from = first.isMarker() ? one.centre() : between;
    Point to = second.isMarker() ? other.centre() : other.nearest(from);
    boolean inRow = first.row().isPresent() && first.row().equals(second.row());
    boolean legible = Math.hypot(to.x() - from.x(), to.y() - from.y()) >= SHORTEST_DIMENSION;
    return Optional.of(Curve.straight(from, to))
        .filter(line -> legible && !inRow && !(first.isMarker() && second.isMarker()));
  }
}
