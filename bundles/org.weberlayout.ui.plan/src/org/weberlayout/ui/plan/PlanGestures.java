package org.weberlayout.ui.plan;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.weberlayout.drawing.drag.ObjectDrag;
import org.weberlayout.drawing.drag.Resized;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.HitArea;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.site.Handle;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** The mouse and the keyboard on the plan: select, drag or resize an object, pan and zoom. */
final class PlanGestures {
  static final double ZOOM_STEP = 1.5;

  /** One notch of a wheel counts three. */
  private static final double ZOOM_PER_COUNT = 1.07;

  private static final double PAN_PER_COUNT = 20;
  private static final double PAN_PER_KEY = 60;

  /** A click may slip this many pixels without moving anything. */
  private static final double SLIP = 4;

  private static final int LEFT = 1;
  private static final int MIDDLE = 2;

  private final PlanCanvas canvas;
  private final PlanSource source;
  private final Control control;

  /** Null while no button is down. */
  private Press press;

  private static final class Press {
    private final Optional<Plan> plan;
    private final Optional<String> object;
    private final boolean onNothing;
    private Optional<Handle> handle = Optional.empty();
    private Point last;
    private boolean moved;
    private ObjectDrag drag;

    Press(Optional<Plan> plan, Optional<String> object, boolean onNothing, Point at) {
      this.plan = plan;
      this.object = object;
      this.onNothing = onNothing;
      last = at;
    }
  }

  private PlanGestures(PlanCanvas canvas, PlanSource source) {
    this.canvas = canvas;
    this.source = source;
    control = canvas.control();
  }

  static void install(PlanCanvas canvas, PlanSource source) {
    PlanGestures gestures = new PlanGestures(canvas, source);
    Control control = canvas.control();
    control.addListener(SWT.MouseDown, gestures::pressed);
    control.addListener(SWT.MouseMove, gestures::moved);
    control.addListener(SWT.MouseUp, gestures::released);
    control.addListener(SWT.MouseDoubleClick, gestures::doubleClicked);
    control.addListener(SWT.MouseVerticalWheel, gestures::wheeled);
    control.addListener(SWT.MouseHorizontalWheel, gestures::wheeled);
    control.addListener(SWT.MenuDetect, gestures::menuWanted);
    control.addListener(SWT.KeyDown, gestures::typed);
    control.addListener(SWT.FocusOut, event -> gestures.abandon());
    control.addListener(SWT.Traverse, event -> event.doit = isTab(event));
  }

  private void pressed(Event event) {
    abandon();
    if (event.button == MIDDLE) {
      press = new Press(canvas.plan(), Optional.empty(), false, at(event));
    } else if (event.button == LEFT && handleAt(at(event)).isPresent()) {
      press = new Press(canvas.plan(), canvas.selected(), false, at(event));
      press.handle = handleAt(at(event));
    } else if (event.button == LEFT) {
      Optional<String> name = targetAt(at(event)).map(HitArea::name);
      if (name.isPresent()) {
        source.select(name);
      }
      press = new Press(canvas.plan(), name.filter(this::isMovable), name.isEmpty(), at(event));
    }
  }

  private void moved(Event event) {
    Point at = at(event);
    if (press == null) {
      hover(at);
      return;
    }
    double right = at.x() - press.last.x();
    double down = at.y() - press.last.y();
    press.moved |= Math.hypot(right, down) > SLIP;
    if (press.moved && press.object.isPresent()) {
      canvas.preview(landing(event));
    } else if (press.moved) {
      canvas.pan(right, down);
      press.last = at;
    }
  }

  private void released(Event event) {
    if (press != null && press.moved && press.object.isPresent()) {
      Optional<DragPreview> move = landing(event);
      // After an edit the preview stays until the new plan replaces it, so that nothing flickers.
      if (move.isEmpty() || !drop(move.get())) {
        canvas.preview(Optional.empty());
      }
    } else if (press != null && !press.moved && press.onNothing) {
      source.select(Optional.empty());
    }
    press = null;
  }

  /** Empty outside the frame, and if the plan has changed under the pointer. */
  private Optional<DragPreview> landing(Event event) {
    Plan plan = press.plan.orElseThrow();
    if (canvas.plan().orElse(null) != plan
        || !source.isEditable()
        || !canvas.isInFrame(at(event))) {
      return Optional.empty();
    }
    if (press.drag == null) {
      press.drag =
          new ObjectDrag(
              plan, press.object.orElseThrow(), canvas.projection(), press.last, press.handle);
      control.setToolTipText(null);
    }
    return Optional.of(press.drag.to(at(event), (event.stateMask & SWT.SHIFT) == 0));
  }

  private boolean drop(DragPreview move) {
    return press.handle.isPresent()
        ? source.edit(text -> new Resized(move.object(), move.to()).edit(new StatementIndex(text)))
        : source.edit(text -> Edits.move(text, move.name(), move.to()));
  }

  private void abandon() {
    if (press != null && press.drag != null) {
      canvas.preview(Optional.empty());
    }
    press = null;
  }

  private void hover(Point at) {
    Optional<HitArea> target = targetAt(at);
    boolean movable = target.map(HitArea::name).filter(this::isMovable).isPresent();
    int cursor =
        handleAt(at).map(PlanGestures::cursor).orElse(movable ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW);
    control.setCursor(control.getDisplay().getSystemCursor(cursor));
    control.setToolTipText(
        target.map(HitArea::hint).map(LegacyActionTools::escapeMnemonics).orElse(null));
  }

  private void doubleClicked(Event event) {
    if (event.button == LEFT && targetAt(at(event)).isEmpty()) {
      canvas.fit();
    }
  }

  private void wheeled(Event event) {
    event.doit = false;
    if (press != null) {
      return;
    }
    if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
      canvas.pan(event.count * PAN_PER_COUNT, 0);
    } else {
      canvas.zoom(Math.pow(ZOOM_PER_COUNT, event.count), at(event));
    }
  }

  /** A right click acts on what it hits; the menu key, on the selection. */
  private void menuWanted(Event event) {
    abandon();
    control.setToolTipText(null);
    if (event.detail == SWT.MENU_MOUSE) {
      org.eclipse.swt.graphics.Point local = control.toControl(event.x, event.y);
      source.select(targetAt(new Point(local.x, local.y)).map(HitArea::name));
    }
  }

  private void typed(Event event) {
    if (event.keyCode == SWT.ESC) {
      if (press == null && !source.endPreview()) {
        source.select(Optional.empty());
      }
      abandon();
    } else if (press == null) {
      switch (event.character == 0 ? event.keyCode : event.character) {
        case '+', '=' -> canvas.zoom(ZOOM_STEP);
        case '-' -> canvas.zoom(1 / ZOOM_STEP);
        case '0' -> canvas.fit();
        case 'r', 'R' -> canvas.selected().filter(this::isMovable).ifPresent(source::turn);
        case SWT.ARROW_LEFT -> canvas.pan(PAN_PER_KEY, 0);
        case SWT.ARROW_RIGHT -> canvas.pan(-PAN_PER_KEY, 0);
        case SWT.ARROW_UP -> canvas.pan(0, PAN_PER_KEY);
        case SWT.ARROW_DOWN -> canvas.pan(0, -PAN_PER_KEY);
        default -> {}
      }
    }
  }

  /** Of objects that lie on one another, the selected one is meant. */
  private Optional<HitArea> targetAt(Point at) {
    List<HitArea> targets = canvas.scene().targetsAt(at);
    return targets.stream()
        .filter(target -> canvas.selected().equals(Optional.of(target.name())))
        .filter(target -> isMovable(target.name()) && target.bounds().contains(at))
        .filter(target -> targets.get(0).bounds().contains(target.bounds()))
        .findFirst()
        .or(() -> targets.stream().findFirst());
  }

  private Optional<Handle> handleAt(Point at) {
    return canvas.handleAt(at).filter(handle -> source.isEditable());
  }

  private static int cursor(Handle handle) {
    if (handle.x() * handle.y() == 0) {
      return handle.y() == 0 ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS;
    }
    return handle.x() == handle.y() ? SWT.CURSOR_SIZENESW : SWT.CURSOR_SIZENWSE;
  }

  private boolean isMovable(String name) {
    return source.isEditable()
        && canvas.plan().flatMap(plan -> plan.problem().object(name)).isPresent();
  }

  private static boolean isTab(Event event) {
    return event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
  }

  private static Point at(Event event) {
    return new Point(event.x, event.y);
  }
}
