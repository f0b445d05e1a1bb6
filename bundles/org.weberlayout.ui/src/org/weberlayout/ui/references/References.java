package org.weberlayout.ui.references;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.weberlayout.core.text.Words;
import org.weberlayout.ui.model.Ui;

/** The places of one name in one file. The adapters let the matches move as the text is edited. */
public final class References extends AbstractTextSearchResult
    implements IEditorMatchAdapter, IFileMatchAdapter {
  private final ISearchQuery query;
  private final IEditorInput input;

  /** A row of the Search view. */
  record Line(int number, String text) {}

  References(ISearchQuery query, IEditorInput input) {
    this.query = query;
    this.input = input;
  }

  IEditorInput input() {
    return input;
  }

  @Override
  public String getLabel() {
    return query.getLabel()
        + ": "
        + Words.count(getMatchCount(), "place")
        + " in "
        + input.getName();
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Ui.icon("layout");
  }

  @Override
  public ISearchQuery getQuery() {
    return query;
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return this;
  }

  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return this;
  }

  @Override
  public boolean isShownInEditor(Match match, IEditorPart editor) {
    return input.equals(editor.getEditorInput());
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
    return allIf(input.equals(editor.getEditorInput()));
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
    return allIf(file.equals(Adapters.adapt(input, IFile.class)));
  }

  @Override
  public IFile getFile(Object element) {
    return Adapters.adapt(input, IFile.class);
  }

  private Match[] allIf(boolean sameFile) {
    return Arrays.stream(getElements())
        .filter(line -> sameFile)
        .flatMap(line -> Arrays.stream(getMatches(line)))
        .toArray(Match[]::new);
  }
}
