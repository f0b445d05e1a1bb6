package org.weberlayout.drawing.compose;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.projection.Grid;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;

/** Plots the saving against the number of moves, for the report and the workbench alike. */
public final class MoveChart {
  private static final double MARGIN = 14;
  private static final double HEADING = 46;
  private static final double FOOTING = 50;
  private static final double LEAST_SIDE = 20;
  private static final double TICK_PITCH = 34;
  private static final double RADIUS = 4.5;

  private final MoveCurve curve;
  private final TextWidths widths;
  private final double width;
  private final double height;
  private final Bounds frame;
  private final double largest;

  public MoveChart(MoveCurve curve, double width, double height, TextWidths widths) {
    this.curve = curve;
    this.widths = widths;
    this.width = width;
    this.height = height;
    BigDecimal whole =
        curve
            .saving(curve.unlimited())
            .orElse(BigDecimal.ZERO)
            .max(curve.saving(curve.last()).orElse(BigDecimal.ZERO));
    largest = whole.signum() > 0 ? whole.doubleValue() : 1;
    String longestTick = Decimals.plain(Grid.roundLength(largest, 1)) + ".0";
    double left = MARGIN + widths.of(longestTick, TextStyle.SMALL) + 8;
    frame =
        new Bounds(
            left,
            HEADING,
            Math.max(left + LEAST_SIDE, width - MARGIN),
            Math.max(HEADING + LEAST_SIDE, height - FOOTING));
  }

  public Scene draw(Optional<MoveStep> selected) {
    SceneBuilder scene = new SceneBuilder(widths);
    drawAxes(scene);
    drawLimit(scene);
    List<MoveStep> steps = curve.steps().stream().filter(step -> step.cost().isPresent()).toList();
    scene.path(Role.MOVE, 2, steps.stream().map(this::pixel).toList());
    double free = 0;
    for (MoveStep step : steps) {
      Point at = pixel(step);
      if (selected.equals(Optional.of(step))) {
        scene.outline(Role.SELECTION, 2, Bounds.around(at, 4 * RADIUS, 4 * RADIUS));
      }
      scene.dot(step.proven() ? Role.MOVE : Role.UNPROVEN, at, RADIUS);
      String share =
          curve.share(step).filter(part -> part.signum() > 0).map(Decimals::percent).orElse("");
      Bounds place = centred(share, new Point(at.x(), at.y() - 16), TextStyle.SMALL);
      if (!share.isEmpty() && place.left() > free) {
        scene.fill(Role.BACKING, place);
        scene.text(Role.NAME, share, place, TextStyle.SMALL, Flow.CENTRED);
        free = place.right() + 4;
      }
      Bounds column =
          new Bounds(
              at.x() - pitch() / 2,
              frame.top() - RADIUS,
              at.x() + pitch() / 2,
              frame.bottom() + RADIUS);
      scene.target(Integer.toString(step.moves()), column, hint(step));
    }
    return scene.finish(width, height);
  }

  /** The step whose column holds the pixel, if it has a placement. */
  public Optional<MoveStep> stepAt(Point pixel) {
    return curve.steps().stream()
        .filter(
            step -> step.cost().isPresent() && Math.abs(x(step.moves()) - pixel.x()) <= pitch() / 2)
        .findFirst();
  }

  private void drawAxes(SceneBuilder scene) {
    scene.write(Role.NOTE, "Saving", TextStyle.SMALL, new Point(MARGIN, MARGIN), width);
    BigDecimal tick = Grid.roundLength(largest * TICK_PITCH / frame.height(), 1, 2, 5);
    for (BigDecimal value = BigDecimal.ZERO;
        value.doubleValue() <= largest;
        value = value.add(tick)) {
      double y = y(value.doubleValue());
      String text = Decimals.plain(value);
      scene.line(
          value.signum() == 0 ? Role.RULER : Role.GRID, 1, frame.left(), y, frame.right(), y);
      scene.write(
          Role.RULER,
          text,
          TextStyle.SMALL,
          new Point(Math.max(0, frame.left() - 6 - widths.of(text, TextStyle.SMALL)), y),
          width);
    }
    int every = Grid.roundLength(Math.max(1, TICK_PITCH / pitch()), 1, 2, 5).intValue();
    for (int moves = 0; moves <= curve.last().moves(); moves += every) {
      String text = Integer.toString(moves);
      scene.text(
          Role.RULER,
          text,
          centred(text, new Point(x(moves), frame.bottom() + 16), TextStyle.SMALL),
          TextStyle.SMALL,
          Flow.CENTRED);
    }
    double y = frame.bottom() + 33;
    double end =
        scene.write(
            Role.NOTE,
            "Objects moved, at most",
            TextStyle.SMALL,
            new Point(frame.left(), y),
            width);
    for (Role role : List.of(Role.MOVE, Role.UNPROVEN)) {
      boolean proven = role == Role.MOVE;
      if (end + 80 < width && curve.steps().stream().anyMatch(step -> step.proven() == proven)) {
        scene.dot(role, new Point(end + 28, y), RADIUS);
        end =
            scene.write(
                Role.NOTE,
                proven ? "Proven best" : "Best found",
                TextStyle.SMALL,
                new Point(end + 38, y),
                width);
      }
    }
  }

  /** What any number of moves would save, and of which the steps' shares are. */
  private void drawLimit(SceneBuilder scene) {
    Optional<BigDecimal> whole =
        curve.saving(curve.unlimited()).filter(saving -> saving.signum() > 0);
    whole.ifPresent(
        saving -> {
          double y = y(saving.doubleValue());
          scene.dashes(
              Role.NOTE, 1, List.of(new Point(frame.left(), y), new Point(frame.right(), y)));
        });
    String text =
        whole
            .map(
                saving ->
                    "100% is "
                        + Figures.brief(saving)
                        + ", with "
                        + Words.count(curve.unlimited().moved().size(), "move"))
            .orElse(
                curve.baseline().isPresent()
                    ? "No move was found that pays"
                    : "No valid placement was found");
    double start = Math.max(MARGIN + 60, frame.right() - MARGIN - widths.of(text, TextStyle.SMALL));
    scene.write(Role.NOTE, text, TextStyle.SMALL, new Point(start, MARGIN), width);
  }

  private String hint(MoveStep step) {
    String names = step.moved().isEmpty() ? "" : ". " + Words.list(step.moved());
    return Words.count(step.moves(), "move")
        + ": cost "
        + Figures.brief(step.cost().orElseThrow())
        + ", saving "
        + Figures.brief(curve.saving(step).orElseThrow())
        + names;
  }

  private Bounds centred(String text, Point centre, TextStyle style) {
    return Bounds.around(centre, widths.of(text, style), style.lineHeight());
  }

  private Point pixel(MoveStep step) {
    return new Point(x(step.moves()), y(curve.saving(step).orElseThrow().doubleValue()));
  }

  private double pitch() {
    return frame.width() / (curve.last().moves() + 1);
  }

  private double x(int moves) {
    return frame.left() + (moves + 0.5) * pitch();
  }

  private double y(double saving) {
    return frame.bottom() - frame.height() * saving / largest;
  }
}
