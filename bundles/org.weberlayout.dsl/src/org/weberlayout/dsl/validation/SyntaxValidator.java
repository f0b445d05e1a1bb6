package org.weberlayout.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.text.Limits;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.SyntaxError;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.Span;

/** The first pass: finds broken statements and exceeded limits before any model is built. */
final class SyntaxValidator {
  private final Findings findings;
  private final List<Phrase> declarations = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Span> settings = new HashMap<>();
  private final List<RulePhrase> rules = new ArrayList<>();
  private long ruleCount;
  private boolean readable = true;

  private record Limit(String things, int most) {}

  SyntaxValidator(Findings findings) {
    this.findings = findings;
  }

  /** Every statement but the flows and rules; empty if the text cannot be read. */
  Optional<List<Phrase>> check(String text) {
    if (text.length() > Limits.FILE_BYTES) {
      findings.error(Code.LIMIT, () -> new Span(0, 0), SourceText.TOO_LARGE);
      return Optional.empty();
    }
    TrailingStatements trailing = new TrailingStatements(text, findings);
    for (Phrase phrase : Phrases.of(text)) {
      if (phrase.obstacle().isPresent()) {
        SyntaxError error = SyntaxError.of(phrase).orElseThrow();
        findings.error(error.code(), error::span, error.message());
        readable = false;
      } else if (!phrase.isFlow() && !admit(phrase)) {
        return Optional.empty();
      } else if (!findings.hasErrors()) {
        trailing.check(phrase);
      }
      if (findings.isFull()) {
        return Optional.empty();
      }
    }
    return readable ? Optional.of(declarations) : Optional.empty();
  }

  List<RulePhrase> rules() {
    return rules;
  }

  private boolean admit(RulePhrase rule) {
    rules.add(rule);
    ruleCount += Math.max(1, rule.pairCount());
    if (ruleCount > Limits.RULES) {
      String message =
          "too many rules: the limit is " + Limits.RULES + ", and a list counts as all its pairs";
      findings.error(Code.LIMIT, rule.phrase().terms().get(0)::span, message);
    }
    return ruleCount <= Limits.RULES;
  }

  /** False once a limit is passed. */
  private boolean admit(Phrase phrase) {
    if (phrase.isRule()) {
      return admit(RulePhrase.of(phrase).orElseThrow());
    }
    Span keyword = phrase.findKeyword(phrase.keyword()).orElseThrow().span();
    Optional<Limit> limit = limit(phrase.keyword());
    if (limit.isEmpty()) {
      admitSetting(phrase, keyword);
      return true;
    }
    declarations.add(phrase);
    String things = limit.get().things();
    if (counts.merge(things, 1, Integer::sum) <= limit.get().most()) {
      return true;
    }
    String message = "too many " + things + ": the limit is " + limit.get().most();
    findings.error(Code.LIMIT, () -> keyword, message);
    return false;
  }

  private void admitSetting(Phrase phrase, Span keyword) {
    Span first = settings.putIfAbsent(phrase.keyword(), keyword);
    if (first == null) {
      declarations.add(phrase);
    } else {
      String message =
          "'"
              + phrase.keyword()
              + "' stands only once, and is already on line "
              + findings.line(first);
      findings.error(Code.DUPLICATE_STATEMENT, () -> keyword, message);
    }
  }

  private static Optional<Limit> limit(String keyword) {
    return Optional.ofNullable(
        switch (keyword) {
          case "object" -> new Limit("objects", Limits.OBJECTS);
          case "zone", "point" -> new Limit("zones and points", Limits.ZONES_AND_POINTS);
          case "region" -> new Limit("regions", Limits.ZONES_AND_POINTS);
          case "line" -> new Limit("lines", Limits.LINES);
          default -> null;
        });
  }
}
