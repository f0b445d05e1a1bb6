package org.weberlayout.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.dsl.text.Span;

/**
 * The tokens of one statement with its annotation, whether or not it is well formed.
 *
 * @param keyword the word that names the statement, such as {@code object}; empty if there is none.
 *     A rule on clearance is named by its {@code around} or {@code between}.
 * @param terms the tokens as far as they follow the grammar
 * @param state what may follow the terms
 * @param obstacle the token that did not fit, if the statement is broken
 * @param span includes what was skipped behind the obstacle
 */
public record Phrase(
    String keyword, List<Term> terms, GrammarState state, Optional<Token> obstacle, Span span) {

  /** A link, a route or a chart. Only these come in numbers and sizes without a limit. */
  public boolean isFlow() {
    return isFlow(keyword);
  }

  static boolean isFlow(String keyword) {
    return "link".equals(keyword) || "route".equals(keyword) || "weights".equals(keyword);
  }

  public boolean isRule() {
    return isRule(keyword);
  }

  static boolean isRule(String keyword) {
    return "keep".equals(keyword) || "around".equals(keyword) || "between".equals(keyword);
  }

  public List<Term> all(EStructuralFeature feature) {
    return terms.stream().filter(term -> term.feature() == feature).toList();
  }

  public Optional<Term> find(EStructuralFeature feature) {
    for (Term term : terms) {
      if (term.feature() == feature) {
        return Optional.of(term);
      }
    }
    return Optional.empty();
  }

  public Optional<Term> findKeyword(String wanted) {
    return terms.stream().filter(term -> term.isKeyword(wanted)).findFirst();
  }

  /** The {@code @at(...)} or {@code @solution(...)} before the statement. */
  public Optional<Span> annotation() {
    if (terms.isEmpty() || !terms.get(0).token().text().startsWith("@")) {
      return Optional.empty();
    }
    return findKeyword(")").map(close -> Span.between(span.offset(), close.span().end()));
  }
}
