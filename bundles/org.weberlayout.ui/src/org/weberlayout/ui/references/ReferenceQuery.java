package org.weberlayout.ui.references;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.OpenLayout;

/** Finds where a file declares and uses a name, for the Search view. */
public final class ReferenceQuery implements ISearchQuery {
  private final OpenLayout layout;
  private final String name;
  private final References result;

  public ReferenceQuery(IEditorInput input, OpenLayout layout, String name) {
    this.layout = layout;
    this.name = name;
    result = new References(this, input);
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    result.removeAll();
    LayoutDocument document = LayoutDocument.parseLazily(layout.document().get());
    Map<Integer, References.Line> lines = new HashMap<>();
    for (Span span : document.occurrences(name)) {
      References.Line line =
          lines.computeIfAbsent(
              document.lines().line(span.offset()),
              number -> new References.Line(number, document.lines().lineText(number).strip()));
      result.addMatch(new Match(line, span.offset(), span.length()));
    }
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return Names.spell(name);
  }

  @Override
  public boolean canRerun() {
    return layout.isConnected();
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }
}
