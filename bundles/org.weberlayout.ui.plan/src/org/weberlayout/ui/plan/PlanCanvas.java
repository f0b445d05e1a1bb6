package org.weberlayout.ui.plan;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.weberlayout.drawing.compose.Focus;
import org.weberlayout.drawing.compose.Messages;
import org.weberlayout.drawing.compose.Screen;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Viewport;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Theme;
import org.weberlayout.drawing.site.Handle;

/** Holds what the view shows, and paints it. The plan stays fitted until it is zoomed or panned. */
public final class PlanCanvas {

  private final Canvas canvas;
  private final ScreenFonts fonts;
  private Optional<Screen> screen = Optional.empty();
  private Optional<Camera> aimed = Optional.empty();
  private Focus focus = Focus.NONE;
  private String notice = "";
  private Scene scene;

  PlanCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    fonts = new ScreenFonts(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> frame(plan()));
  }

  public Control control() {
    return canvas;
  }

  public Optional<Plan> plan() {
    return screen.map(Screen::plan);
  }

  public Optional<String> selected() {
    return focus.selected();
  }

  /** What is on show now. */
  public Scene scene() {
    if (scene == null) {
      Rectangle area = canvas.getClientArea();
      scene =
          screen
              .map(shown -> Messages.over(shown.draw(camera(shown), focus), notice, fonts))
              .orElseGet(() -> Messages.alone(notice, area.width, area.height, fonts));
    }
    return scene;
  }

  public Theme theme() {
    return ScreenPainter.themeOf(canvas);
  }

  /** With a message in place of the heading, unless it is empty. */
  void show(Plan plan, String message) {
    notice = message;
    focus = new Focus(focus.selected(), Optional.empty());
    frame(Optional.of(plan));
  }

  void clear(String message) {
    notice = message;
    canvas.setToolTipText(null);
    focus = Focus.NONE;
    aimed = Optional.empty();
    frame(Optional.empty());
  }

  /** Stays until the next plan is shown. */
  void warn(String message) {
    notice = message;
    preview(Optional.empty());
  }

  void select(Optional<String> name) {
    focus = new Focus(name, Optional.empty());
    changed();
  }

  void preview(Optional<DragPreview> move) {
    focus = new Focus(focus.selected(), move);
    changed();
  }

  Projection projection() {
    return screen.map(shown -> shown.viewport().projection(camera(shown))).orElseThrow();
  }

  Optional<Handle> handleAt(Point point) {
    return screen.flatMap(shown -> shown.handleAt(point, camera(shown), focus));
  }

  boolean isInFrame(Point point) {
    return screen.filter(shown -> shown.viewport().frame().contains(point)).isPresent();
  }

  void zoom(double factor, Point pivot) {
    aim((viewport, camera) -> viewport.zoom(camera, factor, pivot));
  }

  /** About the selection if it is in sight, and otherwise about the middle. */
  void zoom(double factor) {
    aim(
        (viewport, camera) -> {
          Point pivot =
              selected()
                  .flatMap(scene()::target)
                  .map(target -> target.bounds().centre())
                  .filter(this::isInFrame)
                  .orElse(viewport.frame().centre());
          return viewport.zoom(camera, factor, pivot);
        });
  }

  void pan(double right, double down) {
    aim((viewport, camera) -> viewport.pan(camera, right, down));
  }

  void fit() {
    aimed = Optional.empty();
    changed();
  }

  void reveal(String name) {
    screen
        .flatMap(shown -> shown.locate(name, camera(shown)))
        .filter(pixel -> !isInFrame(pixel))
        .ifPresent(pixel -> aim((viewport, camera) -> viewport.reveal(camera, pixel)));
  }

  private void aim(BiFunction<Viewport, Camera, Camera> change) {
    aimed = screen.map(shown -> change.apply(shown.viewport(), camera(shown)));
    changed();
  }

  private Camera camera(Screen shown) {
    return aimed.orElseGet(shown.viewport()::fit);
  }

  private void frame(Optional<Plan> plan) {
    Rectangle area = canvas.getClientArea();
    Optional<Viewport> before = screen.map(Screen::viewport);
    screen = plan.map(shown -> new Screen(shown, area.width, area.height, fonts));
    if (aimed.isPresent()) {
      aim((viewport, camera) -> viewport.takeOver(camera, before.orElseThrow()));
    }
    changed();
  }

  private void changed() {
    scene = null;
    canvas.redraw();
  }

  private void paint(GC gc) {
    new ScreenPainter(gc, theme(), fonts).paint(scene());
  }
}
