package org.weberlayout.drawing.compose;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.report.Figures;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;
import org.weberlayout.drawing.site.Body.Kind;

/** Draws what a frame shows of a plan, from the back to the front. */
final class PlanRenderer {
  private static final double SLIVER = 0.01;
  private static final double WALL = 3.5;

  private final SceneBuilder scene;
  private final Plan plan;
  private final Projection projection;
  private final Focus focus;
  private final Map<String, Body> bodies;
  private final LinkLayer links;
  private final RuleLayer rules;
  private final MoveLayer moves;
  private final LabelPlacer labels;

  private PlanRenderer(SceneBuilder scene, Plan plan, Projection projection, Focus focus) {
    this.scene = scene;
    this.plan = plan;
    this.projection = projection;
    this.focus = focus;
    bodies = plan.geometry().bodies(plan.placement(), projection);
    focus.move().ifPresent(this::preview);
    markFaults();
    moves = new MoveLayer(plan, focus, bodies, projection);
    links = new LinkLayer(plan, focus, bodies, !moves.isEmpty());
    rules = new RuleLayer(plan, focus, bodies, projection);
    labels = new LabelPlacer(scene, links.courses());
  }

  /** Returns how many names found no room. */
  static int draw(SceneBuilder framed, Plan plan, Projection projection, Focus focus) {
    return new PlanRenderer(framed, plan, projection, focus).draw();
  }

  /** A pin that is stuck in at the given point. */
  static Bounds pin(SceneBuilder scene, Point tip) {
    Point head = new Point(tip.x() + 3, tip.y() - 8);
    scene.path(Role.PIN, 1.4, List.of(tip, head));
    scene.dot(Role.PIN, head, 2.8);
    return Bounds.around(head, 7, 7);
  }

  /** The dragged object is drawn last, where it would land. */
  private void preview(DragPreview move) {
    LayoutObject object = move.object();
    bodies.remove(object.name());
    bodies.put(object.name(), plan.geometry().body(object, move.to(), projection));
  }

  private void markFaults() {
    for (Violation violation :
        focus.move().map(DragPreview::violations).orElse(plan.evaluation().violations())) {
      markFault(violation.object(), violation.message());
      violation.other().ifPresent(other -> markFault(other, violation.message()));
    }
  }

  private void markFault(String name, String fault) {
    bodies.computeIfPresent(
        name,
        (unused, body) ->
            body.isObject() && body.role() != Role.BROKEN ? body.broken(fault) : body);
  }

  private int draw() {
    List<Body> seen = bodies.values().stream().filter(this::isSeen).toList();
    drawSite(seen);
    // Rectangles stand so close that they would hide the heaviest links.
    Predicate<Body> underLinks =
        body -> body.kind().compareTo(Kind.OBJECT) < 0 || body.isRectangle();
    seen.stream().filter(underLinks).forEach(this::drawBody);
    links.draw(scene);
    rules.draw(scene);
    seen.stream().filter(underLinks.negate()).forEach(this::drawBody);

    moves.draw(scene, labels);
    seen.forEach(this::drawMarks);
    focus.move().ifPresent(move -> drawChange(move, bodies.get(move.name())));
    int hidden = new NameLayer(scene, labels, projection).draw(seen, focus);
    rules.label(labels);
    links.label(labels);
    return hidden;
  }

  private boolean isSeen(Body body) {
    return body.isMarker()
        ? scene.frame().contains(body.bounds().centre())
        : scene.frame().overlaps(body.bounds());
  }

  private void drawSite(List<Body> seen) {
    plan.geometry()
        .boundary()
        .ifPresent(edge -> scene.outline(Role.LINE, 2, projection.pixels(edge)));
    Map<Optional<Row>, List<Body>> byRow = seen.stream().collect(Collectors.groupingBy(Body::row));
    projection
        .rows()
        .forEach(row -> drawLine(row, byRow.getOrDefault(Optional.of(row), List.of())));
  }

  /** Only where nothing stands, since in CAD no fill would keep the line out of the names. */
  private void drawLine(Row row, List<Body> standing) {
    double y = projection.axis(row);
    double start = projection.pixelX(0);
    double end = projection.pixelX(row.line().length().doubleValue());
    Role role = focus.isOn(row.line().name()) ? Role.SELECTION : Role.LINE;
    double from = start;
    for (Bounds taken :
        standing.stream().map(Body::bounds).sorted(Comparator.comparing(Bounds::left)).toList()) {
      if (taken.left() - from > SLIVER && from < end) {
        scene.line(role, 2, from, y, Math.min(end, taken.left()), y);
      }
      from = Math.max(from, taken.right());
    }
    if (end - from > SLIVER) {
      scene.line(role, 2, from, y, end, y);
    }
    double stop = row.band() / 2 + 3;
    scene.line(role, 1, start, y - stop, start, y + stop);
    scene.line(role, 1, end, y - stop, end, y + stop);
  }

  private void drawBody(Body body) {
    if (body.kind() == Kind.DOT) {
      scene.dot(body.role(), body.bounds().centre(), Body.OBJECT_MARKER / 2);
    } else if (body.kind() == Kind.ZONE && body.bounds().width() * body.bounds().height() == 0) {
      drawWall(body.bounds());
    } else {
      scene.box(body.role(), body.bounds());
    }
    if (body.isMarker()) {
      labels.avoidMark(body.bounds());
    } else if (body.row().isPresent() || body.isRectangle()) {
      labels.avoidBody(body);
    }
    scene.target(body.name(), body.bounds(), body.name() + ": " + body.hint());
  }

  /** A zone with no area: a wall, or a pillar. */
  private void drawWall(Bounds wall) {
    if (wall.width() + wall.height() == 0) {
      scene.dot(Role.WALL, wall.centre(), WALL);
    } else {
      scene.line(Role.WALL, WALL, wall.left(), wall.top(), wall.right(), wall.bottom());
    }
  }

  private void drawMarks(Body body) {
    Bounds bounds = body.bounds();
    if (plan.problem().object(body.name()).filter(object -> object.pin().isPresent()).isPresent()) {
      double x = Math.max(bounds.centre().x(), bounds.right() - 8);
      labels.avoidMark(pin(scene, new Point(x, bounds.top() + 4)));
    }
    if (focus.isOn(body.name())) {
      scene.outline(Role.SELECTION, 2.5, bounds.grown(2, 2));
    }
  }

  /** The change in cost travels with the dragged object, where the eye is. */
  private void drawChange(DragPreview move, Body body) {
    String text =
        move.change().signum() == 0 ? "same cost" : "cost " + Figures.signed(move.change());
    double width = scene.width(text, TextStyle.STRONG);
    boolean below = body.row().map(Row::arcsAbove).orElse(false);
    double y = below ? body.bounds().bottom() + 16 : body.bounds().top() - 16;
    Point wanted = new Point(body.bounds().centre().x(), y);
    Point centre = scene.frame().grown(-width / 2 - 5, -10).nearest(wanted);
    Bounds place = Bounds.around(centre, width, TextStyle.STRONG.lineHeight());
    // Placing an object for the first time always adds to the cost, which is no bad news.
    boolean neutral = move.change().signum() == 0 || plan.placement().of(move.name()).isEmpty();
    Role role = neutral ? Role.NAME : move.change().signum() > 0 ? Role.ERROR : Role.SUCCESS;
    scene.fill(Role.PAPER, place.grown(4, 2));
    scene.outline(role, 1, place.grown(4, 2));
    scene.text(role, text, place, TextStyle.STRONG, Flow.CENTRED);
    labels.avoidMark(place.grown(4, 2));
  }
}
