package org.weberlayout.ui.assist;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.model.OpenLayout;

/**
 * Marks each place of the name under the caret. The Generic Editor's own marks any word, which in a
 * chart is thousands of numbers.
 */
public final class Occurrences extends Annotator {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";

  private final ISelectionChangedListener caret = event -> refresh();

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    selections().addPostSelectionChangedListener(caret);
  }

  @Override
  public void uninstall() {
    selections().removePostSelectionChangedListener(caret);
    super.uninstall();
  }

  @Override
  Set<Mark> marks(OpenLayout open, LayoutDocument document) {
    return document.nameAt(viewer().getSelectedRange().x).stream()
        .flatMap(name -> document.occurrences(name.name()).stream())
        .map(span -> new Mark(TYPE, null, span))
        .collect(Collectors.toSet());
  }

  private IPostSelectionProvider selections() {
    return (IPostSelectionProvider) viewer().getSelectionProvider();
  }
}
