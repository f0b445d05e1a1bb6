package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.sirius.sheet.PixelBox;

/** The editor of a Sirius diagram or table. */
public record SiriusEditor(IEditorPart part) {
  public static Optional<SiriusEditor> of(Object part) {
    boolean isOne =
        Reflection.type("org.eclipse.sirius.ui.business.api.dialect.DialectEditor")
            .isInstance(part);
    return isOne ? Optional.of(new SiriusEditor((IEditorPart) part)) : Optional.empty();
  }

  /** Empty while the editor opens or closes. */
  public Optional<EObject> representation() {
    return Optional.ofNullable((EObject) call(part, "getRepresentation"));
  }

  public boolean isDiagram() {
    return Reflection.type("org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor")
        .isInstance(part);
  }

  /** What the user has just clicked or dragged out with a palette tool, whatever the zoom. */
  public Optional<PixelBox> toolBox() {
    try {
      return requestedBox();
    } catch (UnsupportedOperationException notApi) {
      return Optional.empty();
    }
  }

  /** Without saving; it may be closed already. */
  public void close() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference open : page.getEditorReferences()) {
          if (open.getEditor(false) == part) {
            page.closeEditor(part, false);
          }
        }
      }
    }
  }

  /** Of a table. */
  public TreeViewer treeViewer() {
    return (TreeViewer) call(call(part, "getTableViewer"), "getTreeViewer");
  }

  private Optional<PixelBox> requestedBox() {
    Object viewer = call(part, "getDiagramGraphicalViewer");
    Object request = call(call(call(viewer, "getEditDomain"), "getActiveTool"), "getTargetRequest");
    if (!Reflection.type("org.eclipse.gef.requests.CreateRequest").isInstance(request)
        || call(request, "getLocation") == null) {
      return Optional.empty();
    }
    Object size =
        Objects.requireNonNullElse(
            call(request, "getSize"), Reflection.create("org.eclipse.draw2d.geometry.Dimension"));
    Object box =
        Reflection.create(
            "org.eclipse.draw2d.geometry.Rectangle", call(request, "getLocation"), size);
    call(call(call(viewer, "getContents"), "getContentPane"), "translateToRelative", box);
    return Optional.of(
        new PixelBox(
            (Integer) call(box, "x"),
            (Integer) call(box, "y"),
            (Integer) call(box, "width"),
            (Integer) call(box, "height")));
  }
}
