package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.HEADER__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.SOLUTION_ENTRY__KEY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.dsl.syntax.LayoutGrammar;
import org.weberlayout.dsl.syntax.NameRole;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.Span;

/** A stretch of text to colour. It may cross lines. Plain names and signs get none. */
public record Highlight(Span span, Style style) {

  /** What the text is. */
  public enum Style {
    KEYWORD,
    ANNOTATION,
    DECLARATION,
    NUMBER,
    STRING,
    COMMENT
  }

  /** In order. A word such as {@code x} is told by its place. */
  public static List<Highlight> all(String text) {
    List<Highlight> highlights = new ArrayList<>();
    Tokenizer tokenizer = new Tokenizer(text, 0);
    Iterator<Phrase> phrases = Phrases.of(text).iterator();
    Iterator<Term> terms = Collections.emptyIterator();
    Term term = null;
    int annotationEnd = 0;
    for (Token token = tokenizer.next(); token.kind() != Token.Kind.END; token = tokenizer.next()) {
      while (term == null || term.span().offset() < token.offset()) {
        if (terms.hasNext()) {
          term = terms.next();
        } else if (phrases.hasNext()) {
          Phrase phrase = phrases.next();
          terms = phrase.terms().iterator();
          annotationEnd = phrase.annotation().map(Span::end).orElse(0);
        } else {
          break;
        }
      }

      Span span = token.span();
      Optional<Style> style =
          term != null && term.span().equals(span)
              ? style(term, token.offset() < annotationEnd)
              : style(token);
      style.ifPresent(found -> highlights.add(new Highlight(span, found)));
    }
    return highlights;
  }

  private static Optional<Style> style(Term term, boolean inAnnotation) {
    if (NameRole.of(term.feature()) == NameRole.DECLARATION || term.feature() == HEADER__NAME) {
      return Optional.of(Style.DECLARATION);
    }
    boolean isKeyword = term.feature() == null || term.feature() == SOLUTION_ENTRY__KEY;
    if (isKeyword && term.token().kind() == Token.Kind.WORD) {
      return Optional.of(inAnnotation ? Style.ANNOTATION : Style.KEYWORD);
    }
    return style(term.token());
  }

  /** All that is known of a token in the part of a statement behind an error. */
  private static Optional<Style> style(Token token) {
    return Optional.ofNullable(
        switch (token.kind()) {
          case WORD -> LayoutGrammar.RESERVED.contains(token.text()) ? Style.KEYWORD : null;
          case SIGN -> token.text().startsWith("@") ? Style.ANNOTATION : null;
          case NUMBER, NUMBERS -> Style.NUMBER;
          case STRING, UNCLOSED_STRING -> Style.STRING;
          case LINE_COMMENT, BLOCK_COMMENT, UNCLOSED_COMMENT -> Style.COMMENT;
          default -> null;
        });
  }
}
