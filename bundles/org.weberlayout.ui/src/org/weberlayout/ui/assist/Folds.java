package org.weberlayout.ui.assist;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.Folding;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.OpenLayout;

/** The stretches that can be folded. */
public final class Folds extends Annotator {
  @Override
  Set<Mark> marks(OpenLayout open, LayoutDocument document) {
    return Folding.of(document).stream()
        .map(span -> new Mark(ProjectionAnnotation.TYPE, null, wholeLines(document.text(), span)))
        .collect(Collectors.toSet());
  }

  @Override
  IAnnotationModel model() {
    return viewer() instanceof ProjectionViewer folding
        ? folding.getProjectionAnnotationModel()
        : null;
  }

  @Override
  Annotation create(Mark mark) {
    return new ProjectionAnnotation();
  }

  private static Span wholeLines(String text, Span span) {
    int lineEnd = text.indexOf('\n', span.end() - 1);
    return Span.between(
        text.lastIndexOf('\n', span.offset()) + 1, lineEnd < 0 ? text.length() : lineEnd + 1);
  }
}
