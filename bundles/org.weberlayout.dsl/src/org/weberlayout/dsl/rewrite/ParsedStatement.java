package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.COORDINATES__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.COORDINATES__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/** One well-formed statement, read by the features of the language's model. */
public record ParsedStatement(Phrase phrase) {
  /** The word that names the statement, such as {@code object}. */
  public String keyword() {
    return phrase.keyword();
  }

  public boolean is(String keyword) {
    return keyword().equals(keyword);
  }

  /** Empty for a statement that declares no name. */
  public String name() {
    return word(NAMED_STATEMENT__NAME).orElse("");
  }

  public Span span() {
    return phrase.span();
  }

  public boolean has(String keyword) {
    return phrase.findKeyword(keyword).isPresent();
  }

  public Optional<String> word(EStructuralFeature feature) {
    return phrase.find(feature).map(Term::name);
  }

  public List<String> words(EStructuralFeature feature) {
    return phrase.all(feature).stream().map(Term::name).toList();
  }

  public Optional<BigDecimal> number(EStructuralFeature feature) {
    return phrase.find(feature).map(ParsedStatement::value);
  }

  /** The numbers in its brackets: x and y of a point, or of one corner and then the other. */
  public List<BigDecimal> coordinates() {
    return coordinateTerms().stream().map(ParsedStatement::value).toList();
  }

  List<Term> coordinateTerms() {
    return phrase.terms().stream()
        .filter(term -> term.feature() == COORDINATES__X || term.feature() == COORDINATES__Y)
        .toList();
  }

  Term term(EStructuralFeature feature) {
    return phrase.find(feature).orElseThrow();
  }

  /** The terms from {@code before} places ahead of {@code first} up to {@code last}. */
  List<Term> clause(int before, Term first, Term last) {
    List<Term> terms = phrase.terms();
    return terms.subList(terms.indexOf(first) - before, terms.indexOf(last) + 1);
  }

  static BigDecimal value(Term term) {
    return Literals.number(term.token().text());
  }
}
