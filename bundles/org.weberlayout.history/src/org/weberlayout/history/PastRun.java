package org.weberlayout.history;

import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;

/**
 * A run with all that is needed to restore it.
 *
 * @param text the file as it was before the solve
 */
public record PastRun(Run run, String text, Result result) {
  /** The file as it was, with the run's placement if it found one. */
  public String solvedText() throws EditRefusedException {
    return result.cost().isEmpty()
        ? text
        : Edits.restoreResult(LayoutDocument.parse(text), result).text();
  }

  /** The edits that put the run's placement into a file as it is today. */
  public Change placeInto(LayoutDocument document) throws EditRefusedException {
    if (result.placement().locations().keySet().stream()
        .allMatch(name -> document.declaration(name).isEmpty())) {
      throw new EditRefusedException(
          "run " + run.id() + " placed none of the objects in this file");
    }
    return Edits.restoreResult(document, result);
  }
}
