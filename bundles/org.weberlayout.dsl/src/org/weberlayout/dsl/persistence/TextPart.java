package org.weberlayout.dsl.persistence;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/**
 * A statement or a chart's row, cut into the pieces that are compared apart.
 *
 * @param body what follows the annotation, up to a chart's opening brace
 */
record TextPart(
    Span span, List<Term> all, List<Term> annotation, List<Term> body, List<TextPart> rows) {

  private static final Set<String> SETTINGS = Set.of("unit", "minimize", "clearance");

  /** The well-formed header or statement that begins at the offset. */
  static TextPart at(String text, int offset) {
    Phrase statement = Phrases.at(text, offset);
    Phrase phrase = statement.terms().isEmpty() ? Phrases.header(text) : statement;
    List<Term> terms = phrase.terms();
    int bodyStart =
        phrase.annotation().isEmpty()
            ? 0
            : terms.indexOf(phrase.findKeyword(")").orElseThrow()) + 1;
    int bodyEnd =
        phrase.findKeyword("{").map(brace -> terms.indexOf(brace) + 1).orElse(terms.size());
    List<TextPart> rows = new ArrayList<>();
    for (int start = bodyEnd, end = start + 1; end < terms.size(); end++) {
      if (terms.get(end).feature() == CHART_ROW__NAME || end == terms.size() - 1) {
        List<Term> row = terms.subList(start, end);
        Span span = Span.between(terms.get(start).span().offset(), terms.get(end - 1).span().end());
        rows.add(new TextPart(span, row, List.of(), row, List.of()));
        start = end;
      }
    }
    return new TextPart(
        phrase.span(), terms, terms.subList(0, bodyStart), terms.subList(bodyStart, bodyEnd), rows);
  }

  String text() {
    return span.in(all.get(0).token().source());
  }

  String annotationText() {
    return text().substring(0, annotation.get(annotation.size() - 1).span().end() - span.offset());
  }

  /** What it is about: its first word, and the name that it declares or else all that it uses. */
  List<String> subject() {
    List<String> words = new ArrayList<>(List.of(body.get(0).name()));
    if (!body.get(0).isKeyword("layout")) {
      boolean declares = body.size() > 1 && body.get(1).feature() == NAMED_STATEMENT__NAME;
      body.stream()
          .filter(Term::isName)
          .limit(declares ? 1 : body.size())
          .map(Term::name)
          .forEach(words::add);
    }
    return words;
  }

  boolean beginsParagraphAfter(TextPart previous) {
    String keyword = body.get(0).name();
    return !SETTINGS.contains(keyword)
        && (!rows.isEmpty() || !previous.body.get(0).isKeyword(keyword));
  }

  int bodyEnd() {
    return body.get(body.size() - 1).span().end();
  }

  static boolean sayTheSame(List<TextPart> some, List<TextPart> others) {
    boolean same = some.size() == others.size();
    for (int index = 0; same && index < some.size(); index++) {
      TextPart one = some.get(index);
      TextPart other = others.get(index);
      same =
          new TokenDiff(one.annotation, other.annotation).isEmpty()
              && new TokenDiff(one.body, other.body).isEmpty()
              && sayTheSame(one.rows, other.rows);
    }
    return same;
  }
}
