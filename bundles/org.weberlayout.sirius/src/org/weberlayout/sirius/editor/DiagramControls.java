package org.weberlayout.sirius.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.sirius.adapter.DiagramViewer;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.services.EditServices;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.NoticeBar;
import org.weberlayout.ui.solve.Solving;

/**
 * Fits Sirius's diagram editor to a plan. Our own strip takes the place of its toolbar, most of
 * which styles or arranges nodes; here the text decides both.
 */
public final class DiagramControls {
  private static final String KEY = DiagramControls.class.getName();
  private static final String HINT = "Drag to place. F2 edits a name or a number";

  private final SiriusSession session;
  private final EObject diagram;
  private final OpenLayout layout;
  private final DiagramViewer viewer;
  private final SelectionLinks selectionLinks;
  private final List<Runnable> updates = new ArrayList<>();
  private Optional<NoticeBar> bar = Optional.empty();

  private DiagramControls(
      SiriusSession session, EObject diagram, OpenLayout layout, DiagramViewer viewer) {
    this.session = session;
    this.diagram = diagram;
    this.layout = layout;
    this.viewer = viewer;
    selectionLinks = new SelectionLinks(viewer);
  }

  /**
   * Does nothing the second time. {@code readText} brings the text's changes in without a pause.
   */
  public static void install(
      SiriusSession session, SiriusEditor editor, OpenLayout layout, Runnable readText) {
    DiagramViewer viewer = new DiagramViewer(editor.part());
    if (viewer.isShown() && viewer.canvas().getData(KEY) == null) {
      DiagramControls controls =
          new DiagramControls(session, editor.representation().orElseThrow(), layout, viewer);
      viewer.canvas().setData(KEY, controls);
      controls.install(readText);
    }
  }

  /** Where a solve shows its progress. */
  public static Optional<NoticeBar> noticeBarOf(Object part) {
    return SiriusEditor.of(part)
        .filter(SiriusEditor::isDiagram)
        .map(editor -> new DiagramViewer(editor.part()))
        .filter(DiagramViewer::isShown)
        .map(viewer -> (DiagramControls) viewer.canvas().getData(KEY))
        .flatMap(controls -> controls.bar);
  }

  private void install(Runnable readText) {
    viewer.disableSnapping();
    viewer.keepCourses();
    viewer.hideToolbar().ifPresent(this::addStrip);
    viewer.contextMenu().addMenuListener(DiagramMenus::removeUnfit);
    viewer.onSelection(this::update);
    KeyFilter.install(viewer.canvas(), 'r', this::turn);
    new DragFeedback(
            viewer, notice -> bar.ifPresent(present -> present.showBriefly(notice)), this::showHint)
        .install();
    LiveSolve liveSolve = new LiveSolve(viewer, diagram, layout, readText);
    Solving.addListener(liveSolve);
    Runnable stopHearing = session.onChange(() -> Ui.later(this::update));
    Consumer<LayoutDocument> edited = document -> showHint();
    layout.addListener(edited);
    viewer
        .canvas()
        .addDisposeListener(
            event -> {
              stopHearing.run();
              Solving.removeListener(liveSolve);
              layout.removeListener(edited);
            });
    showHint();
    update();
    viewer.zoomToFit();
  }

  private void addStrip(Control hidden) {
    Composite strip = new Composite(hidden.getParent(), SWT.NONE);
    strip.moveAbove(hidden);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(strip);
    ToolBar tools = new ToolBar(strip, SWT.FLAT | SWT.RIGHT);
    ToolItem pin =
        button(tools, SWT.CHECK, "pin.png", "Pin", "The solver leaves a pinned object where it is");
    pin.addListener(SWT.Selection, event -> pin(pin.getSelection()));
    updates.add(
        () -> {
          List<EObject> objects = selected("pinned");
          pin.setEnabled(!objects.isEmpty());
          pin.setSelection(
              !objects.isEmpty()
                  && objects.stream().allMatch(each -> (Boolean) Elements.get(each, "pinned")));
        });
    ToolItem turn = button(tools, SWT.PUSH, "turn.png", "Turn", "Turn a rectangle by 90° (R)");
    turn.addListener(SWT.Selection, event -> turn());
    updates.add(() -> turn.setEnabled(!selected("turned").isEmpty()));
    ToolItem links = button(tools, SWT.CHECK, "link.png", "Links", "Show or hide the links");
    links.addListener(SWT.Selection, event -> session.toggleLayer(diagram));
    updates.add(() -> links.setSelection(SiriusSession.showsLayer(diagram)));
    new ToolItem(tools, SWT.SEPARATOR);
    zoomButton(tools, "zoom-in", "Zoom In", viewer::zoomIn);
    zoomButton(tools, "zoom-out", "Zoom Out", viewer::zoomOut);
    zoomButton(tools, "fit", "Show Everything", viewer::zoomToFit);
    bar = Optional.of(new NoticeBar(strip));
    hidden.getParent().layout(true, true);
  }

  private static ToolItem button(
      ToolBar tools, int style, String icon, String text, String tooltip) {
    ToolItem item = new ToolItem(tools, style);
    String bundle = text.isEmpty() ? "org.weberlayout.ui.plan" : "org.weberlayout.sirius";
    ResourceLocator.imageDescriptorFromBundle(bundle, "icons/" + icon)
        .map(JFaceResources.managerFor(tools)::get)
        .ifPresent(item::setImage);
    item.setText(text);
    item.setToolTipText(tooltip);
    return item;
  }

  /** With the Plan view's icon. */
  private static void zoomButton(ToolBar tools, String icon, String tooltip, Runnable action) {
    button(tools, SWT.PUSH, icon + ".svg", "", tooltip)
        .addListener(SWT.Selection, event -> action.run());
  }

  private void pin(boolean pinned) {
    List<EObject> objects = selected("pinned");
    session.execute(
        pinned ? "Pin" : "Unpin",
        () -> objects.forEach(object -> new EditServices().setPinned(object, pinned)));
  }

  private boolean turn() {
    List<EObject> objects = selected("turned");
    if (!objects.isEmpty()) {
      session.execute("Turn", () -> objects.forEach(new EditServices()::turn));
    }
    return !objects.isEmpty();
  }

  private List<EObject> selected(String feature) {
    return viewer.selection().stream().filter(each -> Elements.has(each, feature)).toList();
  }

  private void showHint() {
    if (Solving.running(layout).isEmpty()) {
      Notice hint = Notice.of(Tone.PLAIN, HINT, new Choice("Solve", () -> Solving.start(layout)));
      bar.ifPresent(present -> present.showBriefly(hint));
    }
  }

  private void update() {
    if (viewer.isShown() && session.isOpen() && !diagram.eIsProxy()) {
      updates.forEach(Runnable::run);
      selectionLinks.show(selected("name"), SiriusSession.showsLayer(diagram));
    }
  }
}
