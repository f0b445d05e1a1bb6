package org.weberlayout.dsl.persistence;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;

/** The text that says what a model now says: its source, with as few edits as may be. */
public final class ModelText {
  private ModelText() {}

  /**
   * @throws IOException if no text says what the model says
   */
  public static LayoutDocument of(LayoutFile file) throws IOException {
    String text = rewrite(file);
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

  /** The new text is read again, and compared with the model, before it is given out. */
  static String rewrite(LayoutFile file) throws UnsavableModelException {
    ModelSource source = ModelSource.of(file);
    String text = source.document().text();
    List<EObject> elements = List.copyOf(file.eContents());
    List<String> printed = new ArrayList<>();
    for (EObject element : elements) {
      printed.add(StatementPrinter.print(element, source.document().lines().lineEnd()));
    }
    List<TextPart> wanted = onDemand(printed.size(), index -> TextPart.at(printed.get(index), 0));
    List<TextPart> old = statements(text);
    if (!text.isEmpty() && TextPart.sayTheSame(old, wanted)) {
      return text;
    }
    if (!source.syntaxErrors().isEmpty()) {
      Diagnostic first = source.syntaxErrors().get(0);
      throw new UnsavableModelException(
          file, "the text has syntax errors (line " + first.line() + ": " + first.message() + ")");
    }
    if (file.getHeader() == null) {
      throw new UnsavableModelException(
          file, "the LayoutFile lacks its 'header', which names the layout");
    }
    String edited = new StatementDiff(source).apply(old, elements, wanted);
    if (!TextPart.sayTheSame(statements(edited), wanted)) {
      throw new UnsavableModelException(file, "the edited text would not say what the model says");
    }
    return edited;
  }

  /** The header and the statements, as far as they are well formed. */
  static List<TextPart> statements(String text) {
    List<Integer> offsets = new ArrayList<>();
    for (Phrase phrase : Phrases.of(text)) {
      if (phrase.obstacle().isEmpty()) {
        offsets.add(phrase.span().offset());
      }
    }
    return onDemand(offsets.size(), index -> TextPart.at(text, offsets.get(index)));
  }

  /** The tokens of a million links would not fit in memory at once. */
  private static List<TextPart> onDemand(int size, IntFunction<TextPart> part) {
    return new AbstractList<>() {
      @Override
      public TextPart get(int index) {
        return part.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
