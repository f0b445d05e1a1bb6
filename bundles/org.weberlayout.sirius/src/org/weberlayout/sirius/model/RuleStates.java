package org.weberlayout.sirius.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Rule;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatedRule;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;

/** The rules of a text, pair by pair, and what is wrong with each. */
public final class RuleStates {
  private static final int MOST_DRAWN = 100;

  private final Map<List<String>, Rule> rules = new LinkedHashMap<>();
  private final Map<Rule, String> faults = new HashMap<>();

  RuleStates(StatementIndex statements) {
    LayoutDocument document = statements.document();
    document.problem().stream()
        .flatMap(problem -> Evaluator.brokenRules(problem, document.placement()).stream())
        .forEach(broken -> faults.putIfAbsent(broken.rule(), broken.violation().message()));
    List<Diagnostic> errors =
        document.diagnostics().stream().filter(each -> each.severity() == Severity.ERROR).toList();
    Set<String> ends =
        statements.ends().stream().map(ParsedStatement::name).collect(Collectors.toSet());
    List<Rule> stated = new ArrayList<>();
    for (StatedRule each : statements.rules()) {
      if (ends.contains(each.rule().first()) && ends.contains(each.rule().second())) {
        stated.add(each.rule());
        errors.stream()
            .filter(error -> Captions.holds(each.statement(), error))
            .findFirst()
            .ifPresent(error -> faults.putIfAbsent(each.rule(), error.message()));
      }
    }
    // Where not all are drawn, the broken ones and the newest are.
    Collections.reverse(stated);
    stated.sort(Comparator.comparing(rule -> !faults.containsKey(rule)));
    stated.forEach(rule -> rules.putIfAbsent(identity(rule), rule));
  }

  /** One of each kind for a pair. */
  public Stream<Rule> all() {
    return rules.values().stream();
  }

  public List<Rule> drawn() {
    return all().limit(MOST_DRAWN).toList();
  }

  /** Empty for an element that is no rule. */
  public Optional<Rule> of(EObject element) {
    return Optional.ofNullable(rules.get(Elements.identity(element)));
  }

  public Optional<String> fault(Rule rule) {
    return Optional.ofNullable(faults.get(rule));
  }

  static List<String> identity(Rule rule) {
    return List.of(rule.kind().name(), rule.first(), rule.second());
  }
}
