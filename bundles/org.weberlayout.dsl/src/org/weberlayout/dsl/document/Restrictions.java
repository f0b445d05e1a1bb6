package org.weberlayout.dsl.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.dsl.text.Span;

/** A file's pins, limits and rules as it states them, to be priced or found in conflict. */
public final class Restrictions {
  private Restrictions() {}

  /** In the order of the text, and none if it has errors. A list or a chain is one restriction. */
  public static List<Restriction> of(LayoutDocument document) {
    List<Restriction> found = new ArrayList<>();
    for (LayoutObject object : document.problem().map(Problem::objects).orElse(List.of())) {
      Span name = document.declaration(object.name()).orElseThrow().nameSpan();
      found.addAll(Restriction.of(object, document.lines().line(name.offset())));
    }
    Map<Span, List<Integer>> rulesOf = new LinkedHashMap<>();
    List<Span> statements = document.hasErrors() ? List.of() : document.ruleStatements();
    for (int rule = 0; rule < statements.size(); rule++) {
      rulesOf.computeIfAbsent(statements.get(rule), unused -> new ArrayList<>()).add(rule);
    }
    rulesOf.forEach(
        (span, rules) -> {
          String statement = span.in(document.text()).replaceAll("\\s*\\R\\s*", " ");
          found.add(Restriction.ofRules(statement, document.lines().line(span.offset()), rules));
        });
    found.sort(Comparator.comparingInt(Restriction::line));
    return found;
  }
}
