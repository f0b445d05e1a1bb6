package org.weberlayout.dsl.syntax;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.dsl.text.Span;

/**
 * A token in its place in a statement.
 *
 * @param feature the feature of the model that a name or number fills; null for a keyword or sign
 */
public record Term(Token token, EStructuralFeature feature) {
  public Span span() {
    return token.span();
  }

  public boolean isKeyword(String keyword) {
    return feature == null && token.is(keyword);
  }

  public boolean isName() {
    return feature != null
        && (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.STRING);
  }

  /** The name without its quotes. */
  public String name() {
    return Literals.name(token.text());
  }
}
