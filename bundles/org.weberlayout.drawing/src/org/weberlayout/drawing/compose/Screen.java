package org.weberlayout.drawing.compose;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.drawing.plan.Figures;
import org.weberlayout.drawing.plan.Move;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.plan.Verdict;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Viewport;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.TextWidths;
import org.weberlayout.drawing.scene.Type;

/** A plan in a window: the status, rulers and tray stay put while the plan zooms and pans. */
public final class Screen {
  static final double MARGIN = 10;
  static final double HEADING = 28;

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
    Sketch sketch = new Sketch(widths);
    Extent extent = Extent.of(plan.problem(), plan.placement());
    gutter = Rulers.gutter(sketch, plan.problem(), extent);
    double left = MARGIN + gutter;
    double bottom = height - Rulers.HEIGHT - tray(sketch, Focus.NONE).height();
    Bounds frame =
        new Bounds(
            left,
            HEADING,
            Math.max(left + LEAST_FRAME, width - MARGIN),
            Math.max(HEADING + LEAST_FRAME, bottom));
    viewport = new Viewport(plan.problem(), extent, frame);
  }

  public Plan plan() {
    return plan;
  }

  public Viewport viewport() {
    return viewport;
  }

  public Scene draw(Camera camera, Focus focus) {
    Sketch sketch = new Sketch(widths);
    Projection projection = viewport.projection(camera);
    Bounds frame = viewport.frame();
    new Rulers(sketch, plan.problem(), projection, frame, gutter).draw();
    int hiddenNames = Stage.draw(sketch.within(frame), plan, projection, focus);
    tray(sketch, focus).draw(frame.bottom() + Rulers.HEIGHT, focus);
    if (focus.move().isPresent()) {
      drawHeading(sketch, verdict(focus.move().get()), List.of());
    } else {
      List<String> notes = Captions.notes(plan, projection, hiddenNames);
      if (!plan.traffic().critical().isEmpty() && focus.selected().isEmpty()) {
        notes.add("Orange links set the cost");
      }
      drawHeading(sketch, Verdict.of(plan), notes);
    }
    return sketch.finish(width, height);
  }

  /** The pixel of a placed object, a zone or a point, which may lie outside the frame. */
  public Optional<Point> locate(String name, Camera camera) {
    return Optional.of(plan.problem().endIndex(name))
        .filter(end -> end >= 0)
        .flatMap(end -> Evaluator.locate(plan.problem(), plan.placement(), end))
        .map(viewport.projection(camera)::pixel);
  }

  private Tray tray(Sketch sketch, Focus focus) {
    int rows = (int) Math.max(1, height / HEIGHT_PER_TRAY_ROW);
    return new Tray(sketch, plan, focus, MARGIN, width - MARGIN, rows);
  }

  private Verdict verdict(Move move) {
    String at =
        (plan.problem().site() instanceof LineSite ? "on " : "at ") + Figures.place(move.to());
    List<String> figures =
        move.cost().map(cost -> List.of(at, "cost " + Figures.brief(cost))).orElse(List.of(at));
    Verdict.Mood mood = move.fault().isPresent() ? Verdict.Mood.BAD : Verdict.Mood.NEUTRAL;
    return new Verdict(move.object(), mood, figures, move.fault().stream().toList());
  }

  /** One line, whatever it has to say, so that the plan does not jump when a rule is broken. */
  private void drawHeading(Sketch sketch, Verdict verdict, List<String> notes) {
    double y = HEADING / 2;
    double right = width - MARGIN;
    double end = Captions.verdict(sketch, verdict, new Point(MARGIN, y), right) + 2 * MARGIN;
    List<String> faults = verdict.faults();
    if (!faults.isEmpty()) {
      String more = faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "";
      end =
          sketch.write(Role.BAD_NEWS, faults.get(0) + more, Type.NORMAL, new Point(end, y), right);
      end += 2 * MARGIN;
    }
    for (int count = notes.size(); count > 0; count--) {
      String text = String.join(Captions.SEPARATOR, notes.subList(0, count));
      double start = right - sketch.width(text, Type.SMALL);
      if (start >= end) {
        sketch.write(Role.NOTE, text, Type.SMALL, new Point(start, y), width);
        return;
      }
    }
  }
}
