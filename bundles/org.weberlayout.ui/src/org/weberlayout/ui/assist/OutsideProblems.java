package org.weberlayout.ui.assist;

import java.util.Set;
import java.util.stream.Collectors;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.ui.markers.Markers;
import org.weberlayout.ui.model.OpenLayout;

/** Underlines the problems of a file outside the workspace, which cannot have markers. */
public final class OutsideProblems extends Annotator {
  private static final String TYPE_PREFIX = "org.eclipse.ui.workbench.texteditor.";

  @Override
  Set<Mark> marks(OpenLayout open, LayoutDocument document) {
    return open.file().isPresent()
        ? Set.of()
        : Markers.marked(document).stream().map(OutsideProblems::mark).collect(Collectors.toSet());
  }

  private static Mark mark(Diagnostic diagnostic) {
    String type =
        switch (diagnostic.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case HINT -> "info";
        };
    return new Mark(TYPE_PREFIX + type, diagnostic.message(), diagnostic.span());
  }
}
