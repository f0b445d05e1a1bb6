package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.report.StatusSummary;
import org.weberlayout.core.report.StatusSummary.Mood;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Viewport;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;
import org.weberlayout.drawing.site.Handle;

/** A plan in a window: the status, rulers and tray stay put while the plan zooms and pans. */
public final class Screen {
  static final double MARGIN = 10;
  static final double HEADING = 28;

  private static final Point START = new Point(MARGIN, HEADING / 2);
  private static final double HANDLE = 7;
  private static final double LEAST_RESIZED = 22;
  private static final double LEAST_FRAME = 60;
  private static final double HEIGHT_PER_TRAY_ROW = 140;

  private final Plan plan;
  private final TextWidths widths;
  private final double width;
  private final double height;
  private final double gutter;
  private final Viewport viewport;

  public Screen(Plan plan, double width, double height, TextWidths widths) {
    this.plan = plan;
    this.widths = widths;
    this.width = width;
    this.height = height;
    SceneBuilder scene = new SceneBuilder(widths);
    Extent extent = plan.extent();
    gutter = Rulers.gutter(scene, plan, extent);
    double left = MARGIN + gutter;
    double bottom = height - Rulers.HEIGHT - tray(scene, Focus.NONE).height();
    Bounds frame =
        new Bounds(
            left,
            HEADING,
            Math.max(left + LEAST_FRAME, width - MARGIN),
            Math.max(HEADING + LEAST_FRAME, bottom));
    viewport = plan.geometry().viewport(extent, frame);
  }

  public Plan plan() {
    return plan;
  }

  public Viewport viewport() {
    return viewport;
  }

  public Scene draw(Camera camera, Focus focus) {
    SceneBuilder scene = new SceneBuilder(widths);
    Projection projection = viewport.projection(camera);
    Bounds frame = viewport.frame();
    new Rulers(scene, plan.problem(), projection, frame, gutter).draw();
    int hiddenNames = PlanRenderer.draw(scene.within(frame), plan, projection, focus);
    for (Point handle : handles(camera, focus).values()) {
      scene.box(Role.HANDLE, Bounds.around(handle, HANDLE, HANDLE));
    }
    tray(scene, focus).draw(frame.bottom() + Rulers.HEIGHT, focus);
    if (focus.move().isPresent()) {
      drawHeading(scene, focus.move().get());
    } else {
      List<String> notes = Headings.notes(plan, projection, hiddenNames);
      if (!plan.links().critical().isEmpty() && focus.selected().isEmpty()) {
        notes.add("Orange links set the cost");
      }
      StatusSummary status = plan.status();
      double end =
          Headings.status(
              scene, status.status(), status.mood(), status.figures(), START, width - MARGIN);
      drawRemarks(scene, end, plan.faults(), notes);
    }
    return scene.finish(width, height);
  }

  /** The handle of the selected object that lies under the pointer. */
  public Optional<Handle> handleAt(Point pointer, Camera camera, Focus focus) {
    return handles(camera, focus).entrySet().stream()
        .filter(
            handle -> Bounds.around(handle.getValue(), HANDLE + 4, HANDLE + 4).contains(pointer))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** None on an object so small that they would leave nothing to drag it by. */
  private Map<Handle, Point> handles(Camera camera, Focus focus) {
    Map<Handle, Point> handles = new LinkedHashMap<>();
    Optional<LayoutObject> object = focus.selected().flatMap(plan.problem()::object);
    Optional<Location> at = focus.selected().flatMap(plan.placement()::of);
    boolean ofTheText = plan.earlier().isEmpty() && plan.status().origin() != Origin.SOLVING;
    if (object.isPresent() && at.isPresent() && focus.move().isEmpty() && ofTheText) {
      Bounds body =
          plan.geometry().body(object.get(), at.get(), viewport.projection(camera)).bounds();
      for (Handle handle : plan.geometry().handles()) {
        boolean roomy =
            (handle.x() == 0 || body.width() >= LEAST_RESIZED)
                && (handle.y() == 0 || body.height() >= LEAST_RESIZED);
        Point pixel = handle.on(body.grown(2, 2));
        if (roomy && viewport.frame().contains(pixel)) {
          handles.put(handle, pixel);
        }
      }
    }
    return handles;
  }

  /** The pixel of a placed object, a zone or a point, which may lie outside the frame. */
  public Optional<Point> locate(String name, Camera camera) {
    return Optional.of(plan.problem().endIndex(name))
        .filter(end -> end >= 0)
        .flatMap(end -> Evaluator.locate(plan.problem(), plan.placement(), end))
        .map(viewport.projection(camera)::pixel);
  }

  private Tray tray(SceneBuilder scene, Focus focus) {
    int rows = (int) Math.max(1, height / HEIGHT_PER_TRAY_ROW);
    return new Tray(scene, plan, focus, MARGIN, width - MARGIN, rows);
  }

  private void drawHeading(SceneBuilder scene, DragPreview move) {
    String at = (move.to().line().isPresent() ? "on " : "at ") + Figures.place(move.to());
    List<String> figures = new ArrayList<>(List.of(at));
    if (!plan.problem().objects().contains(move.object())) {
      plan.geometry()
          .size(move.object(), plan.problem().unit())
          .ifPresent(size -> figures.add(0, size));
    }
    move.cost().ifPresent(cost -> figures.add("cost " + Figures.brief(cost)));
    Mood mood = move.fault().isPresent() ? Mood.BAD : Mood.NEUTRAL;
    double end = Headings.status(scene, move.name(), mood, figures, START, width - MARGIN);
    drawRemarks(scene, end, move.fault().stream().toList(), List.of());
  }

  /** One line, whatever it has to say, so that the plan does not jump when a rule is broken. */
  private void drawRemarks(
      SceneBuilder scene, double from, List<String> faults, List<String> notes) {
    double y = HEADING / 2;
    double right = width - MARGIN;
    double end = from + 2 * MARGIN;
    if (!faults.isEmpty()) {
      String more = faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "";
      end =
          scene.write(Role.ERROR, faults.get(0) + more, TextStyle.NORMAL, new Point(end, y), right);
      end += 2 * MARGIN;
    }
    for (int count = notes.size(); count > 0; count--) {
      String text = String.join(Headings.SEPARATOR, notes.subList(0, count));
      double start = right - scene.width(text, TextStyle.SMALL);
      if (start >= end) {
        scene.write(Role.NOTE, text, TextStyle.SMALL, new Point(start, y), width);
        return;
      }
    }
  }
}
