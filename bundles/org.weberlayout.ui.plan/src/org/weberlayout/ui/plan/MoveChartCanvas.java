package org.weberlayout.ui.plan;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.drawing.compose.Messages;
import org.weberlayout.drawing.compose.MoveChart;
import org.weberlayout.drawing.scene.HitArea;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Scene;

/** Shows a {@link MoveChart}, and tells which step is clicked. */
public final class MoveChartCanvas {
  private final Canvas canvas;
  private final ScreenFonts fonts;
  private Optional<MoveCurve> curve = Optional.empty();
  private Optional<MoveStep> selected = Optional.empty();

  public MoveChartCanvas(Composite parent, Consumer<MoveStep> clicked) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    fonts = new ScreenFonts(canvas);
    canvas.addPaintListener(
        event -> new ScreenPainter(event.gc, ScreenPainter.themeOf(canvas), fonts).paint(scene()));
    canvas.addListener(
        SWT.MouseDown,
        event ->
            chart()
                .flatMap(chart -> chart.stepAt(new Point(event.x, event.y)))
                .ifPresent(
                    step -> {
                      select(Optional.of(step));
                      clicked.accept(step);
                    }));
    canvas.addListener(
        SWT.MouseHover,
        event ->
            canvas.setToolTipText(
                scene().targetsAt(new Point(event.x, event.y)).stream()
                    .findFirst()
                    .map(HitArea::hint)
                    .map(LegacyActionTools::escapeMnemonics)
                    .orElse(null)));
  }

  public void show(Optional<MoveCurve> shown) {
    curve = shown;
    select(Optional.empty());
  }

  public void select(Optional<MoveStep> step) {
    selected = step;
    canvas.redraw();
  }

  /** What is on show now. Each step's column is a hit area, named by its number of moves. */
  private Scene scene() {
    return chart()
        .map(chart -> chart.draw(selected))
        .orElseGet(() -> Messages.alone("", canvas.getSize().x, canvas.getSize().y, fonts));
  }

  private Optional<MoveChart> chart() {
    return curve.map(shown -> new MoveChart(shown, canvas.getSize().x, canvas.getSize().y, fonts));
  }
}
