package org.weberlayout.dsl.ide.assist;

import java.util.List;
import java.util.Optional;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.NameRole;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/** Questions about a document that need no validation, and so have answers while it is broken. */
final class Statements {
  private static final int LONGEST_EXCERPT = 80;

  private Statements() {}

  /** The statement that a caret at the offset touches. */
  static Optional<Phrase> at(LayoutDocument document, int offset) {
    for (Phrase phrase : Phrases.of(document.text())) {
      if (phrase.span().end() >= offset && !phrase.terms().isEmpty()) {
        return Optional.of(phrase).filter(found -> found.span().touches(offset));
      }
    }
    return Optional.empty();
  }

  static List<String> names(LayoutDocument document, Declaration.Kind kind) {
    return document.declarations().stream()
        .filter(declaration -> declaration.kind() == kind)
        .map(Declaration::name)
        .toList();
  }

  /** What a name in this role may refer to. */
  static List<Declaration> targets(LayoutDocument document, NameRole role) {
    Declaration.Kind limit = SiteVocabulary.of(document).limit();
    return document.declarations().stream()
        .filter(
            target ->
                role == NameRole.LINE
                    ? target.kind() == limit
                    : role == NameRole.LINK_END && target.kind().isLinkEnd())
        .toList();
  }

  /** The statement behind the given token, on one short line and without comments. */
  static String excerptAfter(Phrase phrase, Span token) {
    StringBuilder excerpt = new StringBuilder();
    int previousEnd = token.end();
    for (Term term : phrase.terms()) {
      if (term.span().offset() >= token.end()) {
        if (excerpt.length() + term.span().length() > LONGEST_EXCERPT) {
          return (excerpt + " ...").strip();
        }
        excerpt.append(term.span().offset() > previousEnd ? " " : "").append(term.token().text());
        previousEnd = term.span().end();
      }
    }
    return excerpt.toString().strip();
  }
}
