package org.weberlayout.ui.references;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.references.References.Line;

/** Lists references in the Search view, a line of the file in each row. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  private static final int LONGEST_ROW = 200;

  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    IStructuredContentProvider lines =
        input ->
            Arrays.stream(((References) input).getElements())
                .map(Line.class::cast)
                .sorted(Comparator.comparingInt(Line::number))
                .toArray();
    viewer.setContentProvider(lines);
    viewer.setLabelProvider(LabelProvider.createTextProvider(line -> row((Line) line)));
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("This page has the flat layout only");
  }

  @Override
  protected void elementsChanged(Object[] lines) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    References references = (References) getInput();
    if (getSite().getPage().openEditor(references.input(), LayoutEditors.EDITOR_ID, activate)
        instanceof ITextEditor editor) {
      editor.selectAndReveal(offset, length);
    }
  }

  private static String row(Line line) {
    String text = line.text();
    return line.number()
        + ": "
        + (text.length() > LONGEST_ROW ? text.substring(0, LONGEST_ROW) + "…" : text);
  }
}
