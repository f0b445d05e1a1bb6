package org.weberlayout.ui.assist;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;

/** Keeps a set of annotations in a viewer true to each parse of its text. */
abstract class Annotator implements IReconciler, ITextInputListener {
  private final Consumer<LayoutDocument> parses = this::annotate;
  private final Set<Annotation> shown = new HashSet<>();
  private ISourceViewer viewer;
  private Optional<OpenLayout> layout = Optional.empty();

  /** An annotation that should be there. Its text may be null. */
  record Mark(String type, String text, Span span) {}

  abstract Set<Mark> marks(OpenLayout open, LayoutDocument document);

  IAnnotationModel model() {
    return viewer.getAnnotationModel();
  }

  Annotation create(Mark mark) {
    return new Annotation(mark.type(), false, mark.text());
  }

  ISourceViewer viewer() {
    return viewer;
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = (ISourceViewer) textViewer;
    viewer.addTextInputListener(this);
    inputDocumentChanged(null, viewer.getDocument());
  }

  @Override
  public void uninstall() {
    viewer.removeTextInputListener(this);
    inputDocumentAboutToBeChanged(viewer.getDocument(), null);
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
    layout.ifPresent(open -> open.removeListener(parses));
    layout = Optional.empty();
    shown.clear();
  }

  @Override
  public void inputDocumentChanged(IDocument old, IDocument next) {
    layout = Optional.ofNullable(next).map(OpenLayout::of);
    layout.ifPresent(open -> open.addListener(parses));
    Ui.later(this::refresh);
  }

  /** Does nothing while a parse is under way, since that ends in the same. */
  void refresh() {
    layout.flatMap(OpenLayout::upToDate).ifPresent(this::annotate);
  }

  /** Annotations that are still right stay, and with them their state, such as being folded. */
  private void annotate(LayoutDocument document) {
    IAnnotationModel model = model();
    if (layout.isEmpty() || !(model instanceof IAnnotationModelExtension batch)) {
      return;
    }
    Set<Mark> missing = new HashSet<>(marks(layout.get(), document));
    Set<Annotation> stale = new HashSet<>();
    for (Annotation annotation : shown) {
      Position at = model.getPosition(annotation);
      if (at == null
          || !missing.remove(
              new Mark(
                  annotation.getType(), annotation.getText(), new Span(at.offset, at.length)))) {
        stale.add(annotation);
      }
    }
    Map<Annotation, Position> added = new HashMap<>();
    missing.forEach(
        mark -> added.put(create(mark), new Position(mark.span().offset(), mark.span().length())));
    shown.removeAll(stale);
    shown.addAll(added.keySet());
    if (!stale.isEmpty() || !added.isEmpty()) {
      batch.replaceAnnotations(stale.toArray(Annotation[]::new), added);
    }
  }
}
