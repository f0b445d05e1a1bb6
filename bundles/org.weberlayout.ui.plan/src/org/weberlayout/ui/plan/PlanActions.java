package org.weberlayout.ui.plan;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IActionBars;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.ObjectEdits;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.ui.model.Ui;

/** The view's toolbar and context menu, and Undo and Redo while it has the focus. */
final class PlanActions {
  private final PlanCanvas canvas;
  private final PlanSource source;
  private final List<IAction> zooms;

  private PlanActions(PlanCanvas canvas, PlanSource source) {
    this.canvas = canvas;
    this.source = source;
    zooms =
        List.of(
            tool("Zoom In", "+", "zoom-in", () -> canvas.zoom(PlanGestures.ZOOM_STEP)),
            tool("Zoom Out", "-", "zoom-out", () -> canvas.zoom(1 / PlanGestures.ZOOM_STEP)),
            tool("Fit the Plan", "0", "fit", canvas::fit));
  }

  static void install(IActionBars bars, PlanCanvas canvas, PlanSource source) {
    PlanActions actions = new PlanActions(canvas, source);
    actions.zooms.forEach(bars.getToolBarManager()::add);
    source.follower().forwardUndo(bars);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(actions::fill);
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
    canvas.control().addListener(SWT.Dispose, event -> menu.dispose());
  }

  private void fill(IMenuManager menu) {
    placedSelection()
        .ifPresent(
            object -> {
              String name = object.name();
              String shown = LegacyActionTools.escapeMnemonics(name.replaceAll("[\\s@]", " "));
              boolean pinned = object.pin().isPresent();
              IAction pin =
                  Ui.action(
                      (pinned ? "Un&pin " : "&Pin ") + shown,
                      () -> source.edit(text -> Edits.setPinned(text, name, !pinned)));
              IAction unplace =
                  Ui.action(
                      "&Take off the Plan", () -> source.edit(text -> Edits.unplace(text, name)));
              pin.setEnabled(source.isEditable());
              unplace.setEnabled(source.isEditable() && !pinned);
              menu.add(pin);
              if (canvas.plan().orElseThrow().geometry().objectsTurn()) {
                addTurning(menu, object);
              }
              menu.add(unplace);
              menu.add(new Separator());
            });
    zooms.forEach(menu::add);
  }

  private void addTurning(IMenuManager menu, LayoutObject object) {
    IAction turn = Ui.action("Tu&rn\tR", () -> source.turn(object.name()));
    IAction allow =
        Ui.action(
            object.rotatable() ? "&Forbid Turning" : "&Allow Turning",
            () ->
                source.edit(
                    text ->
                        ObjectEdits.setRotatable(
                            new StatementIndex(text), object.name(), !object.rotatable())));
    turn.setEnabled(source.isEditable() && object.rotatable());
    allow.setEnabled(source.isEditable());
    menu.add(turn);
    menu.add(allow);
  }

  private Optional<LayoutObject> placedSelection() {
    return canvas
        .plan()
        .flatMap(
            plan ->
                canvas
                    .selected()
                    .filter(name -> plan.placement().of(name).isPresent())
                    .flatMap(plan.problem()::object));
  }

  private static IAction tool(String label, String key, String icon, Runnable work) {
    IAction action = Ui.action(label, work);
    action.setToolTipText(label + " (" + key + ")");
    ResourceLocator.imageDescriptorFromBundle(PlanActions.class, "icons/" + icon + ".svg")
        .ifPresent(action::setImageDescriptor);
    return action;
  }
}
