package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.TextEdit;

/** Adds what an object's statement lacks: a size, or leave to turn. */
final class ObjectFixes {
  private ObjectFixes() {}

  static List<QuickFix> size(LayoutDocument document, Diagnostic diagnostic) {
    Phrase object = Statements.at(document, diagnostic.offset()).orElseThrow();
    List<String> missing = new ArrayList<>();
    int end = diagnostic.span().end();
    for (String size : SiteVocabulary.of(document).sizes()) {
      Optional<Term> given =
          object.find("length".equals(size) ? OBJECT_STATEMENT__LENGTH : OBJECT_STATEMENT__WIDTH);
      if (given.isEmpty()) {
        missing.add(size + " 1");
      } else if (missing.isEmpty()) {
        end = given.get().span().end();
      }
    }
    String added = String.join(" ", missing);
    return missing.isEmpty()
        ? List.of()
        : List.of(new QuickFix("Add " + added, TextEdit.insert(end, " " + added)));
  }

  /** Offered only where it ends the complaint. */
  static List<QuickFix> rotatable(LayoutDocument document, Diagnostic diagnostic) {
    Phrase object = Statements.at(document, diagnostic.offset()).orElseThrow();
    String name = Names.spell(object.find(NAMED_STATEMENT__NAME).orElseThrow().name());
    return object
        .find(OBJECT_STATEMENT__WIDTH)
        .map(width -> TextEdit.insert(width.span().end(), " rotatable"))
        .map(edit -> new QuickFix("Make " + name + " rotatable", edit))
        .filter(fix -> fix.mends(document, diagnostic))
        .stream()
        .toList();
  }
}
