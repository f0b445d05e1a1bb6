package org.weberlayout.dsl.document;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.util.Locale;
import java.util.Optional;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/**
 * Where a name is declared.
 *
 * @param nameSpan includes the quotes, if the name has them
 * @param span the whole statement, with its annotation
 */
public record Declaration(Kind kind, String name, Span nameSpan, Span span) {

  /** What is declared. Later releases may add more. */
  public enum Kind {
    LINE,
    ZONE,
    REGION,
    POINT,
    OBJECT,
    ROUTE;

    /** The keyword that declares it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Links, routes and charts may name it. */
    public boolean isLinkEnd() {
      return this == OBJECT || this == ZONE || this == POINT;
    }
  }

  static Optional<Declaration> of(Phrase phrase) {
    Optional<Term> name = phrase.find(NAMED_STATEMENT__NAME);
    return name.map(
        term ->
            new Declaration(
                Kind.valueOf(phrase.keyword().toUpperCase(Locale.ROOT)),
                term.name(),
                term.span(),
                phrase.span()));
  }
}
