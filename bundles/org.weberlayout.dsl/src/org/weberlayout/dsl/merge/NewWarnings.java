package org.weberlayout.dsl.merge;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** What a check finds in a text with a result that it did not find before, such as a collision. */
public final class NewWarnings {
  private NewWarnings() {}

  /** They point into the changed text. */
  public static List<Diagnostic> after(LayoutDocument before, Change change) {
    Set<String> known =
        before.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
    return change.after().diagnostics().stream()
        .filter(found -> !known.contains(found.message()))
        .toList();
  }

  /** The same, pointing into the text as it was, for a change that is not made there. */
  public static List<Diagnostic> before(LayoutDocument before, Change change) {
    return after(before, change).stream()
        .map(
            found ->
                Diagnostic.at(
                    earlier(found.span(), change.edits()),
                    before.lines(),
                    found.severity(),
                    found.code(),
                    found.message()))
        .toList();
  }

  private static Span earlier(Span span, List<TextEdit> edits) {
    int growth = 0;
    for (TextEdit edit : edits) {
      int start = edit.offset() + growth;
      if (span.offset() < start) {
        break;
      }
      if (span.offset() < start + edit.text().length()) {
        return new Span(edit.offset(), edit.length());
      }
      growth += edit.text().length() - edit.length();
    }
    return new Span(span.offset() - growth, span.length());
  }
}
