package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Comments;
import org.weberlayout.dsl.syntax.NameRole;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.TextEdit;

/** For an unknown name: takes the nearest known one, or declares an object of that name. */
final class NameFixes {
  private NameFixes() {}

  static List<QuickFix> of(LayoutDocument document, Diagnostic diagnostic) {
    Phrase statement = Statements.at(document, diagnostic.offset()).orElseThrow();
    Term unknown =
        statement.terms().stream()
            .filter(term -> term.span().equals(diagnostic.span()))
            .findFirst()
            .orElseThrow();
    NameRole role = NameRole.of(unknown.feature());
    List<String> known =
        Statements.targets(document, role).stream().map(Declaration::name).toList();
    List<QuickFix> fixes = new ArrayList<>();
    Names.nearest(unknown.name(), known)
        .map(Names::spell)
        .map(name -> new QuickFix("Change to " + name, TextEdit.replace(unknown.span(), name)))
        .ifPresent(fixes::add);
    if (role == NameRole.LINK_END && !unknown.name().isEmpty()) {
      fixes.add(declare(document, Names.spell(unknown.name()), statement));
    }
    return fixes;
  }

  /** Below the last object, or else above the statement that uses the name. */
  private static QuickFix declare(LayoutDocument document, String name, Phrase user) {
    String statement = "object " + name + SiteVocabulary.of(document).defaultSize();
    String lineEnd = document.lines().lineEnd();
    Optional<Declaration> last =
        document.declarations().stream()
            .filter(declaration -> declaration.kind() == Declaration.Kind.OBJECT)
            .reduce((earlier, later) -> later);
    TextEdit edit =
        last.map(object -> Comments.trailingEnd(document.text(), object.span().end()))
            .map(end -> TextEdit.insert(end, lineEnd + statement))
            .orElseGet(() -> TextEdit.insert(user.span().offset(), statement + lineEnd));
    return new QuickFix("Declare the object " + name, edit);
  }
}
