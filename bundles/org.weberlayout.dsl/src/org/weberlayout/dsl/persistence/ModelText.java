package org.weberlayout.dsl.persistence;

import java.io.IOException;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;

/** The text of a model as it now stands. */
public final class ModelText {
  private ModelText() {}

  /**
   * @throws IOException if no text says what the model says
   */
  public static LayoutDocument of(LayoutFile file) throws IOException {
    String text = ModelRewriter.rewrite(file);
    LayoutDocument source = ModelSource.of(file).document();
    return text.equals(source.text()) ? source : LayoutDocument.parseLazily(text);
  }

  /** Like EMF's own resources, it also refuses a reference that the changes have left dangling. */
  public static String toSave(LayoutFile file) throws IOException {
    LayoutDocument before = ModelSource.of(file).document();
    LayoutDocument after = of(file);
    if (after == before) {
      return before.text();
    }
    for (Diagnostic fault : after.errors()) {
      boolean dangles =
          fault.code() == Code.UNKNOWN_NAME
              && before.diagnostics().stream()
                  .noneMatch(
                      old ->
                          old.code() == Code.UNKNOWN_NAME
                              && old.span()
                                  .in(before.text())
                                  .equals(fault.span().in(after.text())));
      if (dangles || after.hasSyntaxErrors()) {
        throw new UnsavableModelException(
            file, fault.message() + " (line " + fault.line() + " of the new text)");
      }
    }
    return after.text();
  }
}
