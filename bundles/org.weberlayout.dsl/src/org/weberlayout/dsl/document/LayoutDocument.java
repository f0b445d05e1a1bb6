package org.weberlayout.dsl.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.syntax.NameRole;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.validation.Validation;
import org.weberlayout.dsl.validation.ValidationResult;

/**
 * The text of a {@code .layout} file and all that follows from it. It is immutable, may be shared
 * between threads, and needs neither Eclipse nor any set-up.
 *
 * <p>Names are found in a text with errors too, as far as each statement can be read.
 */
public final class LayoutDocument {
  private final String text;
  private final LineIndex lines;
  private ValidationResult verdict;
  private Map<String, Declaration> declarations;

  private LayoutDocument(String text) {
    this.text = text;
    lines = new LineIndex(text);
  }

  /** Reads and validates any text; faults become diagnostics. */
  public static LayoutDocument parse(String text) {
    LayoutDocument document = new LayoutDocument(text);
    document.verdict();
    return document;
  }

  /** Puts off validation until it is needed, which for names and their places is never. */
  public static LayoutDocument parseLazily(String text) {
    return new LayoutDocument(text);
  }

  public String text() {
    return text;
  }

  public LineIndex lines() {
    return lines;
  }

  /** In the order of the text. */
  public List<Diagnostic> diagnostics() {
    return verdict().diagnostics();
  }

  /** The errors, other than proofs of infeasibility. */
  public List<Diagnostic> errors() {
    return diagnostics().stream()
        .filter(each -> each.severity() == Severity.ERROR && !each.isInfeasibility())
        .toList();
  }

  /** Errors other than proofs of infeasibility: the file describes no problem. */
  public boolean hasErrors() {
    return problem().isEmpty();
  }

  /** The text does not follow the grammar, or holds too much to be read. */
  public boolean hasSyntaxErrors() {
    return !verdict().readable();
  }

  /** Why the problem has no valid placement, if the quick checks prove that. */
  public Optional<String> infeasibility() {
    return verdict().infeasibility();
  }

  /** Present unless the file {@linkplain #hasErrors has errors}. */
  public Optional<Problem> problem() {
    return verdict().problem();
  }

  /**
   * The statement of each of the problem's {@linkplain Problem#rules rules}, by the rule's index.
   * The pairs of a list or a chain share theirs.
   */
  public List<Span> ruleStatements() {
    return verdict().ruleStatements();
  }

  /** What the {@code @at} annotations say; empty if the file has errors. */
  public Placement placement() {
    return verdict().placement();
  }

  /** The verdict on {@link #placement}; present with the problem. */
  public Optional<Evaluation> evaluation() {
    return verdict().evaluation();
  }

  public Optional<Solution> solution() {
    return verdict().claim().map(Solution::of);
  }

  /** In the order of the text. Of two with one name, the first. */
  public List<Declaration> declarations() {
    return List.copyOf(declarationsByName().values());
  }

  public Optional<Declaration> declaration(String name) {
    return Optional.ofNullable(declarationsByName().get(name));
  }

  /** The declared or used name that a caret at the offset touches. */
  public Optional<Occurrence> nameAt(int offset) {
    for (Phrase phrase : Phrases.of(text)) {
      if (phrase.span().offset() > offset) {
        break;
      }
      for (Term term : phrase.terms()) {
        if (term.span().touches(offset) && isInNamespace(term)) {
          return Optional.of(new Occurrence(term.name(), term.span()));
        }
      }
    }
    return Optional.empty();
  }

  /** Everywhere the name is declared or used, in the order of the text. */
  public List<Span> occurrences(String name) {
    List<Span> spans = new ArrayList<>();
    for (Phrase phrase : Phrases.of(text)) {
      for (Term term : phrase.terms()) {
        if (isInNamespace(term) && term.name().equals(name)) {
          spans.add(term.span());
        }
      }
    }
    return spans;
  }

  private static boolean isInNamespace(Term term) {
    return NameRole.of(term.feature()) != NameRole.LABEL;
  }

  private synchronized ValidationResult verdict() {
    if (verdict == null) {
      verdict = Validation.of(text, lines);
    }
    return verdict;
  }

  private synchronized Map<String, Declaration> declarationsByName() {
    if (declarations == null) {
      declarations = new LinkedHashMap<>();
      for (Phrase phrase : Phrases.of(text)) {
        Declaration.of(phrase).ifPresent(each -> declarations.putIfAbsent(each.name(), each));
      }
    }
    return declarations;
  }
}
