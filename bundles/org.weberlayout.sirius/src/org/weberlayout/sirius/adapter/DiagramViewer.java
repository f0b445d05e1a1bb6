package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;
import static org.weberlayout.sirius.adapter.Reflection.create;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.weberlayout.sirius.model.ElementKind;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.sirius.sheet.PixelBox;

/** The canvas of a diagram editor: its selection, zoom and figures. UI thread only. */
public final class DiagramViewer {
  private static final int MARGIN = 24;
  private static final double LARGEST_FIT = 1.25;

  private final IEditorPart editor;
  private final Object viewer;
  private Object fitted;

  public DiagramViewer(IEditorPart editor) {
    this.editor = editor;
    viewer = call(editor, "getDiagramGraphicalViewer");
  }

  public Control canvas() {
    return (Control) call(viewer, "getControl");
  }

  /** False while the editor opens, and once it is closed. */
  public boolean isShown() {
    return viewer != null && canvas() != null && !canvas().isDisposed();
  }

  public MenuManager contextMenu() {
    return (MenuManager) call(viewer, "getContextMenu");
  }

  /** Hides Sirius's toolbar. Returns it, unless the user has chosen Sirius's old interface. */
  public Optional<Control> hideToolbar() {
    Optional<Control> toolbar = Optional.ofNullable((Control) call(editor, "getTabbar"));
    toolbar.ifPresent(
        bar -> {
          bar.setVisible(false);
          ((GridData) bar.getLayoutData()).exclude = true;
        });
    return toolbar;
  }

  /** It would pull against ours, which knows the clearances. */
  public void disableSnapping() {
    call(viewer, "setProperty", "SnapToGeometry.isEnabled", false);
    call(viewer, "setProperty", "SnapToGrid.isEnabled", false);
  }

  /** Lets the links and rules of a floor end inside their boxes, as they are stored. */
  public void keepCourses() {
    Object layer = layer("Connection Layer");
    StoredCourses.install(
        layer,
        figure ->
            Optional.ofNullable(((Map<?, ?>) call(viewer, "getVisualPartMap")).get(figure))
                .flatMap(DiagramViewer::elementOf)
                .flatMap(PlanResource::of)
                .filter(resource -> resource.snapshot().sheet().isFloor())
                .isPresent());
    call(layer, "revalidate");
  }

  public void onSelection(Runnable listener) {
    ((ISelectionProvider) viewer).addSelectionChangedListener(event -> listener.run());
  }

  /** The selected elements of the plan. */
  public List<EObject> selection() {
    return ((List<?>) call(viewer, "getSelectedEditParts"))
        .stream().map(DiagramViewer::elementOf).flatMap(Optional::stream).distinct().toList();
  }

  /** The element under a point of the canvas, unless one of its handles is there. */
  public Optional<EObject> elementAt(int x, int y) {
    Object point = create("org.eclipse.draw2d.geometry.Point", x, y);
    return call(viewer, "findHandleAt", point) != null
        ? Optional.empty()
        : Stream.iterate(
                call(viewer, "findObjectAt", point),
                Objects::nonNull,
                part -> call(part, "getParent"))
            .map(DiagramViewer::elementOf)
            .flatMap(Optional::stream)
            .findFirst();
  }

  /** From the canvas, whatever its zoom and scrolling. */
  public Pixel toDiagram(int x, int y) {
    Object point = create("org.eclipse.draw2d.geometry.Point", x, y);
    call(contentPane(), "translateToRelative", point);
    return new Pixel((Integer) call(point, "x"), (Integer) call(point, "y"));
  }

  public void zoomIn() {
    call(zoom(), "zoomIn");
  }

  public void zoomOut() {
    call(zoom(), "zoomOut");
  }

  /** Shows everything. */
  public void zoomToFit() {
    call(viewer, "flush");
    Object all = call(contentPane(), "getFreeformExtent");
    double across = (double) canvas().getSize().x / ((Integer) call(all, "right") + MARGIN);
    double down = (double) canvas().getSize().y / ((Integer) call(all, "bottom") + MARGIN);
    call(zoom(), "setZoom", Math.max(0.05, Math.min(LARGEST_FIT, Math.min(across, down))));
    call(canvas(), "scrollTo", 0, 0);
    fitted = call(zoom(), "getZoom");
  }

  /** Unless the user has chosen another zoom since. */
  public void zoomToFitAgain() {
    if (call(zoom(), "getZoom").equals(fitted)) {
      zoomToFit();
    }
  }

  /** What is drawn over the diagram for a while; it is not stored, and cannot be selected. */
  public Overlay newOverlay() {
    return new Overlay(layer("Scaled Feedback Layer"));
  }

  /**
   * Shows nodes in other boxes, and no links, rules or status, until {@link #restore}. The model is
   * not touched.
   */
  public void displace(Function<EObject, Optional<PixelBox>> boxes) {
    call(layer("Connection Layer"), "setVisible", false);
    for (Object node : nodes()) {
      Object figure = call(node, "getFigure");
      if (elementOf(node)
          .map(ElementKind::of)
          .filter(kind -> kind.isRule() || kind == ElementKind.STATUS)
          .isPresent()) {
        call(figure, "setVisible", false);
      }
      elementOf(node)
          .flatMap(boxes)
          .map(
              box ->
                  create(
                      "org.eclipse.draw2d.geometry.Rectangle",
                      box.x(),
                      box.y(),
                      box.width(),
                      box.height()))
          .ifPresent(bounds -> call(call(figure, "getParent"), "setConstraint", figure, bounds));
    }
    fitNames();
  }

  public void restore() {
    nodes().forEach(node -> call(node, "refresh"));
    call(layer("Connection Layer"), "setVisible", true);
    fitNames();
  }

  /** Sirius sizes a name to its box only when the model changes, so a turn would clip it. */
  private void fitNames() {
    call(viewer, "flush");
    for (Object node : nodes()) {
      if (elementOf(node).filter(element -> Elements.has(element, "turned")).isPresent()) {
        Object name = call(node, "getNodeLabel");
        Object shape = call(name, "getParent");
        if (shape != null && shape != call(call(node, "getFigure"), "getBorderItemContainer")) {
          call(name, "setBounds", call(shape, "getBounds"));
        }
      }
    }
  }

  private List<?> nodes() {
    return List.copyOf((List<?>) call(call(viewer, "getContents"), "getChildren"));
  }

  private Object layer(String name) {
    return call(call(viewer, "getRootEditPart"), "getLayer", name);
  }

  private Object contentPane() {
    return call(call(viewer, "getContents"), "getContentPane");
  }

  private Object zoom() {
    return call(call(viewer, "getRootEditPart"), "getZoomManager");
  }

  private static Optional<EObject> elementOf(Object part) {
    return Optional.ofNullable(call(part, "getModel"))
        .filter(EObject.class::isInstance)
        .map(view -> (EObject) call(view, "getElement"))
        .filter(view -> Elements.has(view, "target"))
        .map(view -> Elements.child(view, "target"))
        .filter(element -> PlanResource.of(element).isPresent());
  }
}
