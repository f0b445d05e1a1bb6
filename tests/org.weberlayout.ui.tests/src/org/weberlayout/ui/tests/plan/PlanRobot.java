package org.weberlayout.ui.tests.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.ui.plan.PlanCanvas;
import org.weberlayout.ui.plan.PlanView;
import org.weberlayout.ui.tests.support.Workbench;

/** Works the Plan view with the events that a mouse and a keyboard send. */
final class PlanRobot {
  private final PlanView view = (PlanView) Workbench.showView(PlanView.ID);
  private final PlanCanvas canvas = view.canvas();

  PlanView view() {
    return view;
  }

  Optional<String> selected() {
    return canvas.selected();
  }

  boolean shows(String part) {
    return canvas.scene().shapes().stream()
        .anyMatch(shape -> shape instanceof Shape.Text text && text.text().contains(part));
  }

  boolean shows(Role role) {
    return canvas.scene().shapes().stream().anyMatch(shape -> shape.role() == role);
  }

  /** Paints too, so that a fault in painting reaches the platform log. */
  void awaitText(String part) {
    Workbench.waitUntil("the plan shows " + part, () -> shows(part));
    canvas.control().update();
    Workbench.dispatch();
  }

  Bounds bounds(String name) {
    return canvas.scene().target(name).orElseThrow().bounds();
  }

  void press(Point at) {
    mouse(SWT.MouseDown, at, 1);
  }

  void move(Point to) {
    mouse(SWT.MouseMove, to, 0);
  }

  void release(Point at) {
    mouse(SWT.MouseUp, at, 1);
  }

  void click(String name) {
    press(bounds(name).centre());
    release(bounds(name).centre());
  }

  void drag(Point from, Point to) {
    press(from);
    move(to);
    release(to);
  }

  void type(char key) {
    Event event = new Event();
    event.character = key;
    event.keyCode = key;
    canvas.control().notifyListeners(SWT.KeyDown, event);
  }

  /** Right-clicks the named thing and picks from its menu. */
  void choose(String name, String label) {
    Point at = bounds(name).centre();
    Event click = new Event();
    click.x = canvas.control().toDisplay((int) at.x(), (int) at.y()).x;
    click.y = canvas.control().toDisplay((int) at.x(), (int) at.y()).y;
    click.detail = SWT.MENU_MOUSE;
    canvas.control().notifyListeners(SWT.MenuDetect, click);
    Menu menu = canvas.control().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> items = Arrays.asList(menu.getItems());
    items.stream()
        .filter(item -> item.isEnabled() && item.getText().replaceAll("&|\\t.*", "").equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError(label + " is not in " + items))
        .notifyListeners(SWT.Selection, new Event());
  }

  private void mouse(int type, Point at, int button) {
    Event event = new Event();
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = button;
    canvas.control().notifyListeners(type, event);
  }
}
