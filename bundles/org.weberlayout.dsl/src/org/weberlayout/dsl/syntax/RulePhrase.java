package org.weberlayout.dsl.syntax;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.RULE_STATEMENT__SUBJECTS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.RULE_STATEMENT__TARGETS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.weberlayout.core.model.Rule;

/**
 * The parts of a well-formed rule statement.
 *
 * @param subjects the names before the relation; for {@code around}, all of them
 * @param targets the names after it; for {@code before}, the rest of the chain
 */
public record RulePhrase(
    Phrase phrase, Rule.Kind kind, List<Term> subjects, List<Term> targets, Optional<Term> number) {

  /** One pair of names that the statement stands for; for {@code around}, one name twice. */
  public record NamePair(Term first, Term second) {}

  /** Empty for any other statement, and for a broken one. */
  public static Optional<RulePhrase> of(Phrase phrase) {
    if (!phrase.isRule() || phrase.obstacle().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new RulePhrase(
            phrase,
            kindOf(phrase).orElseThrow(),
            phrase.all(RULE_STATEMENT__SUBJECTS),
            phrase.all(RULE_STATEMENT__TARGETS),
            phrase.terms().stream()
                .filter(term -> term.token().kind() == Token.Kind.NUMBER)
                .findFirst()));
  }

  /** Known as soon as the relation is typed. */
  public static Optional<Rule.Kind> kindOf(Phrase phrase) {
    for (Term term : phrase.terms()) {
      Rule.Kind kind =
          switch (term.feature() == null ? term.token().text() : "") {
            case "least" -> Rule.Kind.AT_LEAST;
            case "within" -> Rule.Kind.WITHIN;
            case "before" -> Rule.Kind.BEFORE;
            case "beside" -> Rule.Kind.BESIDE;
            case "around" -> Rule.Kind.CLEARANCE_AROUND;
            case "between" -> Rule.Kind.CLEARANCE_BETWEEN;
            default -> null;
          };
      if (kind != null) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  public BigDecimal distance() {
    return number.map(term -> Literals.number(term.token().text())).orElse(BigDecimal.ZERO);
  }

  /** The size of {@link #pairs}, without making them. */
  public long pairCount() {
    if (!multipliesLists()) {
      return kind == Rule.Kind.CLEARANCE_AROUND ? subjects.size() : targets.size();
    }
    Map<String, Long> counts =
        targets.stream().collect(Collectors.groupingBy(Term::name, Collectors.counting()));
    return subjects.stream()
        .mapToLong(subject -> targets.size() - counts.getOrDefault(subject.name(), 0L))
        .sum();
  }

  /** Lists stand for their pairs of different things, and a chain for its steps. */
  public List<NamePair> pairs() {
    List<NamePair> pairs = new ArrayList<>();
    for (Term subject : subjects) {
      if (kind == Rule.Kind.CLEARANCE_AROUND) {
        pairs.add(new NamePair(subject, subject));
      }
      Term first = subject;
      for (Term target : targets) {
        if (!multipliesLists() || !first.name().equals(target.name())) {
          pairs.add(new NamePair(first, target));
        }
        first = kind == Rule.Kind.BEFORE ? target : subject;
      }
    }
    return pairs;
  }

  /**
   * @throws IllegalArgumentException for a bad distance, or a thing paired with itself
   */
  public Rule rule(NamePair pair) {
    return new Rule(kind, pair.first().name(), pair.second().name(), distance());
  }

  private boolean multipliesLists() {
    return kind == Rule.Kind.AT_LEAST || kind == Rule.Kind.WITHIN;
  }
}
